import { fault } from "../../core/check.js";
import { END, isEnd, type Reader } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import { show } from "../../core/show.js";
import type { Call } from "../../run/call.js";
import type { Sink, Stage, Step, Wiring } from "../../run/stage.js";
import { openAll } from "./lockstep.js";

// The stages of a zip: one for each source, which fills that source's column, so that the async driver waits for each.

/** `padded` is the method `zip`: each row starts with the value that came in, and only that source ends the run. */
export type ZipMode = "shortest" | "longest" | "strict" | "padded";

export interface Layout {
  readonly mode: ZipMode;
  readonly padding: readonly unknown[];
  /** What the sources are called, if not by their places. */
  readonly keys?: readonly PropertyKey[];
}

/** What the columns of one run share. */
class Table {
  readonly steps: Step[] = [];
  /** None until the first row; then `undefined` for a source that has ended. */
  readonly readers: (Reader | undefined)[] = [];
  ended = 0;

  constructor(
    readonly sources: readonly Recipe[],
    readonly layout: Layout,
  ) {}

  placeOf(column: number): number {
    return this.layout.mode === "padded" ? column + 1 : column;
  }

  get width(): number {
    return this.placeOf(this.sources.length);
  }

  /** For a column with no reader: before the first row, or after its end. */
  pullUnopened(column: number): unknown {
    const { readers } = this;
    if (readers.length > 0) return END;
    openAll(this.sources, (at) => this.steps[at], readers);
    return readers[column]!.pull();
  }

  /** Once some source has ended, and this column has just been read: whether the run is over. */
  isOverAt(column: number, hasEnded: boolean): boolean {
    const { readers } = this;
    const { mode, keys } = this.layout;
    if (hasEnded && readers[column]) {
      readers[column] = undefined;
      this.ended++;
    }
    if (mode === "strict" && this.ended !== column + 1) {
      const [shorter, longer] = (hasEnded ? [column, 0] : [0, column]).map((at) => show(keys?.[at] ?? at));
      throw fault(
        TypeError,
        `${this.steps[column].call.name}: source ${shorter} ended before source ${longer}; "strict" needs equal lengths`,
      );
    }
    return mode === "shortest" || (mode !== "padded" && this.ended === readers.length);
  }
}

/** The first column of a row passes on its item alone. */
class FirstColumn implements Stage<unknown> {
  protected readonly table: Table;
  protected readonly column: number;

  constructor(
    protected readonly out: Sink<unknown>,
    private readonly step: Step,
    [table, column]: [Table, number],
  ) {
    this.table = table;
    this.column = column;
    table.steps[column] = step;
    step.run.own(this);
  }

  push(input: unknown): boolean {
    return this.accept(input, this.ask());
  }

  ask(): unknown {
    const reader = this.table.readers[this.column];
    return reader === undefined ? this.table.pullUnopened(this.column) : reader.pull();
  }

  accept(input: unknown, item: unknown): boolean {
    return isEnd(item) || this.table.ended > 0 ? this.acceptAfterAnEnd(input, item) : this.give(input, item);
  }

  private acceptAfterAnEnd(input: unknown, item: unknown): boolean {
    const { table, column } = this;
    if (table.isOverAt(column, isEnd(item))) return this.step.stop();
    return this.give(input, isEnd(item) ? table.layout.padding[column] : item);
  }

  protected give(_input: unknown, item: unknown): boolean {
    return this.out.push(item);
  }

  close(): unknown {
    return this.table.readers[this.column]?.close();
  }
}

/** V8 can do without a pair that goes no further than a block which takes it apart. */
class SecondOfTwo extends FirstColumn implements Stage<unknown> {
  protected override give(first: unknown, item: unknown): boolean {
    return this.out.push([first, item]);
  }
}

class LaterColumn extends FirstColumn implements Stage<unknown> {
  protected override give(input: unknown, item: unknown): boolean {
    const { table } = this;
    const place = table.placeOf(this.column);
    const row = place === 1 ? new Array<unknown>(table.width).fill(input, 0, 1) : (input as unknown[]);
    row[place] = item;
    return this.out.push(row);
  }
}

class RowOfOne<T> implements Stage<T> {
  constructor(private readonly out: Sink<[T]>) {}

  push(value: T): boolean {
    return this.out.push([value]);
  }
}

export function wireColumns(wiring: Wiring, call: Call, sources: readonly Recipe[], layout: Layout): void {
  const table = new Table(sources, layout);
  if (table.width === 1) wiring.prepend(RowOfOne, call, undefined);
  for (let column = sources.length - 1; column >= 0; column--) {
    const Column = table.placeOf(column) === 0 ? FirstColumn : table.width === 2 ? SecondOfTwo : LaterColumn;
    wiring.prepend(Column, call, [table, column]);
  }
}
