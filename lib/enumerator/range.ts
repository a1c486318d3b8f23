import { refuse, refuseNumber } from "../core/check.js";
import { END, idleReader, type Reader } from "../core/reader.js";
import { Recipe } from "../core/recipe.js";
import { showAll } from "../core/show.js";
import { isNumeric } from "../values/order.js";

type Numeric = number | bigint;

/** Each value is computed from its position, so float steps do not drift. */
class NumberReader implements Reader {
  declare readonly result: undefined;
  readonly arity = 1;
  private at = 0;

  constructor(
    private readonly start: number,
    private readonly step: number,
    private readonly count: number,
  ) {}

  pull(): unknown {
    const { start, step, at } = this;
    if (at >= this.count) return END;
    this.at++;
    const value = start + at * step;
    if (at > 0 && value === start + (at - 1) * step) refuseNumber("range", "bigints for so small a step", value);
    return value;
  }

  close(): void {}
}

/** Apart from the other, so that its arithmetic only ever sees numbers. */
function readBigInts(start: bigint, step: bigint, count: number): Reader {
  return idleReader(() => (count-- > 0 ? (start += step) - step : END));
}

export class Range extends Recipe {
  readonly start: Numeric;
  readonly end: Numeric;
  readonly step: Numeric;

  constructor(start: unknown, end: unknown = Infinity, step: unknown = typeof start === "bigint" ? 1n : 1) {
    super();
    const kind = typeof start;
    if (kind !== "bigint" && !Number.isFinite(start))
      refuseNumber("range", "a finite number or a bigint as the start", start);
    if (typeof end !== kind && end !== Infinity && end !== -Infinity)
      refuse("range", `a ${kind} as the end, like the start`, end);
    if (typeof step !== kind) refuse("range", `a ${kind} as the step, like the start`, step);
    if (end !== end) refuseNumber("range", "a number as the end", end);
    if (!step || step === Infinity || step === -Infinity) refuseNumber("range", "a finite step other than 0", step);
    this.start = start as Numeric;
    this.end = end as Numeric;
    this.step = step as Numeric;
  }

  #isBeforeEnd(value: Numeric): boolean {
    return this.step > 0 ? value < this.end : value > this.end;
  }

  override covers(value: unknown): boolean {
    return isNumeric(value) && this.#isBeforeEnd(value) && (this.step > 0 ? value >= this.start : value <= this.start);
  }

  override measure(): number {
    const { start, end, step } = this as { start: number; end: number; step: number };
    if (!this.#isBeforeEnd(start)) return 0;
    if (end === Infinity || end === -Infinity) return Infinity;
    if (typeof this.start === "bigint") return Number((end - start) / step) + ((end - start) % step ? 1 : 0);
    // The division may round either way, so the values themselves settle it.
    const count = Math.ceil((end - start) / step);
    if (!this.#isBeforeEnd(start + (count - 1) * step)) return count - 1;
    return this.#isBeforeEnd(start + count * step) ? count + 1 : count;
  }

  override open(): Reader {
    const { start, step } = this;
    return typeof start === "bigint"
      ? readBigInts(start, step as bigint, this.measure())
      : new NumberReader(start, step as number, this.measure());
  }

  describe(): string {
    return `range(${showAll(Number(this.step) === 1 ? [this.start, this.end] : [this.start, this.end, this.step])})`;
  }
}
