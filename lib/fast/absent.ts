// Stands in for index.ts in the build for hosts that forbid code generation.
import type * as present from "./index.js";

export const sourceKind: typeof present.sourceKind = () => "reader";
export const modeOf: typeof present.modeOf = () => "whole";
export const generateLoop: typeof present.generateLoop = () => {
  throw new EvalError("this build has no code generator");
};
