import { SKIP } from "../../core/reader.js";
import type { Sink, Stage, Step } from "../../run/stage.js";

/** Holds the latest `count` values in a ring. */
export abstract class Trailing<T> implements Stage<T> {
  private readonly ring: T[] = [];
  private oldest = 0;

  constructor(
    protected readonly out: Sink<T>,
    private readonly step: Step,
    private readonly count: number,
  ) {}

  abstract push(value: T): boolean;

  /** Gives the value that makes way for this one, or `SKIP` while there is room. */
  protected keep(value: T): T | typeof SKIP {
    const { ring, oldest, count } = this;
    if (ring.length < count) {
      this.step.hold(ring.push(value));
      return SKIP;
    }
    if (count === 0) return value;
    const displaced = ring[oldest];
    ring[oldest] = value;
    this.oldest = oldest + 1 === count ? 0 : oldest + 1;
    return displaced;
  }

  protected inOrder(): T[] {
    const { ring, oldest } = this;
    return ring.slice(oldest).concat(ring.slice(0, oldest));
  }
}
