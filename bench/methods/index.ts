import { everyday } from "./everyday.js";
import { lists } from "./lists.js";
import { statics } from "./statics.js";
import { values } from "./values.js";
import { visits } from "./visits.js";

export const methodRows = [...values, ...lists, ...visits, ...everyday, ...statics];
