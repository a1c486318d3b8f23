import { type Ending, ENDED, FAILED, IDLE, Position, RUNNING } from "../../core/position.js";
import { isEnd, isSkip, type Reader } from "../../core/reader.js";
import { openAsyncOwn, openAsyncPass } from "../run/flow.js";
import { puller } from "../sources/reader.js";
import { briefly, closeQuietlyAsync, ignore } from "../support/closing.js";
import type { Scope } from "../support/scope.js";
import { Scheduler } from "./scheduler.js";

/**
 * The half of an async position that reads: it opens the run, brings values into the buffer, and meets the run's end,
 * failure or abort. A pass may take the run over while a read waits, so callbacks find their position in the scheduler.
 */
export abstract class ReadingPosition extends Position {
  scheduler = new Scheduler<this>(this);
  /** Goes up with whatever ends every mark, such as a close, as soon as that is asked for. */
  runNumber = 0;
  isAborted = false;
  /** How many values were stored from inside the read that is under way. They follow the value of that read. */
  storedInside = 0;
  /** How many reads have come back. */
  arrivals = 0;
  /** Stands for the open run, even before that has a reader. */
  protected scope: Scope | undefined = undefined;
  /** The closing of the last run. It never rejects. */
  protected closing: Promise<unknown> | undefined = undefined;
  private waitingBeforeRead = 0;
  /** What a read from inside has thrown. It ends the run once the outer read is done. */
  private failureInside: [unknown] | undefined = undefined;
  private pullOnce: (fed: unknown) => void = ignore;

  get isReading(): boolean {
    return this.state === RUNNING;
  }

  /** Starts to read one more value into the buffer, unless one is on its way. */
  read(): void {
    if (this.state !== IDLE) return;
    this.checkRoom();
    this.state = RUNNING;
    this.waitingBeforeRead = this.waiting;
    if (this.reader !== undefined) this.pullOnce(this.takeFeed());
    else this.open();
  }

  /** A read by a block of this very run, which says whether it found the end. Nothing, if that could reorder elements. */
  readInside(isPeek: boolean): Promise<boolean> | undefined {
    const { reader, scheduler, storedInside } = this;
    if (this.failureInside) throw this.failureInside[0];
    this.checkRoom();
    const resume = this.marks ? undefined : reader?.pause?.(isPeek);
    if (!reader || !resume) return undefined;
    const receive = (value: unknown): boolean => {
      const { position } = scheduler;
      if (position.reader === reader && !isEnd(value) && !isSkip(value)) {
        position.arity = reader.arity;
        position.keepBefore(value, position.storedInside++ - storedInside);
      }
      return isEnd(value);
    };
    const fail = (error: unknown): boolean => {
      if (scheduler.position.reader === reader) scheduler.position.failureInside ??= [error];
      return false;
    };
    return (reader.pull(this.takeFeed()) as Promise<unknown>).then(receive, fail).finally(resume);
  }

  /** What a block puts back follows the value that the block has in hand, unless it came before that. */
  override putBack(values: readonly unknown[]): void {
    if (!this.scheduler.queues.top.isInRead || this.waitingBeforeRead) return super.putBack(values);
    this.arity = 1;
    this.consumed -= values.length;
    for (let at = values.length - 1; at >= 0; at--) this.keepBefore(values[at], this.storedInside++);
  }

  /** Keeps every request waiting until the work is done, and then calls `then`, unless a close or an abort came first. */
  protected waitFor<T>(start: () => Promise<T>, then: (position: this, outcome: T) => void = ignore): void {
    const { scheduler } = this;
    // Set first: the work runs the user's code, which may call the cursor.
    scheduler.busyWith = start;
    void start().then((outcome) => {
      if (!scheduler.release(start)) return;
      then(scheduler.position, outcome);
      scheduler.serve();
    });
  }

  protected override finish(state: Ending, result: unknown): Reader | undefined {
    this.scope = this.failureInside = undefined;
    this.pullOnce = ignore;
    this.storedInside = 0;
    this.isAborted = false;
    return super.finish(state, result);
  }

  /** Adds the value that was read last, in front of the last `count` values. */
  private keepBefore(value: unknown, count: number): void {
    this.keep(value);
    if (count === 0) return;
    const last = this.end - 1;
    const index = Math.max(last - count, this.at);
    for (const list of [this.kept, this.arities]) list?.splice(index, 0, list.splice(last, 1)[0]);
  }

  private open(): void {
    const { scheduler, recipe } = this;
    const scope: Scope = { abort: (reason) => scheduler.position.abort(reason), host: scheduler.queues };
    this.scope = scope;
    const isCurrent = (): boolean => scheduler.position.scope === scope && scheduler.position.isReading;
    const fail = (error: unknown): void => {
      if (isCurrent()) scheduler.position.fail(error);
    };
    const receive = (value: unknown): void => {
      if (isCurrent()) scheduler.position.arrive(value, reader);
    };
    let reader: Reader;
    try {
      reader = this.isPass ? openAsyncPass(recipe, scope) : openAsyncOwn(recipe, scope);
    } catch (error) {
      return fail(error);
    }
    const { position } = scheduler;
    // The function that makes the source may itself have closed the cursor, or aborted it.
    if (!isCurrent()) return void position.closeQuietly(reader);
    position.reader = reader;
    position.pullOnce = puller(reader, receive, fail, scope.host);
    position.pullOnce(undefined);
  }

  private arrive(value: unknown, reader: Reader): void {
    if (isEnd(value)) this.finish(ENDED, reader.result);
    else {
      this.state = IDLE;
      this.arity = reader.arity;
      this.arrivals++;
      if (!isSkip(value)) this.keepBefore(value, this.storedInside);
      this.storedInside = 0;
      if (this.failureInside !== undefined) this.fail(this.failureInside[0]);
    }
    this.scheduler.serve();
  }

  private fail(error: unknown): void {
    // What the block that failed had looked at must not take the place of its value.
    this.waiting -= Math.min(this.storedInside, this.end - this.at);
    const reader = this.finish(FAILED, error);
    this.waitFor(() => this.closeQuietly(reader));
  }

  private abort(reason: unknown): void {
    const reader = this.discard();
    this.finish(FAILED, reason);
    this.runNumber++;
    this.isAborted = true;
    this.scheduler.overtake();
    this.waitFor(() => briefly(this.closeQuietly(reader, reason)));
  }

  private closeQuietly(reader: Reader | undefined, reason?: unknown): Promise<unknown> {
    this.closing = closeQuietlyAsync(reader, reason);
    return this.closing;
  }
}
