export { compare } from "./compare/index.js";
export { profile, type Profiled } from "./profile/index.js";

export type { Comparison } from "./compare/comparison.js";
export type { Cost, Row } from "./compare/figures.js";
export type { Report } from "./compare/report.js";
export type { Profile, ProfiledChain, ProfiledStep } from "./profile/report.js";
