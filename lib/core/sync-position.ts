import { refuseReentry } from "./check.js";
import { ENDED, FAILED, IDLE, Position, RUNNING } from "./position.js";
import { ArrayReader, closeQuietly, isEnd, isSkip, type Reader, SKIP } from "./reader.js";
import { openPass } from "./recipe.js";
import { stopIteration } from "./stop.js";

/** The short cut of any other reader. Behind a proxy, such as Vue's, it is not recognised, which is only slower. */
const NO_ARRAY = new ArrayReader([]);

/**
 * A position whose reader answers at once. `consume` and `look` take the short cut where there is one. They must stay
 * small enough for V8 to inline into their caller, so all else is in `step`, which is too long to be inlined into them.
 * With `stops`, the end is a `StopIteration` rather than `END`.
 */
export class SyncPosition extends Position implements Reader {
  consume(stops?: boolean): unknown {
    const { array } = this;
    if (array === undefined) return this.step(0, true, stops);
    if (this.waiting === 0) {
      if (array.at < array.items.length) return array.items[array.at++];
      if (array === NO_ARRAY) return this.quickStep(true, stops);
      if (array.at < array.characters.length) return array.characters[array.at++];
    } else {
      const value = this.kept![0];
      this.kept![0] = this.waiting = 0;
      return value;
    }
    return this.step(0, true, stops);
  }

  /** The value `ahead` places on. */
  look(ahead: number, stops?: boolean): unknown {
    const { array } = this;
    if (ahead !== 0 || array === undefined) return this.step(ahead, false, stops);
    if (this.waiting === 0) {
      if (array.at < array.items.length) return this.keepOnly(array.items[array.at++]);
      if (array === NO_ARRAY) return this.quickStep(false, stops);
      // A string cannot change, so what was seen of it need not be stored.
      if (array.at < array.characters.length) return array.characters[array.at];
    } else return this.kept![0];
    return this.step(ahead, false, stops);
  }

  private keepOnly(value: unknown): unknown {
    this.waiting = 1;
    return ((this.kept ??= [SKIP])[0] = value);
  }

  /** Its call of `pull` meets no array's reader, and so few enough kinds to be inlined. */
  private quickStep(consumes: boolean, stops?: boolean): unknown {
    if (this.state !== IDLE) return this.step(0, consumes, stops);
    let value: unknown;
    this.state = RUNNING;
    try {
      value = this.reader!.pull();
    } catch (error) {
      this.giveUp(error);
    }
    this.state = IDLE;
    this.arity = this.reader!.arity;
    if (this.arity !== 1 || this.array !== NO_ARRAY || typeof value === "symbol") {
      return this.step(0, consumes, stops, [value]);
    }
    return consumes ? value : this.keepOnly(value);
  }

  /** Reads until there is a value `ahead` places on. `pulled` is what a pull has just given. */
  step(ahead: number, consumes: boolean, stops?: boolean, pulled?: [unknown]): unknown {
    if (!pulled && ahead < this.waiting) return consumes ? this.takeStored() : this.stored(ahead);
    for (; this.state === IDLE; pulled = undefined) {
      let value = pulled?.[0];
      const keeps = !consumes || (!pulled && this.marks);
      if (!pulled) {
        if (keeps) this.checkRoom();
        const fed = this.takeFeed();
        this.state = RUNNING;
        try {
          const reader = (this.reader ??= this.isPass ? openPass(this.recipe) : this.recipe.open());
          if (!this.fed && !this.marks && !this.waiting) {
            this.array = reader instanceof ArrayReader ? reader : NO_ARRAY;
            this.arities = undefined;
          }
          value = reader.pull(fed);
        } catch (error) {
          this.giveUp(error);
        }
        this.state = IDLE;
        this.arity = this.reader.arity;
      }
      if (this.arity !== 1) this.array = undefined;
      if (isEnd(value)) {
        this.finish(ENDED, this.reader!.result);
        value = SKIP;
      }
      if (keeps || isSkip(value)) {
        if (!isSkip(value)) this.keep(value);
        value = ahead < this.waiting ? (consumes ? this.takeStored() : this.stored(ahead)) : SKIP;
      }
      if (this.deferred) this.runDeferred();
      if (!isSkip(value)) return value;
    }
    const last =
      this.state === RUNNING
        ? this.reader?.readInside
          ? this.reader.readInside(this, ahead, consumes)
          : refuseReentry()
        : this.storedOrEnd(ahead);
    if (stops && isEnd(last)) throw stopIteration(this.result);
    return last;
  }

  private giveUp(error: unknown): never {
    closeQuietly(this.finish(FAILED, error));
    closeQuietly({ close: () => this.runDeferred() });
    throw error;
  }

  /** Does it now, or when the step that is running returns. */
  whenIdle(action: () => void): void {
    if (this.state !== RUNNING) return action();
    (this.deferred ??= []).push(action);
    this.array = undefined;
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
