import { fault } from "../../core/check.js";
import { END, isEnd, type Reader } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import type { Call } from "../../run/call.js";
import type { Sink, Stage, Step, Wiring } from "../../run/stage.js";
import { openAll } from "./lockstep.js";

// The stages of a zip: one for each source, which fills that source's column, so that the async driver waits for each.

/** `padded` is the method `zip`: each row starts with the value that came in, and only that source ends the run. */
export type ZipMode = "shortest" | "longest" | "strict" | "padded";

/** What the columns of one run share. */
class Table {
  readonly steps: Step[] = [];
  /** None until the first row; then `undefined` for a source that has ended. */
  readonly readers: (Reader | undefined)[] = [];
  ended = 0;

  constructor(
    readonly sources: readonly Recipe[],
    readonly mode: ZipMode,
    readonly padding: readonly unknown[],
  ) {}

  get width(): number {
    return this.sources.length + (this.mode === "padded" ? 1 : 0);
  }

  open(): void {
    openAll(this.sources, (column) => this.steps[column], this.readers);
  }

  /** Once some source has ended, and this column has just been read: whether the run is over. */
  isOverAt(column: number, hasEnded: boolean): boolean {
    const { readers, mode } = this;
    if (hasEnded && readers[column]) {
      readers[column] = undefined;
      this.ended++;
    }
    if (mode === "strict" && this.ended !== column + 1) {
      const [shorter, longer] = hasEnded ? [column, 0] : [0, column];
      throw fault(
        TypeError,
        `${this.steps[column].call.name}: source ${shorter} ended before source ${longer}; "strict" needs equal lengths`,
      );
    }
    return mode === "shortest" || (mode !== "padded" && this.ended === readers.length);
  }
}

class Column implements Stage<unknown> {
  private readonly table: Table;
  private readonly column: number;
  /** Its place in a row, and the row's length. */
  private readonly place: number;
  private readonly width: number;

  constructor(
    private readonly out: Sink<unknown>,
    private readonly step: Step,
    [table, column]: [Table, number],
  ) {
    this.table = table;
    this.column = column;
    this.place = table.width - table.sources.length + column;
    this.width = table.width;
    table.steps[column] = step;
    step.run.own(this);
  }

  push(input: unknown): boolean {
    return this.accept(input, this.ask());
  }

  ask(): unknown {
    const { readers } = this.table;
    if (readers.length === 0) this.table.open();
    const reader = readers[this.column];
    return reader === undefined ? END : reader.pull();
  }

  /** The input is the row's first value, until the second makes it a row. */
  accept(input: unknown, item: unknown): boolean {
    return isEnd(item) || this.table.ended > 0 ? this.acceptAfterAnEnd(input, item) : this.give(input, item);
  }

  private acceptAfterAnEnd(input: unknown, item: unknown): boolean {
    const { table, column } = this;
    if (table.isOverAt(column, isEnd(item))) return this.step.stop();
    return this.give(input, isEnd(item) ? table.padding[column] : item);
  }

  private give(input: unknown, item: unknown): boolean {
    return this.out.push(this.place === 0 ? item : this.width === 2 ? [input, item] : this.extend(input, item));
  }

  private extend(input: unknown, item: unknown): unknown[] {
    const row = this.place === 1 ? new Array<unknown>(this.width).fill(input, 0, 1) : (input as unknown[]);
    row[this.place] = item;
    return row;
  }

  close(): unknown {
    return this.table.readers[this.column]?.close();
  }
}

class RowOfOne<T> implements Stage<T> {
  constructor(private readonly out: Sink<[T]>) {}

  push(value: T): boolean {
    return this.out.push([value]);
  }
}

export function wireColumns(
  wiring: Wiring,
  call: Call,
  sources: readonly Recipe[],
  mode: ZipMode,
  padding: readonly unknown[],
): void {
  const table = new Table(sources, mode, padding);
  if (table.width === 1) wiring.prepend(RowOfOne, call, undefined);
  for (let column = sources.length - 1; column >= 0; column--) wiring.prepend(Column, call, [table, column]);
}
