import { bar, figure, INSPECT, printable, table, whole } from "../text.js";
import { chartOf } from "./chart.js";
import { type Cost, costsOf, type Row, rowsBy, verdictOf } from "./figures.js";

/** That of the JSON form. A change that an older reader would get wrong raises it. */
export const VERSION = 1;

function linesFor(rows: Row[]): string[][] {
  const longest = Math.max(...rows.map(({ ns }) => ns));
  return rows.map((row, at) => [
    at === 0 ? whole(row.size) : "",
    row.way,
    figure(row.ns),
    `±${Math.round(100 * row.spread)}%`,
    verdictOf(row, rows[0]),
    bar(row.ns / longest),
  ]);
}

/** What `compare` found. It prints as a table, and `JSON.stringify` gives its figures. */
export class Report {
  readonly version = VERSION;
  readonly name: string;
  /** For each size, each way. */
  readonly rows: Row[];
  /** For each way, given two sizes or more. */
  readonly costs: Cost[];
  /** Reasons to doubt the figures. */
  readonly warnings: string[];

  /** @internal */
  constructor(name: string, rows: Row[], warnings: string[]) {
    this.name = name;
    this.rows = rows;
    this.costs = costsOf(rows);
    this.warnings = warnings;
  }

  /** A bar chart, as the text of an SVG file. */
  toSvg(): string {
    return chartOf([this]);
  }

  toString(): string {
    const times = rowsBy("size", this.rows).flatMap(linesFor);
    const costs = this.costs.map(({ way, perCall, perElement }) => [way, figure(perCall), figure(perElement)]);
    const parts = [
      printable(this.name),
      table("><>><<", [["size", "way", "ns/element", "", "", ""], ...times]),
      costs.length ? table("<>>", [["way", "ns/call", "+ ns/element"], ...costs]) : "",
      this.warnings.map((warning) => `warning: ${printable(warning)}`).join("\n"),
    ];
    return parts.filter(Boolean).join("\n\n");
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
