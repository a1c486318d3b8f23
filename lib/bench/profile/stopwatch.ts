/** Whatever time can be charged to. */
export interface Payer {
  /** `intervals` is how many the `ms` stand for; each includes one reading of the clock. */
  pay(ms: number, intervals: number): void;
}

/** It times every interval at first, and then a stretch of them, after a gap of about this many. */
const AT_FIRST = 100_000;
const STRETCH = 32;
const GAP = 480;
const WEIGHT = (STRETCH + GAP) / STRETCH;

/** Sampling would miss most intervals that are this long, so each one buys this many exact ones for each millisecond. */
const LONG_MS = 1;
const BOUGHT = 50_000;

/** A reading of the clock that seems to take longer was interrupted. */
const LONGEST_READING_MS = 0.002;
const READINGS_IN_A_BATCH = 10_000;

/** Divides time among payers, one at a time. An interval lasts from one change of payer to the next. */
export class Stopwatch {
  payer: Payer | undefined = undefined;
  /** The long gaps, for which nobody has paid. */
  unseenMs = 0;
  /** How many changes pass before it reads the clock again. */
  private skips = 0;
  /** How many intervals the one under way stands for; none in a gap. */
  private weight = 1;
  private exactLeft = AT_FIRST;
  private stretchLeft = 0;
  /** What is left of a gap that exact intervals have cut into. */
  private gapLeft = 0;
  private since = performance.now();
  private seed = 1;
  private readings = { all: 0, timed: 0, ms: 0 };

  /** Gives the payer before. */
  changeTo(payer: Payer | undefined): Payer | undefined {
    const before = this.payer;
    if (--this.skips < 0) this.read();
    this.payer = payer;
    return before;
  }

  /** Has it time the next intervals, for work that happens once and may be long. */
  timeNext(count: number): void {
    this.exactLeft = Math.max(this.exactLeft, count);
    if (this.skips === 0) return;
    this.gapLeft = this.skips;
    this.skips = this.stretchLeft = 0;
  }

  private read(): void {
    const ms = performance.now() - this.since;
    const isLong = ms > LONG_MS;
    if (isLong) this.exactLeft = Math.max(this.exactLeft, Math.ceil(ms * BOUGHT));
    const weight = isLong ? Math.min(this.weight, 1) : this.weight;
    if (weight > 0) this.payer?.pay(weight * ms, weight);
    else if (isLong) this.unseenMs += ms;
    this.planNext();
    // Read again, so that none of the above is in an interval.
    this.since = performance.now();
    if (this.readings.all++ % 8 === 0) this.timeReading();
  }

  private planNext(): void {
    this.skips = 0;
    if (this.exactLeft > 0) {
      this.exactLeft--;
      this.weight = 1;
    } else if (this.stretchLeft > 0) {
      this.stretchLeft--;
      this.weight = WEIGHT;
    } else {
      // Gaps of one length could fall in step with a pattern in the data.
      this.seed = (this.seed * 48271) % 2147483647;
      this.skips = this.gapLeft || this.seed % (2 * GAP);
      this.stretchLeft = STRETCH;
      this.weight = this.gapLeft = 0;
    }
  }

  private timeReading(): void {
    const { since, readings } = this;
    const ms = (this.since = performance.now()) - since;
    if (ms > LONGEST_READING_MS) return;
    readings.timed++;
    readings.ms += ms;
  }

  /** What one reading of the clock costs. It is measured along the way, since a shared machine's speed varies. */
  get readingMs(): number {
    const { timed, ms } = this.readings;
    if (ms > 0) return ms / timed;
    // A browser's clock is too coarse to see one reading.
    const start = performance.now();
    for (let left = READINGS_IN_A_BATCH; left > 1; left--) performance.now();
    return (performance.now() - start) / READINGS_IN_A_BATCH;
  }
}
