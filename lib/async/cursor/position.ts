import { type Mark, markOf, refuseReset } from "../../core/buffer.js";
import { oneShotsIn } from "../../core/one-shot.js";
import { CLOSED, ENDED, type Ending, FAILED, IDLE, Position, RUNNING } from "../../core/position.js";
import { ArrayReader, isEnd, isSkip, type Reader } from "../../core/reader.js";
import { MOVES_CURSOR, SPENT } from "../../core/recipe.js";
import { briefly, closeAllAsync, closeQuietlyAsync, ignore } from "../support/closing.js";
import { openAsyncOwn, openAsyncPass } from "../run/flow.js";
import { RestReader } from "./rest-reader.js";
import { AsyncIteratorReader, puller } from "../sources/reader.js";
import { Adoption, type Scope } from "../support/scope.js";
import type { Step } from "./request.js";
import { Scheduler } from "./scheduler.js";

/** Consumes the value that a step was given, unless that is the end. */
export function consume(value: unknown, position: Position): unknown {
  return isEnd(value) ? value : position.takeStored();
}

const TAKE: Step = { ahead: 0, use: "takes", givesValue: true, finish: consume };

/** Waits for the next read. The readers of a `tee` consume from the buffer meanwhile, so its place is not fixed. */
class Fill implements Step {
  readonly use = "fills";
  readonly arrivals: number;

  constructor(readonly position: AsyncPosition) {
    this.arrivals = position.arrivals;
  }

  get ahead(): number {
    return this.position.arrivals === this.arrivals ? this.position.waiting : -1;
  }

  finish(): void {}
}

/** A position whose reader answers later. A value that no call takes at once lands in the buffer, so none is lost. */
export class AsyncPosition extends Position {
  steps: Scheduler<AsyncPosition> = new Scheduler<AsyncPosition>(this);
  /** Counts the events that end every mark, as they are asked for rather than in their turn. */
  era = 0;
  isAborted = false;
  /** How many values were stored from inside the read that is under way. They follow the value of that read. */
  storedInside = 0;
  private waitingBeforeRead = 0;
  /** What a read from inside has thrown. It ends the run once the outer read is done. */
  private failure: [unknown] | undefined = undefined;
  /** How many reads have come back. */
  arrivals = 0;
  /** How many calls of marks are waiting for their turn. */
  private markCalls = 0;
  private scope: Scope | undefined = undefined;
  private pullOnce: (fed: unknown) => void = ignore;
  private closing: Promise<unknown> | undefined = undefined;
  /** The error of work between steps, until a step or a close has reported it. */
  private unreported: [unknown] | undefined = undefined;
  private lastFeed: Step | undefined = undefined;

  get isReading(): boolean {
    return this.state === RUNNING;
  }

  consume(): Promise<unknown> {
    return this.steps.ask(TAKE);
  }

  /** Calls that overlap share one read. */
  fill(): Promise<unknown> {
    return this.steps.ask(new Fill(this));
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
    const { reader, steps, storedInside } = this;
    if (this.failure) throw this.failure[0];
    this.checkRoom();
    const resume = this.marks ? undefined : reader?.pause?.(isPeek);
    if (!resume) return undefined;
    const receive = (value: unknown): boolean => {
      const { position } = steps;
      if (position.reader === reader && !isEnd(value) && !isSkip(value)) {
        position.arity = reader!.arity;
        position.keep(value, position.storedInside++ - storedInside);
      }
      return isEnd(value);
    };
    const fail = (error: unknown): boolean => {
      if (steps.position.reader === reader) steps.position.failure ??= [error];
      return false;
    };
    return (reader!.pull(this.takeFeed()) as Promise<unknown>).then(receive, fail).finally(resume);
  }

  /** Adds the value that was read last, in front of the last `before` values. */
  override keep(value: unknown, before = 0): void {
    super.keep(value);
    if (before === 0) return;
    const last = this.end - 1;
    const index = Math.max(last - before, this.at);
    for (const list of [this.kept, this.arities]) list?.splice(index, 0, list.splice(last, 1)[0]);
  }

