import { configure } from "enumerant";
import { thresholds } from "../../dist/internals.js";

// FAST_PATH=on compiles every run from its first element; FAST_PATH=off compiles none.
const { FAST_PATH } = process.env;
if (FAST_PATH === "on") setThresholds({ lookUp: 0, compile: 0 });
const usual = { ...thresholds };

export function setThresholds(given) {
  Object.assign(thresholds, given);
}

export function resetSettings() {
  Object.assign(thresholds, usual);
  configure({ maxBuffer: 50_000_000, compile: FAST_PATH !== "off" });
}

/** Until the test ends, every run gets a generated loop, or none does. */
export function forceFastPath(isOn) {
  setThresholds({ lookUp: 0, compile: 0 });
  configure({ compile: isOn });
}
