import { refuse, refuseNumber } from "../core/check.js";
import { END, idleReader, type Reader } from "../core/reader.js";
import { Recipe } from "../core/recipe.js";
import { showAll } from "../values/show.js";
import { code, type HasLoop, measured, type SourceTemplate } from "../operators/template.js";
import { isNumeric } from "../values/order.js";

type Numeric = number | bigint;

/** Each value is computed from its position, so float steps do not drift. */
function readNumbers(start: number, step: number, count: number): Reader {
  let at = 0;
  return idleReader(() => {
    if (at >= count) return END;
    const value = start + at * step;
    if (at++ > 0 && value === start + (at - 2) * step) refuseNumber("range", "bigints for so small a step", value);
    return value;
  });
}

const overNumbers: SourceTemplate = {
  size: measured,
  step: code`
    const $start = source.start, $step = source.step, $count = source.measure();
    for (let $at = 0; $at < $count; $at++) {
      value = $start + $at * $step;
      next();
    }`,
};

/** Apart from the other, so that its arithmetic only ever sees numbers. */
function readBigInts(start: bigint, step: bigint, count: number): Reader {
  return idleReader(() => (count-- > 0 ? (start += step) - step : END));
}

export class Range extends Recipe implements HasLoop {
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
      : readNumbers(start, step as number, this.measure());
  }

  loop(): SourceTemplate | undefined {
    // From nearer to zero, no run lasts until a step is lost in rounding, so the template need not look for that.
    return typeof this.start === "number" && Math.abs(this.start / (this.step as number)) < 1e15
      ? overNumbers
      : undefined;
  }

  describe(): string {
    return `range(${showAll(Number(this.step) === 1 ? [this.start, this.end] : [this.start, this.end, this.step])})`;
  }
}
