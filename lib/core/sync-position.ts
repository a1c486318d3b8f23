import { BY_INDEX, BY_ITERATOR, BY_READER } from "./buffer.js";
import { refuseReentry } from "./check.js";
import { ENDED, FAILED, IDLE, Position, RUNNING } from "./position.js";
import { ArrayReader, closeQuietly, isEnd, isSkip, IteratorReader, type Reader, SKIP } from "./reader.js";
import { openPass } from "./recipe.js";
import { stopIteration } from "./stop.js";

/** The key of the method that gives a cursor's position. */
export const POSITION = Symbol();

interface Owner {
  [POSITION](): SyncPosition;
}

/**
 * A position whose reader answers at once. `consume` and `look` take the short cut where there is one. They must stay
 * small enough for V8 to inline into their caller, so all else is in `step`, which is too long to be inlined into them.
 * With `stops`, the end is a `StopIteration` rather than `END`. A cursor passes itself as `owner`, since until its first
 * step it holds a stand-in with no recipe, which must ask it for the real position.
 */
export class SyncPosition extends Position implements Reader {
  consume(owner?: Owner, stops?: boolean): unknown {
    const { place, elements } = this;
    if (!this.waiting) {
      if (this.shortCut > BY_INDEX) return this.quickStep(true, stops);
      if (place < this.letters.length) return (this.consumed++, (this.place = place + 1), this.letters[place]);
      // Last, since even an empty array's length is slow to read once this has met many kinds of array.
      if (place < elements.length) return (this.consumed++, (this.place = place + 1), elements[place]);
    } else if (this.shortCut) {
      const value = this.kept![0];
      this.kept![0] = this.waiting = 0;
      this.consumed++;
      return value;
    }
    return this.step(0, true, stops, owner);
  }

  /** The value `ahead` places on. */
  look(ahead: number, owner?: Owner, stops?: boolean): unknown {
    if (ahead === 0) {
      const { place, elements } = this;
      if (!this.waiting) {
        if (this.shortCut > BY_INDEX) return this.quickStep(false, stops);
        // A string cannot change, so what was seen of it need not be stored.
        if (place < this.letters.length) return this.letters[place];
        if (place < elements.length) return this.keepOnly(((this.place = place + 1), elements[place]));
      } else if (this.shortCut) return this.kept![0];
    }
    return this.step(ahead, false, stops, owner);
  }

  private keepOnly(value: unknown): unknown {
    this.waiting = 1;
    return ((this.kept ??= [SKIP])[0] = value);
  }

  private quickStep(consumes: boolean, stops?: boolean): unknown {
    let pulled: [unknown] | undefined;
    if (this.state === IDLE) {
      const reader = this.reader!;
      let value: unknown;
      this.state = RUNNING;
      try {
        // The calls do the same. The first meets one kind of reader, so V8 inlines it; the second meets no array's.
        value = this.shortCut === BY_ITERATOR ? reader.pull() : reader.pull(value);
      } catch (error) {
        this.giveUp(error);
      }
      this.state = IDLE;
      if ((this.arity = reader.arity) === 1 && this.shortCut && typeof value !== "symbol") {
        if (!consumes) return this.keepOnly(value);
        this.consumed++;
        return value;
      }
      pulled = [value];
    }
    return this.step(0, consumes, stops, undefined, pulled);
  }

  /** Reads until there is a value `ahead` places on. `pulled` is what a pull has just given. */
  step(ahead: number, consumes: boolean, stops?: boolean, owner?: Owner, pulled?: [unknown]): unknown {
    if (!pulled && ahead < this.waiting) return consumes ? this.takeStored() : this.stored(ahead);
    if (!this.recipe) return owner![POSITION]().step(ahead, consumes, stops);
    for (; this.state === IDLE; pulled = undefined) {
      let value = pulled?.[0];
      const keeps = !consumes || (!pulled && this.marks);
      if (!pulled) {
        this.leaveShortCut();
        if (keeps) this.checkRoom();
        const fed = this.takeFeed();
        this.state = RUNNING;
        try {
          const reader = (this.reader ??= this.isPass ? openPass(this.recipe) : this.recipe.open());
          value = reader.pull(fed);
          if (!this.fed && !this.marks && !this.waiting) {
            this.arities = undefined;
            this.shortCut = reader instanceof IteratorReader ? BY_ITERATOR : BY_READER;
            if (reader instanceof ArrayReader) {
              this.shortCut = BY_INDEX;
              this.elements = reader.items;
              this.letters = reader.characters;
              this.place = reader.at;
            }
          }
        } catch (error) {
          this.giveUp(error);
        }
        this.state = IDLE;
        this.arity = this.reader.arity;
      }
      if (this.arity !== 1) this.leaveShortCut();
      if (isEnd(value)) {
        this.finish(ENDED, this.reader!.result);
        value = SKIP;
      }
      if (keeps || isSkip(value)) {
        if (!isSkip(value)) this.keep(value);
        value = ahead < this.waiting ? (consumes ? this.takeStored() : this.stored(ahead)) : SKIP;
      } else this.consumed++;
      if (this.deferred) this.runDeferred();
      if (!isSkip(value)) return value;
    }
    const last =
      this.state === RUNNING
        ? this.reader?.readInside
          ? this.stepInside(ahead, consumes)
          : refuseReentry()
        : this.storedOrEnd(ahead);
    if (stops && isEnd(last)) throw stopIteration(this.result);
    return last;
  }

  private stepInside(ahead: number, consumes: boolean): unknown {
    const value = this.reader!.readInside!(this, ahead, consumes);
    if (consumes && !isEnd(value)) this.consumed++;
    return value;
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
    this.leaveShortCut();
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
