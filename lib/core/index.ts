export { Cursor } from "./cursor.js";
export { OneShotError } from "./one-shot.js";
export { loop, StopIteration } from "./stop.js";
export { values } from "./yielded.js";

export type { Mark } from "./buffer.js";
export type { Pass, Source } from "./types.js";