  /** What a block puts back follows the value that the block has in hand, unless it came before that. */
  override putBack(values: readonly unknown[]): void {
    if (!this.steps.isInRead || this.waitingBeforeRead) return super.putBack(values);
    this.arity = 1;
    this.consumed -= values.length;
    for (let at = values.length; at-- > 0;) this.keep(values[at], this.storedInside++);
  }

  /** Its callbacks reach the position through the queue, since a pass may take the run over while they wait. */
  private open(): void {
    const { steps, recipe } = this;
    const scope: Scope = (this.scope = { abort: (reason) => steps.position.onAbort(reason), host: steps });
    const isCurrent = (): boolean => steps.position.scope === scope && steps.position.state === RUNNING;
    const fail = (error: unknown): void => void (isCurrent() && steps.position.fail(error));
    let reader: Reader;
    try {
      reader = this.isPass ? openAsyncPass(recipe, scope) : openAsyncOwn(recipe, scope);
    } catch (error) {
      return fail(error);
    }
    const { position } = steps;
    // The function that makes the source may itself have closed the cursor, or aborted it.
    if (!isCurrent()) return void (position.closing = closeQuietlyAsync(reader));
    position.reader = reader;
    const receive = (value: unknown): void => void (isCurrent() && steps.position.arrive(value, reader));
    position.pullOnce = puller(reader, receive, fail, steps);
    position.pullOnce(undefined);
  }

  private arrive(value: unknown, reader: Reader): void {
    if (isEnd(value)) this.finish(ENDED, reader.result);
    else {
      this.state = IDLE;
      this.arity = reader.arity;
      this.arrivals++;
      if (!isSkip(value)) {
        const isNext = !this.waiting && !this.storedInside && !this.marks && !this.failure;
        if (isNext && this.steps.deliver(value)) return;
        this.keep(value, this.storedInside);
      }
      this.storedInside = 0;
      if (this.failure !== undefined) this.fail(this.failure[0]);
    }
    this.steps.serve();
  }

  /** Holds up every call until the work is done, and then calls `then`, unless a close or an abort came first. */
  private waitFor<T>(start: () => Promise<T>, then: (position: AsyncPosition, outcome: T) => void = ignore): void {
    const { steps } = this;
    // Held first: the work runs the user's code, which may call the cursor.
    steps.hold(start);
    void start().then((outcome) => {
      if (!steps.release(start)) return;
      then(steps.position, outcome);
      steps.serve();
    });
  }

  private fail(error: unknown): void {
    // What the block that failed had looked at must not take the place of its value.
    this.waiting -= Math.min(this.storedInside, this.end - this.at);
    const reader = this.finish(FAILED, error);
    this.waitFor(() => (this.closing = closeQuietlyAsync(reader)));
  }

  private onAbort(reason: unknown): void {
    const reader = this.discard();
    this.finish(FAILED, reason);
    this.era++;
    this.isAborted = true;
    this.steps.overtake();
    this.waitFor(() => briefly((this.closing = closeQuietlyAsync(reader, reason))));
  }

  protected override finish(state: Ending, result: unknown): Reader | undefined {
    this.scope = this.failure = undefined;
    this.pullOnce = ignore;
    this.storedInside = 0;
    this.isAborted = false;
    return super.finish(state, result);
  }

  /** Does it after the calls that are waiting, and before any later one. */
  inTurn(action: (position: AsyncPosition) => void, waitsOutside?: boolean): Step {
    const { steps } = this;
    const step: Step = { ahead: -1, finish: () => action(steps.position) };
    steps.ask(step, undefined, waitsOutside).catch(ignore);
    return step;
  }

  override feed(value: unknown): void {
    const { last } = this.steps;
    super.feed(value, last ? last === this.lastFeed : this.fed);
  }

  override offer(value: unknown): void {
    this.lastFeed = this.inTurn((position) => (position.fed = [value]));
  }

  override mark(): Mark {
    const { era } = this;
    let mark: Mark | undefined;
    let isReleased = false;
    const later = (action: () => void): void => {
      if (this.era !== era) return;
      this.markCalls++;
      this.inTurn(() => (this.markCalls--, action()));
    };
    later(() => (mark = super.mark()));
    return markOf(
      () => (isReleased || this.era !== era ? refuseReset() : later(() => mark!.reset())),
      () => ((isReleased = true), later(() => mark!.release())),
    );
  }

