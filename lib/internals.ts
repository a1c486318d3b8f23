// For the specs, which run against the build. The package does not export it.
export { forgetSites, MOST_STORED, store, thresholds } from "./run/sites.js";
