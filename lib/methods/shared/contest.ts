import type { Callback } from "../../core/check.js";
import type { Call } from "../../run/call.js";
import { ask, type Sink, type Stage, type Step, type Wiring } from "../../run/stage.js";
import { checkOrder, compare } from "../../values/order.js";
import { sorted } from "../../values/sorting.js";

// The stages of `min`, `max`, `minmax` and `sort`, and of their twins that go by a key.

export const ASCENDING = 1;
export const DESCENDING = -1;

/** With a small count, sorting after every few candidates would cost more than holding a few more. */
const LEAST_BATCH = 32;

export interface Order {
  readonly direction: typeof ASCENDING | typeof DESCENDING;
  /** The block gives the key. Otherwise the value is the key, and a block is a comparator. */
  readonly byKey: boolean;
}

/** Admits each value whose key comes before a bar. */
abstract class Contest<T> implements Stage<T> {
  protected readonly direction: number;
  protected readonly comparator: ((a: unknown, b: unknown) => unknown) | undefined;
  /** Until there is a bar, it admits anything. */
  protected hasBar = false;
  protected bar: unknown = 0;
  /** The key of the latest value. */
  key: unknown = 0;

  constructor(
    protected readonly out: Sink<unknown>,
    protected readonly step: Step<Callback>,
    { direction, byKey }: Order,
  ) {
    this.direction = direction;
    this.comparator = byKey ? undefined : step.call.block;
  }

  /** Says whether it wants more. */
  protected abstract admit(value: T, key: unknown): boolean;

  push(value: T): boolean {
    return this.accept(value, this.ask(value));
  }

  ask(value: T): unknown {
    const { comparator } = this;
    return comparator === undefined ? ask(this.step, value) : this.hasBar && comparator(value, this.bar);
  }

  accept(value: T, answer: unknown): boolean {
    const { name } = this.step.call;
    const key = (this.key = this.comparator === undefined ? answer : value);
    if (!this.hasBar) return this.admit(value, key);
    const order = this.comparator === undefined ? compare(name, key, this.bar) : checkOrder(name, answer);
    return !(this.direction === ASCENDING ? order < 0 : order > 0) || this.admit(value, key);
  }
}

/** Keeps the first of the values that come first in the direction. */
export class Extreme<T> extends Contest<T> implements Stage<T> {
  best: T | undefined = undefined;

  override accept(value: T, answer: unknown): boolean {
    return super.accept(value, answer) && this.out.push(value);
  }

  protected admit(value: T, key: unknown): boolean {
    this.best = value;
    this.bar = key;
    return (this.hasBar = true);
  }

  result(): unknown {
    return this.best;
  }
}

/** Keeps the first `count` values in order, holding no more than about twice that many. */
class Ranking<T> extends Contest<T> implements Stage<T> {
  private readonly count: number;
  private values: T[] = [];
  /** None where the values are the keys. */
  private keys: unknown[] | undefined;

  constructor(out: Sink<unknown>, step: Step<Callback>, setting: Order & { count: number }) {
    super(out, step, setting);
    this.count = setting.count;
    this.keys = setting.byKey ? [] : undefined;
    if (this.count === 0) step.stop();
  }

  protected admit(value: T, key: unknown): boolean {
    const held = this.values.push(value);
    if (held <= this.count) this.step.hold(held);
    this.keys?.push(key);
    return held < 2 * this.count + LEAST_BATCH || this.out.push(this);
  }

  /** Sorts what it holds, and drops all but the first `count`. With an async comparator, it gives a promise. */
  result(): unknown {
    const { values, keys = values, comparator, direction } = this;
    const { call, run } = this.step;
    if (!comparator && this.count === Infinity) return sorted(call.name, values, keys, direction);
    // Places are sorted, not values: Array's sort would move `undefined` without asking.
    const places = values.map((_, at) => at);
    if (!comparator) return this.keepFirst(sorted(call.name, places, keys, direction) as number[]);
    const order = (a: number, b: number): unknown =>
      direction === ASCENDING ? comparator(keys[a], keys[b]) : comparator(keys[b], keys[a]);
    return run.sort(call.name, places, order, (inOrder) => this.keepFirst(inOrder));
  }

  private keepFirst(places: number[]): T[] {
    const { values, keys, count } = this;
    const kept = places.slice(0, count);
    this.values = kept.map((at) => values[at]);
    this.keys = keys && kept.map((at) => keys[at]);
    this.hasBar = kept.length === count;
    if (this.hasBar) this.bar = (this.keys ?? this.values)[count - 1];
    return this.values;
  }
}

/** Has a full `Ranking` sort what it holds. It is a stage of its own, so that the async driver waits for that. */
class Trim implements Stage<Ranking<unknown>> {
  push(ranking: Ranking<unknown>): boolean {
    this.ask(ranking);
    return true;
  }

  ask(ranking: Ranking<unknown>): unknown {
    return ranking.result();
  }

  accept(): boolean {
    return true;
  }
}

export function wireRanking(wiring: Wiring, call: Call, { direction, byKey }: Order, count: number): void {
  if (count < Infinity) wiring.prepend(Trim, call, undefined);
  wiring.prepend(Ranking, call, { direction, byKey, count });
}
