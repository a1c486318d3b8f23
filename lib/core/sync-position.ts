import type { Mark } from "./buffer.js";
import { refuseReentry } from "./check.js";
import { ENDED, type Ending, FAILED, IDLE, Position, RUNNING } from "./position.js";
import { ArrayReader, closeQuietly, isEnd, isSkip, type Reader } from "./reader.js";
import { openPass } from "./recipe.js";

const NO_ARRAY = new ArrayReader([]);

/** A position whose reader answers at once. */
export class SyncPosition extends Position implements Reader {
  /** A short cut to the reader of an array or a string, which runs no code of the user's and so needs no guard. */
  array = NO_ARRAY;
  /** The short cut has been looked for. It holds while no feed waits and no mark lives. */
  isSteady = false;
  /** What a block or a generator asked for in the middle of a step, such as `close`. */
  deferred: (() => void)[] | undefined = undefined;

  take(): unknown {
    const { array } = this;
    if (this.waiting !== 0) return this.shift();
    return array.at < array.items.length ? array.pull() : this.step(0, true);
  }

  /** The value `ahead` places on, or `END`. */
  look(ahead: number): unknown {
    const { array } = this;
    if (ahead < this.waiting) return this.stored(ahead);
    const { items, at } = array;
    if (ahead !== 0 || at >= items.length) return this.step(ahead, false);
    // A string cannot change, so what was seen of it need not be stored.
    if (typeof items === "string") return items[at];
    const value = array.pull();
    this.store(value);
    return value;
  }

  /** Reads until there is a value `ahead` places on. */
  step(ahead: number, consumes: boolean): unknown {
    for (;;) {
      if (this.state === RUNNING) {
        return this.reader?.readInside ? this.reader.readInside(this, ahead, consumes) : refuseReentry();
      }
      if (this.state !== IDLE) return this.storedOrEnd(ahead);
      const keeps = !consumes || this.marks !== undefined;
      if (keeps) this.checkRoom();
      let value = this.read();
      let isFound = this.state === IDLE && !isSkip(value);
      if (keeps && isFound) this.store(value);
      if (keeps || !isFound) {
        if ((isFound = ahead < this.waiting)) value = consumes ? this.shift() : this.stored(ahead);
      }
      if (this.deferred !== undefined) this.runDeferred();
      if (isFound) return value;
    }
  }

  private read(): unknown {
    const fed = this.takeFeed();
    this.state = RUNNING;
    try {
      const reader = (this.reader ??= this.isPass ? openPass(this.recipe) : this.recipe.open());
      const value = reader.pull(fed);
      if (isEnd(value)) return this.finish(ENDED, reader.result);
      this.state = IDLE;
      this.arity = reader.arity;
      if (!this.isSteady && !this.fed && !this.marks) this.setShortCut(reader);
      return value;
    } catch (error) {
      closeQuietly(this.finish(FAILED, error));
      closeQuietly({ close: () => this.runDeferred() });
      throw error;
    }
  }

  /** With no reader, it sends the next step the long way. */
  private setShortCut(reader?: Reader): void {
    this.isSteady = !!reader;
    this.array = reader instanceof ArrayReader ? reader : NO_ARRAY;
  }

  /** Does it now, or when the step that is running returns. */
  whenIdle(action: () => void): void {
    if (this.state !== RUNNING) return action();
    (this.deferred ??= []).push(action);
    this.reader?.interrupt?.();
  }

  private runDeferred(): void {
    const actions = this.deferred;
    this.deferred = undefined;
    actions?.forEach((action) => action());
  }

  override offer(value: unknown): void {
    this.setShortCut();
    super.offer(value);
  }

  override mark(): Mark {
    this.setShortCut();
    return super.mark();
  }

  protected override finish(state: Ending, result: unknown): Reader | undefined {
    this.setShortCut();
    return super.finish(state, result);
  }

  close(): void {
    this.whenIdle(() => this.drop()?.close());
  }

  abort(error: unknown): void {
    this.whenIdle(() => this.isOver || this.finish(FAILED, error)?.close());
  }

  /** Lets the next step open another run. Gives the reader of the last. */
  reset(): Reader | undefined {
    const reader = this.drop();
    this.state = IDLE;
    this.result = undefined;
    return reader;
  }

  protected surrender(): Reader {
    if (this.state === RUNNING) refuseReentry();
    const isBare = this.reader && !this.waiting && !this.fed;
    const heir = isBare ? this.reader! : Object.assign(new SyncPosition(this.recipe), this, { marks: undefined });
    this.reset();
    return heir;
  }
}
