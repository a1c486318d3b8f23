import { refuseReentry } from "./check.js";
import { ENDED, FAILED, IDLE, Position, RUNNING } from "./position.js";
import { ArrayReader, closeQuietly, isEnd, isSkip, type Reader } from "./reader.js";
import { openPass } from "./recipe.js";

const NO_ARRAY = new ArrayReader([]);

/** A position whose reader answers at once. */
export class SyncPosition extends Position implements Reader {
  /** What a block or a generator asked for in the middle of a step, such as `close`. */
  deferred: (() => void)[] | undefined = undefined;

  consume(): unknown {
    const { array } = this;
    if (this.waiting) return this.takeStored();
    return array && array.at < array.items.length ? array.pull() : this.step(0, true);
  }

  /** The value `ahead` places on, or `END`. */
  look(ahead: number): unknown {
    const { array } = this;
    if (ahead < this.waiting) return this.stored(ahead);
    if (ahead || !array || array.at >= array.items.length) return this.step(ahead, false);
    // A string cannot change, so what was seen of it need not be stored.
    if (typeof array.items === "string") return array.items[array.at];
    const value = array.pull();
    this.keep(value);
    return value;
  }

  /** Reads until there is a value `ahead` places on. */
  step(ahead: number, consumes: boolean): unknown {
    for (;;) {
      if (this.state === RUNNING) {
        return this.reader?.readInside ? this.reader.readInside(this, ahead, consumes) : refuseReentry();
      }
      if (this.state !== IDLE) return this.storedOrEnd(ahead);
      const keeps = !consumes || this.marks;
      if (keeps) this.checkRoom();
      let value = this.readOne();
      let isFound = this.state === IDLE && !isSkip(value);
      if (keeps && isFound) this.keep(value);
      if (keeps || !isFound) {
        if ((isFound = ahead < this.waiting)) value = consumes ? this.takeStored() : this.stored(ahead);
      }
      if (this.deferred) this.runDeferred();
      if (isFound) return value;
    }
  }

  private readOne(): unknown {
    const fed = this.takeFeed();
    this.state = RUNNING;
    try {
      const reader = (this.reader ??= this.isPass ? openPass(this.recipe) : this.recipe.open());
      const value = reader.pull(fed);
      if (isEnd(value)) return this.finish(ENDED, reader.result);
      this.state = IDLE;
      this.arity = reader.arity;
      if (!this.fed && !this.marks) this.array ??= reader instanceof ArrayReader ? reader : NO_ARRAY;
      return value;
    } catch (error) {
      closeQuietly(this.finish(FAILED, error));
      closeQuietly({ close: () => this.runDeferred() });
      throw error;
    }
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

  close(): void {
    this.whenIdle(() => this.discard()?.close());
  }

  failWith(error: unknown): void {
    this.whenIdle(() => this.isOver || this.finish(FAILED, error)?.close());
  }

  /** Lets the next step open another run. Gives the reader of the last. */
  restart(): Reader | undefined {
    const reader = this.discard();
    this.state = IDLE;
    this.result = undefined;
    return reader;
  }

  protected surrender(): Reader {
    if (this.state === RUNNING) refuseReentry();
    const isBare = this.reader && !this.waiting && !this.fed;
    const heir = isBare ? this.reader! : Object.assign(new SyncPosition(this.recipe), this, { marks: undefined });
    this.restart();
    return heir;
  }
}
