import type { Mark } from "./buffer.js";
import { refuseReentry } from "./check.js";
import { ENDED, type Ending, FAILED, IDLE, Position, RUNNING } from "./position.js";
import { ArrayReader, closeQuietly, isEnd, isSkip, type Reader, SKIP, StringReader } from "./reader.js";
import { openPass, openRun } from "./recipe.js";
import { withTrace } from "./stop.js";

/** The key of the method that gives a cursor's position. */
export const POSITION = Symbol();

/** Every step goes through `step`. */
const NO_SHORT_CUT = 0;
/** A step takes the element of an array or a string itself. */
const BY_INDEX = 1;
/** A step pulls the reader, and gives its value as it is. */
const BY_PULL = 2;

const NO_ELEMENTS: readonly unknown[] = [];

/**
 * A position whose reader answers at once. `step` can answer any call. But most calls are plain: the run is open, with
 * no mark, feed or put-back, each yield is of one value, and at most one value has been peeked. While that holds,
 * `consume` and `look` take a short cut, which is small enough for V8 to inline into the user's loop.
 */
export class SyncPosition extends Position implements Reader {
  /** What a block or a generator asked for in the middle of a step, such as `close`. */
  private deferred: (() => void)[] | undefined = undefined;
  private shortCut = NO_SHORT_CUT;
  /** With `BY_INDEX`, these stand in for the reader's fields. */
  private elements = NO_ELEMENTS;
  private text = "";
  private index = 0;
  /** The length that the array had. Asking again at each step is slow, once V8 has met many kinds of array here. */
  private knownLength = 0;

  consume(): unknown {
    if (this.waiting > 0) return this.shortCut === NO_SHORT_CUT ? this.step(0, true) : this.takePeeked();
    const value = this.shortCut === BY_PULL ? this.readByPull() : this.readByIndex();
    if (this.shortCut === NO_SHORT_CUT) return this.stepFrom(value, 0, true);
    this.consumed++;
    return value;
  }

  /** The value `ahead` places on, or `END`. */
  look(ahead: number): unknown {
    if (ahead > 0 || this.shortCut === NO_SHORT_CUT) return this.step(ahead, false);
    if (this.waiting > 0) return this.kept![0];
    const value = this.shortCut === BY_PULL ? this.readByPull() : this.readByIndex();
    if (this.shortCut === NO_SHORT_CUT) return this.stepFrom(value, 0, false);
    (this.kept ??= [undefined])[0] = value;
    this.waiting = 1;
    return value;
  }

  /** Reads until there is a value `ahead` places on, and gives it. */
  step(ahead: number, consumes: boolean): unknown {
    return this.stepFrom(SKIP, ahead, consumes);
  }

  /**
   * `pulled` is what the reader has just given. This is in one piece so that V8 does not inline it into the short cut,
   * which would then be too big to be inlined itself.
   */
  private stepFrom(pulled: unknown, ahead: number, consumes: boolean): unknown {
    this.leaveShortCut();
    let value = pulled;
    let keeps = !consumes;
    for (;;) {
      if (isEnd(value)) this.finish(ENDED, this.reader!.result);
      else if (!isSkip(value)) {
        this.arity = this.reader!.arity;
        if (!keeps) {
          this.consumed++;
          break;
        }
        this.keep(value);
      }
      if (ahead < this.waiting) {
        value = consumes ? this.takeStored() : this.stored(ahead);
        break;
      }
      if (this.state === RUNNING) {
        // A block is stepping the position that waits for it.
        return this.reader?.readInside ? this.reader.readInside(this, ahead, consumes) : refuseReentry();
      }
      this.runDeferred();
      if (this.isOver) return this.storedOrEnd(ahead);
      keeps = !consumes || this.marks !== undefined;
      if (keeps) this.checkRoom();
      const fed = this.takeFeed();
      this.state = RUNNING;
      try {
        this.reader ??= this.isPass ? openPass(this.recipe) : openRun(this.recipe);
        value = this.reader.pull(fed);
      } catch (error) {
        this.giveUp(error);
      }
      this.state = IDLE;
    }
    if (this.state !== RUNNING) {
      this.runDeferred();
      const isPlain = this.waiting === 0 && this.arity === 1 && this.marks === undefined && this.fed === undefined;
      if (isPlain && this.reader !== undefined) this.enterShortCut(this.reader);
    }
    return value;
  }

  private enterShortCut(reader: Reader): void {
    this.arities = undefined;
    this.shortCut = BY_INDEX;
    if (reader instanceof ArrayReader) {
      this.elements = reader.items;
      this.knownLength = reader.items.length;
      this.index = reader.at;
    } else if (reader instanceof StringReader) {
      this.text = reader.text;
      this.index = reader.at;
    } else this.shortCut = BY_PULL;
  }

  private leaveShortCut(): void {
    if (this.shortCut === BY_INDEX) {
      (this.reader as ArrayReader | StringReader).at = this.index;
      this.elements = NO_ELEMENTS;
      this.knownLength = 0;
      this.text = "";
    }
    this.shortCut = NO_SHORT_CUT;
  }

  /** Where there is no element, it leaves the short cut and gives `SKIP`. */
  private readByIndex(): unknown {
    const { index, text } = this;
    // An array that has shrunk gives `undefined`.
    const value = index < this.knownLength ? this.elements[index] : index < text.length ? text[index] : undefined;
    if (value !== undefined) {
      this.index = index + 1;
      return value;
    }
    this.leaveShortCut();
    return SKIP;
  }

  /** If what it gives is not a plain value, it leaves the short cut. */
  private readByPull(): unknown {
    const reader = this.reader!;
    let value: unknown = SKIP;
    if (this.state === IDLE) {
      this.state = RUNNING;
      try {
        value = reader.pull();
      } catch (error) {
        this.giveUp(error);
      }
      this.state = IDLE;
    }
    if (!isPlainValue(value, reader)) this.shortCut = NO_SHORT_CUT;
    return value;
  }

  private takePeeked(): unknown {
    const value = this.kept![0];
    this.kept![0] = undefined;
    this.waiting = 0;
    this.consumed++;
    return value;
  }

  override mark(): Mark {
    this.checkOwnsSource("mark");
    this.leaveShortCut();
    return super.mark();
  }

  override putBack(values: readonly unknown[]): void {
    this.leaveShortCut();
    super.putBack(values);
  }

  override offer(value: unknown): void {
    this.leaveShortCut();
    super.offer(value);
  }

  protected override finish(state: Ending, result: unknown): Reader | undefined {
    this.leaveShortCut();
    return super.finish(state, result);
  }

  private giveUp(error: unknown): never {
    closeQuietly(this.finish(FAILED, error));
    closeQuietly({ close: () => this.runDeferred() });
    throw withTrace(error);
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
    if (actions === undefined) return;
    this.deferred = undefined;
    for (const action of actions) action();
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

/** Not `END` or `SKIP`, nor a yield of no value or of several, which gives `undefined` or an array. */
function isPlainValue(value: unknown, reader: Reader): boolean {
  return value === undefined || Array.isArray(value) ? reader.arity === 1 : typeof value !== "symbol";
}
