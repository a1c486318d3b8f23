import { type Callback, checkBlock, checkCount, checkLimit, refuseNumber } from "../../core/check.js";
import { END, type Reader } from "../../core/reader.js";
import { Recipe, RUNS_AHEAD, type Size, sizeOf } from "../../core/recipe.js";
import { settings } from "../../core/settings.js";
import { checkHeld } from "../../values/overflow.js";
import { isThenable } from "../../core/show.js";
import { describePart, showAll } from "../../values/show.js";
import { nest } from "../../engine/method-call.js";
import { closeAllAsync, closeTogether } from "../support/closing.js";
import { openAsyncPass } from "../run/flow.js";
import { giveBack } from "../cursor/rest-reader.js";
import { BackgroundReader, NOT_YET } from "../support/background-reader.js";
import { Queue } from "../support/queue.js";
import { puller } from "../sources/reader.js";
import type { Scope } from "../support/scope.js";
import { afterTurn } from "../support/event-loop.js";

/** A recipe whose reader pulls its sources on a schedule of its own. */
class Scheduled extends Recipe {
  constructor(
    readonly name: string,
    readonly sources: Recipe[],
    readonly read: (open: (source: Recipe) => Reader) => Reader,
    readonly keepsSize: boolean,
  ) {
    super();
    for (const source of sources) nest(name, this, source);
    this.flags |= RUNS_AHEAD;
  }

  override open(scope: Scope): Reader {
    // No host: what runs in the background does not hold up the cursor's read.
    const background: Scope = { abort: (reason) => scope.abort(reason), signals: scope.signals };
    return this.read((source) => openAsyncPass(source, background));
  }

  override parts(): Recipe[] {
    return this.sources;
  }

  override measure(): Size {
    const sizes = this.sources.map(sizeOf);
    if (sizes.includes(Infinity)) return Infinity;
    return this.keepsSize && !sizes.includes(undefined) ? (sizes as number[]).reduce((a, b) => a + b, 0) : undefined;
  }

  describe(depth: number): string {
    const sources = showAll(this.sources, (source) => describePart(source, depth >> 1));
    return this.name === "merge" ? `merge(${sources})` : `${sources}:${this.name}`;
  }
}

/** A source of a merge. */
interface Lane {
  readonly reader: Reader;
  readonly pull: () => void;
  /** How many values the merge had given when the pull in flight began; `Infinity` if there is none. */
  askedAt: number;
}

/** A pull that this many values have overtaken is taken to be waiting on the event loop, */
const OVERTAKEN = 16;
/** which then gets a turn this often. */
const TURN_MILLISECONDS = 1;
/** A faked clock stands still, so values are counted too. */
const TURN_VALUES = 10_000;

/** Each source has one pull in flight or one value waiting, at most. */
class MergeReader extends BackgroundReader {
  readonly #lanes: Lane[] = [];
  readonly #arrived = new Queue<[value: unknown, lane: Lane]>();
  #idle: Lane[] | undefined;
  #live: number;
  #given = 0;
  #lastTurn = { time: -Infinity, given: 0 };
  /** Set while the event loop has its turn. */
  #cancelTurn: (() => void) | undefined;

  constructor(
    readonly sources: Recipe[],
    readonly open: (source: Recipe) => Reader,
  ) {
    super();
    this.#live = sources.length;
  }

  #start(source: Recipe): Lane {
    const reader = this.open(source);
    const receive = (value: unknown): void => {
      lane.askedAt = Infinity;
      if (value === END) this.#live--;
      else if (!this.isClosed) this.#arrived.push([value, lane]);
      this.wake();
    };
    const lane: Lane = { reader, pull: puller(reader, receive, this.fail), askedAt: Infinity };
    this.#lanes.push(lane);
    return lane;
  }

  /** A source that is always ready never leaves the microtask queue, so no timer or I/O would get through. */
  get #isStarving(): boolean {
    const lane = this.#lanes[this.#given % this.#lanes.length];
    if (!lane || this.#given - lane.askedAt <= OVERTAKEN) return false;
    const { time, given } = this.#lastTurn;
    return this.#given - given > TURN_VALUES || performance.now() - time > TURN_MILLISECONDS;
  }

  #pullIdle(): void {
    for (const lane of this.#idle!.splice(0)) {
      if (this.isClosed) return;
      lane.askedAt = this.#given;
      lane.pull();
    }
  }

  protected demand(): void {
    this.#idle ??= this.sources.map((source) => this.#start(source));
    if (this.#cancelTurn) return;
    if (!this.#isStarving) return this.#pullIdle();
    this.#cancelTurn = afterTurn(() => {
      this.#cancelTurn = undefined;
      this.#lastTurn = { time: performance.now(), given: this.#given };
      this.#pullIdle();
    });
  }

  protected poll(): unknown {
    const arrival = this.#arrived.shift();
    if (!arrival) return this.#live ? NOT_YET : END;
    this.#given++;
    this.#idle!.push(arrival[1]);
    return arrival[0];
  }

  protected release(reason: unknown): Promise<unknown> {
    this.#cancelTurn?.();
    const readers = this.#lanes.map(({ reader }) => reader);
    const closing = closeTogether(readers, reason);
    // After a failure, the values that had arrived are still given.
    if (!this.failure) for (const [value, lane] of this.#arrived.drain()) giveBack(lane.reader, [value]);
    return closing;
  }
}

export function merge(sources: Recipe[]): Recipe {
  return new Scheduled("merge", sources, (open) => new MergeReader(sources, open), true);
}

/** A background reader over one source, which it pulls one value at a time. */
abstract class Feeder extends BackgroundReader {
  protected hasEnded = false;
  #isPulling = false;
  readonly #pull: () => void;

