// Stands in for index.ts in the build for hosts that forbid code generation.
import type * as present from "./index.js";

export const fastPath: typeof present.fastPath = { compile: false };
export const thresholds: typeof present.thresholds = { lookUp: 2 ** 29, compile: Infinity, site: Infinity };
export const loopOverStages: typeof present.loopOverStages = () => undefined;
export const runFused: typeof present.runFused = (call, ending, runPlainly) => runPlainly(call, ending);
