// For the specs, which run against the build. The package does not export it.
export { forgetShapes, MOST_SHAPES, thresholds, tree } from "./fast/shapes.js";
