import { configure } from "enumerant";
import { thresholds } from "../../dist/internals.js";

export const DEFAULT_THRESHOLDS = { ...thresholds };
const AT_ONCE = { short: 0, hot: 0 };

// FAST_PATH=on has every run on copies from its first element; FAST_PATH=off has none.
const { FAST_PATH } = process.env;

export function setThresholds(given) {
  Object.assign(thresholds, DEFAULT_THRESHOLDS, given);
}

export function resetSettings() {
  setThresholds(FAST_PATH === "on" ? AT_ONCE : {});
  configure({ maxBuffer: 50_000_000, compile: FAST_PATH !== "off" });
}

/** Until the test ends, every run is on copies, or none is. */
export function forceFastPath(isOn) {
  setThresholds(AT_ONCE);
  configure({ compile: isOn });
}
