export { fastPath } from "../values/configure.js";
export { thresholds } from "./shapes.js";
export { loopOverStages } from "./staged.js";
export { runFused } from "./whole.js";
