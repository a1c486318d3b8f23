import type { Mark } from "./buffer.js";
import { refuseReentry } from "./check.js";
import { ENDED, FAILED, IDLE, Position, RUNNING } from "./position.js";
import { closeQuietly, isEnd, isSkip, type Reader, SKIP } from "./reader.js";
import { openPass, openRun } from "./recipe.js";
import { withTrace } from "./stop.js";

/** The key of the method that gives a cursor's position. */
export const POSITION = Symbol();

/** A position whose reader answers at once. */
export class SyncPosition extends Position implements Reader {
  /** What a block or a generator asked for in the middle of a step, such as `close`. */
  private deferred: (() => void)[] | undefined = undefined;

  consume(): unknown {
    while (this.waiting === 0) {
      if (this.state === RUNNING) return this.stepInside(0, true);
      this.runDeferred();
      if (this.isOver) return this.storedOrEnd(0);
      if (this.marks !== undefined) this.readAhead();
      else {
        const value = this.read();
        if (isSkip(value)) continue;
        this.consumed++;
        return this.given(value);
      }
    }
    return this.given(this.takeStored());
  }

  /** The value `ahead` places on, or `END`. */
  look(ahead: number): unknown {
    while (ahead >= this.waiting) {
      if (this.state === RUNNING) return this.stepInside(ahead, false);
      this.runDeferred();
      if (this.isOver) return this.storedOrEnd(ahead);
      this.readAhead();
    }
    return this.given(this.stored(ahead));
  }

  private readAhead(): void {
    this.checkRoom();
    const value = this.read();
    if (!isSkip(value)) this.keep(value);
  }

  /** A block is stepping the position that waits for it. */
  private stepInside(ahead: number, consumes: boolean): unknown {
    return this.reader?.readInside ? this.reader.readInside(this, ahead, consumes) : refuseReentry();
  }

  /** Pulls the reader once, opening it if need be. Gives `SKIP` if that brought no value. */
  private read(): unknown {
    const fed = this.takeFeed();
    let value: unknown;
    this.state = RUNNING;
    try {
      this.reader ??= this.isPass ? openPass(this.recipe) : openRun(this.recipe);
      value = this.reader.pull(fed);
    } catch (error) {
      this.giveUp(error);
    }
    this.state = IDLE;
    if (isEnd(value)) {
      this.finish(ENDED, this.reader.result);
      return SKIP;
    }
    if (!isSkip(value)) this.arity = this.reader.arity;
    return value;
  }

  /** Ends a step that has its value. */
  private given(value: unknown): unknown {
    if (this.state !== RUNNING) this.runDeferred();
    return value;
  }

  override mark(): Mark {
    this.checkOwnsSource("mark");
    return super.mark();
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