  /** Holds up every call until the work is done. If that fails, so does the next step or close. */
  private runBetweenSteps(work: () => unknown, state: typeof IDLE | typeof CLOSED): void {
    const attempt = async (): Promise<[unknown] | undefined> => {
      try {
        await work();
      } catch (error) {
        return [error];
      }
    };
    this.waitFor(attempt, (position, errors) => {
      const failure = (position.unreported ??= errors);
      position.state = failure ? FAILED : state;
      position.result = failure?.[0];
    });
  }

  override storedOrEnd(ahead: number): unknown {
    if (this.state === FAILED && ahead >= this.waiting) this.unreported = undefined;
    return super.storedOrEnd(ahead);
  }

  /** Closes the run, calls `between`, and lets the next step open another. */
  restart(between: () => unknown): void {
    this.era++;
    this.inTurn((position) => {
      const reader = position.discard();
      position.consumed = 0;
      // Noted here too, for a close that overtakes it.
      const note = (error: unknown): void => void (position.unreported ??= [error]);
      position.runBetweenSteps(async () => (await position.shut(reader, undefined, note), between()), IDLE);
    }, true);
  }

  /** For a close from inside a step. It resolves at once, since the block that awaits it holds that step up. */
  closeAfterStep(close: () => Promise<void>): Promise<void> {
    if (this.isReading) this.reader?.interrupt?.();
    this.steps.afterStep(() => {
      const closing = close();
      this.runBetweenSteps(() => closing, CLOSED);
    });
    return Promise.resolve();
  }

  /** Calls that are still waiting get the end. */
  async close(reason?: unknown): Promise<void> {
    const reader = this.discard();
    this.era++;
    this.markCalls = 0;
    this.steps.endAll();
    await this.shut(reader, reason);
    const { unreported } = this;
    this.unreported = undefined;
    if (unreported) throw unreported[0];
  }

  async failWith(error: unknown): Promise<void> {
    if (this.isOver) return;
    const closing = this.shut(this.finish(FAILED, error));
    this.steps.overtake();
    this.steps.serve();
    await closing;
  }

  /** A second call waits for the first to finish, but does not repeat its error. */
  private shut(reader: Reader | undefined, reason?: unknown, onError: (error: unknown) => void = ignore): unknown {
    if (!reader) return this.closing;
    const closing = closeAllAsync([reader], reason);
    this.closing = closing.catch(onError);
    return closing;
  }

  override borrow(close: (reason: unknown) => unknown = ignore): Reader {
    return new RestReader(() => this.steps, close);
  }

  private get isBusy(): boolean {
    return this.state === RUNNING || this.steps.isBusy;
  }

  /** Calls that are waiting count as values read ahead: a pass comes after them. */
  override handOver(): Reader | undefined {
    const { recipe } = this;
    if (this.steps.isClosing) return undefined;
    if (!this.isBusy) return super.handOver();
    if (recipe.flags & SPENT || oneShotsIn(recipe).length) return this.surrender();
    return recipe.flags & MOVES_CURSOR ? this.borrow() : undefined;
  }

  protected surrender(): Reader {
    const { reader, steps } = this;
    const isBare = reader instanceof AsyncIteratorReader && !this.isBusy && !this.waiting && !this.fed;
    this.era++;
    // A mark knows only this position.
    if (this.markCalls) this.inTurn((position) => position === this && this.bequeath(), true);
    else this.bequeath();
    if (isBare) return reader;
    const restReader = new RestReader(
      () => steps,
      (reason) => steps.position.close(reason),
    );
    return Object.assign(restReader, { split: () => steps.position.split() });
  }

  /** Moves the run, its values and the calls that wait to a new position, and starts afresh. */
  private bequeath(): void {
    this.steps.position = Object.assign(new AsyncPosition(this.recipe), this, { marks: undefined });
    this.steps = new Scheduler<AsyncPosition>(this);
    this.discard();
    this.state = IDLE;
    this.result = undefined;
  }

  private split(): object[] | undefined {
    const { scope } = this;
    if (!this.reader || this.isBusy || this.arities || this.fed) return undefined;
    const unread: unknown[] = [];
    while (this.waiting) unread.push(this.takeStored());
    return [this.discard()!, new ArrayReader(unread), new Adoption(scope!)];
  }
}
