export { OneShotError } from "./one-shot.js";
export { loop, StopIteration } from "./stop.js";
export { values } from "./yielded.js";
