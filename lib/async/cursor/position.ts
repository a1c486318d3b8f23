import { type Mark, markOf, refuseReset } from "../../core/buffer.js";
import { oneShotsIn } from "../../core/one-shot.js";
import { CLOSED, FAILED, IDLE } from "../../core/position.js";
import { ArrayReader, type Reader } from "../../core/reader.js";
import { MOVES_CURSOR, SPENT } from "../../core/recipe.js";
import { AsyncIteratorReader } from "../sources/iterator-reader.js";
import { closeAllAsync, ignore } from "../support/closing.js";
import { AbortRelay } from "../support/scope.js";
import { ReadingPosition } from "./reading-position.js";
import { NO_VALUE, type Request } from "./request.js";
import { NEXT_OR_END } from "./requests.js";
import { RestReader } from "./rest-reader.js";
import { Scheduler } from "./scheduler.js";

/** Waits for the next read. The readers of a `tee` consume from the buffer meanwhile, so its place is not fixed. */
class Fill implements Request {
  readonly use = "fills";
  readonly arrivals: number;

  constructor(readonly position: AsyncPosition) {
    this.arrivals = position.arrivals;
  }

  get ahead(): number {
    return this.position.arrivals === this.arrivals ? this.position.waiting : NO_VALUE;
  }

  answer(): void {}
}

/** A position whose reader answers later. This half takes orders: to feed, mark, rewind, close and hand over. */
export class AsyncPosition extends ReadingPosition {
  /** How many calls of marks are waiting. */
  private markCalls = 0;
  /** The error of work between two requests, until a request or a close has reported it. */
  private unreported: [unknown] | undefined = undefined;
  private lastFeed: Request | undefined = undefined;

  consume(): Promise<unknown> {
    return this.scheduler.ask(NEXT_OR_END);
  }

  /** Calls that overlap share one read. */
  fill(): Promise<unknown> {
    return this.scheduler.ask(new Fill(this));
  }

  /** Does it after the requests that are waiting, and before any later one. */
  enqueue(action: (position: AsyncPosition) => void, waitsOutside?: boolean): Request {
    const { scheduler } = this;
    const request: Request = { ahead: NO_VALUE, answer: () => action(scheduler.position) };
    scheduler.ask(request, undefined, waitsOutside).catch(ignore);
    return request;
  }

  override feed(value: unknown): void {
    const { last } = this.scheduler.queues;
    super.feed(value, last ? last.request === this.lastFeed : this.fed);
  }

  override offer(value: unknown): void {
    this.lastFeed = this.enqueue((position) => {
      position.fed = [value];
    });
  }

  override mark(): Mark {
    this.checkOwnsSource("mark");
    const { runNumber } = this;
    let mark: Mark | undefined;
    let isReleased = false;
    const later = (action: () => void): void => {
      if (this.runNumber !== runNumber) return;
      this.markCalls++;
      this.enqueue(() => {
        this.markCalls--;
        action();
      });
    };
    const reset = (): void => {
      if (isReleased || this.runNumber !== runNumber) refuseReset();
      this.checkOwnsSource("reset");
      later(() => mark!.reset());
    };
    const release = (): void => {
      isReleased = true;
      later(() => mark!.release());
    };
    later(() => (mark = super.mark()));
    return markOf(reset, release);
  }

  override storedOrEnd(ahead: number): unknown {
    if (this.state === FAILED && ahead >= this.waiting) this.unreported = undefined;
    return super.storedOrEnd(ahead);
  }

  /** Closes the run, calls `between`, and lets the next request open another. */
  restart(between: () => unknown): void {
    this.runNumber++;
    this.enqueue((position) => {
      const reader = position.discard();
      position.consumed = 0;
      const work = async (): Promise<void> => {
        // The error is noted here too, for a close that overtakes this work.
        await position.closeReader(reader, undefined, (error) => (position.unreported ??= [error]));
        await between();
      };
      position.runBetweenRequests(work, IDLE);
    }, true);
  }

  /** For a close from inside. It resolves at once, since the request that it follows waits for the block that awaits it. */
  closeAfterAnswer(close: () => Promise<void>): Promise<void> {
    if (this.isReading) this.reader?.interrupt?.();
    this.scheduler.postpone(() => {
      const closing = close();
      this.runBetweenRequests(() => closing, CLOSED);
    });
    return Promise.resolve();
  }

  /** Requests that are still waiting get the end. */
  async close(reason?: unknown): Promise<void> {
    const reader = this.discard();
    this.runNumber++;
    this.markCalls = 0;
    this.scheduler.endAll();
    await this.closeReader(reader, reason);
    const { unreported } = this;
    this.unreported = undefined;
    if (unreported) throw unreported[0];
  }

  async failWith(error: unknown): Promise<void> {
    if (this.isOver) return;
    const closing = this.closeReader(this.finish(FAILED, error));
    this.scheduler.overtake();
    this.scheduler.serve();
    await closing;
  }

  /** If the work fails, so does the next request or close. */
  private runBetweenRequests(work: () => unknown, state: typeof IDLE | typeof CLOSED): void {
    const attempt = async (): Promise<[unknown] | undefined> => {
      try {
        await work();
      } catch (error) {
        return [error];
      }
    };
    this.waitFor(attempt, (position, failure) => {
      position.unreported ??= failure;
      position.state = position.unreported ? FAILED : state;
      position.result = position.unreported?.[0];
    });
  }

  /** A second call waits for the first to finish, but does not repeat its error. */
  private closeReader(
    reader: Reader | undefined,
    reason?: unknown,
    onError: (error: unknown) => void = ignore,
  ): unknown {
    if (!reader) return this.closing;
    const closing = closeAllAsync([reader], reason);
    this.closing = closing.catch(onError);
    return closing;
  }

  override borrow(close: (reason: unknown) => unknown = ignore): Reader {
    return new RestReader(() => this.scheduler, close);
  }

  private get isBusy(): boolean {
    return this.isReading || this.scheduler.isBusy;
  }

  /** Requests that are waiting count as values read ahead: a pass comes after them. */
  override handOver(): Reader | undefined {
    const { recipe } = this;
    if (this.scheduler.hasPostponed) return undefined;
    if (!this.isBusy) return super.handOver();
    if (recipe.flags & SPENT || oneShotsIn(recipe).length) return this.surrender();
    return recipe.flags & MOVES_CURSOR ? this.borrow() : undefined;
  }

  protected surrender(): Reader {
    const { reader, scheduler } = this;
    const isBare = reader instanceof AsyncIteratorReader && !this.isBusy && !this.waiting && !this.fed;
    this.runNumber++;
    // A mark knows only this position.
    if (this.markCalls) this.enqueue((position) => position === this && this.moveRunAway(), true);
    else this.moveRunAway();
    if (isBare) return reader;
    const restReader = new RestReader(
      () => scheduler,
      (reason) => scheduler.position.close(reason),
    );
    return Object.assign(restReader, { split: () => scheduler.position.split() });
  }

  /** Moves the run, its values and the requests that wait to a new position, and starts afresh. */
  private moveRunAway(): void {
    this.scheduler.position = Object.assign(new AsyncPosition(this.recipe), this, { marks: undefined });
    this.scheduler = new Scheduler(this);
    this.discard();
    this.state = IDLE;
    this.result = undefined;
  }

  private split(): object[] | undefined {
    const { scope } = this;
    if (!this.reader || this.isBusy || this.arities || this.fed) return undefined;
    const unread: unknown[] = [];
    while (this.waiting) unread.push(this.takeStored());
    return [this.discard()!, new ArrayReader(unread), new AbortRelay(scope!)];
  }
}
