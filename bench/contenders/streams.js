import { Readable } from "node:stream";
import { chainedOps } from "./chained.js";

export const jobs = {
  "async map-select-inject": (source) =>
    Readable.from(source)
      .map((n) => n * 3)
      .filter((n) => n % 2 === 0)
      .reduce((sum, n) => sum + n, 0),
};

export const asyncOps = chainedOps(Readable.from);
