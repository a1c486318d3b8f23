// For the specs, which run against the build. The package does not export it.
export { MOST_NODES, pipelines, thresholds } from "./engine/compile.js";
