// The project's settings without its list of specs, to which mocha would add those on the command line.
const { spec: _, ...settings } = require("../.mocharc.json");

module.exports = settings;
