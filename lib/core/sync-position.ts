import type { Mark } from "./buffer.js";
import { refuseReentry } from "./check.js";
import { ENDED, type Ending, FAILED, IDLE, Position, RUNNING } from "./position.js";
import { ArrayReader, closeQuietly, isEnd, isSkip, type Reader, SKIP, TextReader } from "./reader.js";
import { openPass } from "./recipe.js";

const NO_ARRAY = /* @__PURE__ */ new ArrayReader([]);
const NO_TEXT = /* @__PURE__ */ new TextReader("");

/** A position whose reader answers at once. */
export class SyncPosition extends Position implements Reader {
  // Short cuts to the reader. They are set while no feed waits, no mark lives, and nothing has cut into a step.
  steady: Reader | undefined = undefined;
  /** An array or a string runs no code of the user's, so reading it needs no guard. */
  array = NO_ARRAY;
  text = NO_TEXT;
  /** What a block or a generator asked for in the middle of a step, such as `close`. */
  deferred: (() => void)[] | undefined = undefined;
  /** How many values were stored by looking ahead from inside a step. They follow the value of that step. */
  storedInside = 0;

  take(): unknown {
    if (this.waiting !== 0) return this.shift();
    const { array } = this;
    return array.at < array.items.length ? array.items.at(array.at++) : this.readOn();
  }

  private readOn(): unknown {
    const { steady, text } = this;
    if (text.at < text.plainUntil) return text.text[text.at++];
    if (steady === undefined || this.state !== IDLE) return this.step(0, true, SKIP);
    const value = this.pullFrom(steady, undefined);
    return this.settlesQuietly(steady, value) ? value : this.step(0, true, this.settle(steady, value));
  }

  /** Ends the usual step: one that gave a value, and that nothing cut into. */
  private settlesQuietly(steady: Reader, value: unknown): boolean {
    if (this.steady === undefined || typeof value === "symbol") return false;
    this.state = IDLE;
    this.arity = steady.arity;
    return true;
  }

  /** The value `ahead` places on, or `END`. */
  look(ahead: number): unknown {
    if (ahead < this.waiting) return this.stored(ahead);
    const { text } = this;
    // A string cannot change, so what was seen of it need not be stored.
    return ahead === 0 && text.at < text.plainUntil ? text.text[text.at] : this.lookOn(ahead);
  }

  private lookOn(ahead: number): unknown {
    if (ahead !== 0 || this.steady === undefined || this.state !== IDLE) return this.step(ahead, false, SKIP);
    const { array, steady, storedInside } = this;
    let value: unknown;
    if (array.at < array.items.length) value = array.items.at(array.at++);
    else {
      value = this.pullFrom(steady, undefined);
      if (!this.settlesQuietly(steady, value))
        return this.step(0, false, this.keep(this.settle(steady, value), storedInside));
    }
    this.store(value);
    return value;
  }

  fill(): void {
    if (this.state === RUNNING) refuseReentry();
    this.step(this.waiting, false, SKIP);
  }

  /** The general case of `take` and `look`. `value` is the outcome of a read that was just made, or `SKIP`. */
  private step(ahead: number, consumes: boolean, value: unknown): unknown {
    const isInside = this.state === RUNNING;
    if (isInside && !consumes && this.marks) refuseReentry();
    for (;;) {
      if (isSkip(value) && ahead < this.waiting) value = consumes ? this.shift() : this.stored(ahead);
      if (this.deferred !== undefined && !isInside) this.runDeferred();
      if (!isSkip(value)) return value;
      if (this.isOver) return this.storedOrEnd(ahead);
      const keeps = !consumes || (this.marks !== undefined && !isInside);
      if (keeps) this.checkRoom();
      const { storedInside } = this;
      value = isInside ? this.readInside(!consumes) : this.read();
      if (keeps) value = this.keep(value, storedInside);
    }
  }

  /** Stores a value that was read, in front of those that blocks have looked at since the count was `storedInside`. */
  private keep(value: unknown, storedInside: number): unknown {
    if (isSkip(value) || isEnd(value)) return value;
    this.store(value, this.storedInside - storedInside);
    if (this.state === RUNNING) this.storedInside++;
    return SKIP;
  }

  private read(): unknown {
    const fed = this.takeFeed();
    const reader = this.reader ?? this.open();
    return this.settle(reader, this.pullFrom(reader, fed));
  }

  private open(): Reader {
    this.state = RUNNING;
    try {
      return (this.reader = this.isPass ? openPass(this.recipe) : this.recipe.open());
    } catch (error) {
      this.fail(error);
    }
  }

  private pullFrom(reader: Reader, fed: unknown): unknown {
    this.state = RUNNING;
    try {
      return reader.pull(fed);
    } catch (error) {
      this.fail(error);
    }
  }

  private settle(reader: Reader, value: unknown): unknown {
    if (this.state !== RUNNING) return value;
    if (isEnd(value)) this.finish(ENDED, reader.result);
    else {
      this.state = IDLE;
      this.arity = reader.arity;
      if (this.steady === undefined && this.fed === undefined && this.marks === undefined) {
        this.steady = reader;
        if (reader instanceof ArrayReader) this.array = reader;
        else if (reader instanceof TextReader) this.text = reader;
      }
    }
    return value;
  }

  /** A read by a block of this very run. The end that it may find is not final, as the block's own value is still to come. */
  private readInside(isPeek: boolean): unknown {
    const reader = this.reader;
    const resume = reader?.pause?.(isPeek) ?? refuseReentry();
    this.unsettle();
    try {
      const value = reader!.pull(this.takeFeed());
      this.arity = reader!.arity;
      return value;
    } catch (error) {
      this.whenIdle(() => closeQuietly(reader));
      this.finish(FAILED, error);
      throw error;
    } finally {
      resume();
    }
  }

  private fail(error: unknown): never {
    closeQuietly(this.finish(FAILED, error));
    closeQuietly({ close: () => this.runDeferred() });
    throw error;
  }

  /** Does it now, or when the step that is running returns. */
  whenIdle(action: () => void): void {
    if (this.state !== RUNNING) return action();
    (this.deferred ??= []).push(action);
    this.unsettle();
    this.reader?.interrupt?.();
  }

  private runDeferred(): void {
    const actions = this.deferred;
    this.deferred = undefined;
    actions?.forEach((action) => action());
  }

  /** Sends the next step the long way. */
  private unsettle(): void {
    this.steady = undefined;
    this.array = NO_ARRAY;
    this.text = NO_TEXT;
  }

  override offer(value: unknown): void {
    super.offer(value);
    this.unsettle();
  }

  override mark(): Mark {
    this.unsettle();
    return super.mark();
  }

  protected override finish(state: Ending, result: unknown): Reader | undefined {
    this.unsettle();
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

  split(): object[] | undefined {
    if (!this.reader || this.arities || this.fed) return undefined;
    const unread: unknown[] = [];
    while (this.waiting) unread.push(this.shift());
    return [this.drop()!, new ArrayReader(unread)];
  }
}
