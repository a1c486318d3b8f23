import { refuse } from "../core/check.js";
import { readKey } from "../core/reader.js";
import { needsRoom } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Form, Value, Yielding } from "../signatures/form.js";
import { growingLists, type Store } from "../values/stores.js";

class Unzip implements Stage<unknown> {
  private columns: unknown[][] = [];
  private rows = 0;
  private store: Store | undefined = undefined;

  constructor(
    _out: Sink<never>,
    private readonly step: Step,
  ) {}

  push(row: unknown): boolean {
    if (!Array.isArray(row)) refuse("unzip", "an array as each element", row);
    if (this.rows === 0) {
      this.columns = Array.from(row, () => []);
      this.store = growingLists(row.length);
    }
    const { columns } = this;
    if (row.length !== columns.length) refuse("unzip", `arrays of the first one's length, ${columns.length}`, row);
    this.step.hold(++this.rows, this.store);
    for (let at = 0; at < columns.length; at++) columns[at].push(readKey(row, at));
    return true;
  }

  result(): unknown[][] {
    return this.columns;
  }
}

export const unzip = valueMethod({ checkSource: needsRoom, stage: Unzip });

/** A mapped type takes a union of rows apart, so `Any` keeps it whole: one column may have values from each. */
type Columns<Row, Any = Row> = { -readonly [K in keyof Row]: Any[K & keyof Any][] };

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Turns tuples of one length into a tuple of arrays; an empty source gives `[]`. Uneven lengths are a TypeError. It
     * holds every element.
     * @example
     * const [numbers = [], letters = []] = Enumerator.zip([[1, 2], "ab"]).unzip();
     * numbers; // => [1, 2]
     * letters; // => ["a", "b"]
     * @group Collecting
     */
    unzip<Row extends readonly unknown[]>(this: Yielding<F, Row>): Value<F, Columns<Row> | []>;
  }
}