  constructor(readonly source: Reader) {
    super();
    this.#pull = puller(source, this.#arrive, this.fail);
  }

  protected abstract get wantsMore(): boolean;
  protected abstract receive(value: unknown): void;

  protected demand(): void {
    if (this.#isPulling || this.hasEnded || this.isClosed || !this.wantsMore) return;
    this.#isPulling = true;
    this.#pull();
  }

  readonly #arrive = (value: unknown): void => {
    this.#isPulling = false;
    if (this.isClosed) return;
    try {
      if (value !== END) this.receive(value);
      else {
        this.hasEnded = true;
        this.result = this.source.result;
      }
    } catch (error) {
      return this.fail(error);
    }
    this.demand();
    this.wake();
  };

  protected release(reason: unknown): Promise<unknown> {
    return closeAllAsync([this.source], reason);
  }
}

class ConcurrentMap extends Feeder {
  /** In order of the source, or of finishing. An unfinished one holds `NOT_YET`. */
  readonly #results = new Queue<{ value: unknown }>();
  /** A signal serves one block at a time, so that a wide limit does not pile listeners onto one. */
  readonly #controllers: AbortController[] = [];
  readonly #free: AbortSignal[] = [];
  /** How many elements are running or waiting to be read. A value that was just read counts until the next pull. */
  #held = 0;
  #read = 0;
  #index = 0;

  constructor(
    source: Reader,
    readonly name: string,
    readonly limit: number,
    readonly block: Callback,
  ) {
    super(source);
  }

  protected get wantsMore(): boolean {
    return this.#held < this.limit;
  }

  override pull(): Promise<unknown> {
    this.#held -= this.#read;
    this.#read = 0;
    return super.pull();
  }

  protected receive(value: unknown): void {
    if (++this.#held > settings.maxBuffer) checkHeld(this.name, this.#held, undefined);
    const signal = this.#free.pop() ?? this.#controllers[this.#controllers.push(new AbortController()) - 1].signal;
    const slot = { value: NOT_YET as unknown };
    const isOrdered = this.name === "mapConcurrent";
    if (isOrdered) this.#results.push(slot);
    const finish = (result: unknown): void => {
      if (this.isClosed) return;
      slot.value = result;
      if (!isOrdered) this.#results.push(slot);
      this.#free.push(signal);
      this.wake();
    };
    const answer = this.block.call(undefined, value, this.#index++, signal);
    if (isThenable(answer)) Promise.resolve(answer).then(finish, this.fail);
    else finish(answer);
  }

  protected poll(): unknown {
    const slot = this.#results.first;
    if (!slot || slot.value === NOT_YET) return this.hasEnded && this.#held === 0 ? END : NOT_YET;
    this.#read++;
    return this.#results.shift()!.value;
  }

  protected override release(reason: unknown): Promise<unknown> {
    if (this.failure || !this.hasEnded || this.#held > 0)
      for (const controller of this.#controllers) controller.abort(this.failure ? this.failure[0] : reason);
    return super.release(reason);
  }
}

export function concurrentMap(name: string, source: Recipe, limit: unknown, block: unknown): Recipe {
  const most = checkLimit(name, limit, 1);
  const callback = checkBlock(name, block);
  return new Scheduled(name, [source], (open) => new ConcurrentMap(open(source), name, most, callback), true);
}

/** The longest delay that a timer takes; a longer one would fire at once. */
const MOST_MILLISECONDS = 2 ** 31 - 1;

class BatchReader extends Feeder {
  #batch: unknown[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #deadline = 0;
  #isDue = false;
  #isWanted = false;

  constructor(
    source: Reader,
    readonly width: number,
    readonly maxWaitMs: number,
  ) {
    super(source);
  }

  override pull(): Promise<unknown> {
    this.#isWanted = true;
    return super.pull();
  }

  protected get wantsMore(): boolean {
    return this.#isWanted && !this.#isDue;
  }

  protected receive(value: unknown): void {
    if (this.#batch.length >= settings.maxBuffer) checkHeld("batch", this.#batch.length + 1, undefined);
    const held = this.#batch.push(value);
    if (held === 1) this.#deadline = performance.now() + this.maxWaitMs;
    // A source that never yields to the event loop would starve the timer, so the clock is read as well.
    if (held === this.width || (held > 1 && performance.now() > this.#deadline)) this.#isDue = true;
    else if (held === 1 && this.maxWaitMs < Infinity) {
      this.#timer = setTimeout(() => {
        this.#isDue = true;
        this.wake();
      }, this.maxWaitMs);
    }
  }

  protected poll(): unknown {
    const batch = this.#batch;
    if (!batch.length) return this.hasEnded ? END : NOT_YET;
    if (!this.#isDue && !this.hasEnded && !this.failure) return NOT_YET;
    clearTimeout(this.#timer);
    this.#batch = [];
    this.#isDue = this.#isWanted = false;
    return batch;
  }

  protected override release(reason: unknown): Promise<unknown> {
    clearTimeout(this.#timer);
    const closing = super.release(reason);
    if (!this.failure) giveBack(this.source, this.#batch.splice(0));
    return closing;
  }
}

export function batch(source: Recipe, width: unknown, maxWaitMs: unknown): Recipe {
  const most = checkCount("batch", width, 1);
  if (
    typeof maxWaitMs !== "number" ||
    !((maxWaitMs >= 0 && maxWaitMs <= MOST_MILLISECONDS) || maxWaitMs === Infinity)
  ) {
    refuseNumber("batch", `milliseconds from 0 to ${MOST_MILLISECONDS}, or Infinity`, maxWaitMs);
  }
  return new Scheduled("batch", [source], (open) => new BatchReader(open(source), most, maxWaitMs), false);
}
