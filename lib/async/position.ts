import { type Mark, Place, refuseReset } from "../core/buffer.js";
import { oneShotsIn } from "../core/one-shot.js";
import { ENDED, type Ending, FAILED, IDLE, Position, RUNNING } from "../core/position.js";
import { ArrayReader, isEnd, type Reader } from "../core/reader.js";
import { MOVES_CURSOR, SPENT } from "../core/recipe.js";
import { briefly, closeAllAsync, closeQuietlyAsync, ignore } from "./closing.js";
import { openAsyncOwn, openAsyncPass } from "./flow.js";
import { Loan } from "./loan.js";
import { AsyncIteratorReader, puller } from "./reader.js";
import { Adoption, type Scope } from "./scope.js";
import { type Step, StepQueue } from "./steps.js";

/** Consumes the value that a step was given, unless that is the end. */
export function consume(value: unknown, position: Position): unknown {
  return isEnd(value) ? value : position.shift();
}

const TAKE: Step = { ahead: 0, finish: consume };

/** A position whose reader answers later. Every value lands in the buffer first, whether or not anybody still waits. */
export class AsyncPosition extends Position {
  steps = new StepQueue(this);
  /** Counts the events that end every mark, as they are asked for rather than in their turn. */
  private era = 0;
  private scope: Scope | undefined = undefined;
  private pullOnce: (fed: unknown) => void = ignore;
  private filling: [Promise<void>, () => void] | undefined = undefined;
  private closing: Promise<unknown> | undefined = undefined;
  private lastFeed: Step | undefined = undefined;

  take(): Promise<unknown> {
    return this.steps.ask(TAKE);
  }

  fill(): Promise<void> {
    if (this.filling) return this.filling[0];
    let resolve = ignore;
    const filled = new Promise<void>((done) => (resolve = done));
    this.filling = [filled, resolve];
    this.start();
    return filled;
  }

  /** Starts to read one more value into the buffer, unless one is on its way. */
  read(): void {
    if (this.state !== IDLE) return;
    this.checkRoom();
    this.start();
  }

  private start(): void {
    if (this.state !== IDLE) return;
    this.state = RUNNING;
    if (this.reader !== undefined) this.pullOnce(this.takeFeed());
    else this.open();
  }

  /** Its callbacks reach the position through the queue, since a pass may take the run over while they wait. */
  private open(): void {
    const { steps, recipe } = this;
    const scope: Scope = (this.scope = { abort: (reason) => steps.position.onAbort(reason) });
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
    position.pullOnce = puller(reader, (value) => void (isCurrent() && steps.position.arrive(value, reader)), fail);
    position.pullOnce(undefined);
  }

  private arrive(value: unknown, reader: Reader): void {
    if (isEnd(value)) this.finish(ENDED, reader.result);
    else {
      this.state = IDLE;
      this.arity = reader.arity;
      this.store(value);
    }
    this.wake();
  }

  private wake(): void {
    if (this.filling !== undefined) {
      this.filling[1]();
      this.filling = undefined;
    }
    this.steps.serve();
  }

  /** Holds up every call until the work is done, and then calls `then`, unless a close or an abort came first. */
  private waitFor(work: Promise<unknown>, then: (position: AsyncPosition, outcome: unknown) => void = ignore): void {
    const { steps } = this;
    steps.pause(work);
    void work.then((outcome) => {
      if (!steps.isPausedBy(work)) return;
      then(steps.position, outcome);
      steps.resume(work);
      if (steps.position.isOver) steps.position.wake();
    });
  }

  private fail(error: unknown): void {
    this.waitFor((this.closing = closeQuietlyAsync(this.finish(FAILED, error))));
  }

  private onAbort(reason: unknown): void {
    const reader = this.drop();
    this.finish(FAILED, reason);
    this.era++;
    // Set first: closing runs the user's code, which may call the cursor.
    this.steps.pause(this);
    this.waitFor(briefly((this.closing = closeQuietlyAsync(reader, reason))));
  }

  protected override finish(state: Ending, result: unknown): Reader | undefined {
    this.scope = undefined;
    this.pullOnce = ignore;
    return super.finish(state, result);
  }

  /** Does it after the calls that are waiting, and before any later one. */
  inTurn(action: (position: AsyncPosition) => void): Step {
    const step: Step = { ahead: -1, finish: (_, position) => action(position) };
    this.steps.ask(step).catch(ignore);
    return step;
  }

  protected override get isFed(): boolean {
    const { last } = this.steps;
    return last ? last === this.lastFeed : super.isFed;
  }

  override offer(value: unknown): void {
    this.lastFeed = this.inTurn((position) => (position.fed = [value]));
  }

  override mark(): Mark {
    const { era } = this;
    let mark: Mark | undefined;
    let isReleased = false;
    this.inTurn((position) => (mark = position === this ? super.mark() : undefined));
    const { steps } = this;
    const later = (action: () => void): unknown => steps.position.inTurn(action);
    return new Place(
      () => void (isReleased || this.era !== era ? refuseReset() : later(() => mark?.reset())),
      () => void ((isReleased = true), later(() => mark?.release())),
    ) as Mark;
  }

  /** Closes the run, calls `between`, and lets the next step open another. If either fails, that step rejects. */
  restart(between: () => unknown): void {
    this.era++;
    this.inTurn((position) => {
      const reader = position.drop();
      // Closing runs the user's code, which must find the calls held up already.
      position.steps.pause(position);
      const failure = Promise.resolve(position.shut(reader))
        .then(between)
        .then(ignore, (error: unknown) => [error]);
      position.waitFor(failure, (position, errors) => {
        position.state = errors ? FAILED : IDLE;
        position.result = (errors as unknown[] | undefined)?.[0];
      });
    });
  }

  /** Calls that are still waiting get the end. */
  async close(reason?: unknown): Promise<void> {
    const reader = this.drop();
    this.era++;
    this.steps.endAll();
    this.wake();
    await this.shut(reader, reason);
  }

  async abort(error: unknown): Promise<void> {
    if (this.isOver) return;
    const closing = this.shut(this.finish(FAILED, error));
    this.wake();
    await closing;
  }

  /** A second call waits for the first to finish, but does not repeat its error. */
  private shut(reader: Reader | undefined, reason?: unknown): Promise<unknown> | undefined {
    if (!reader) return this.closing;
    const closing = closeAllAsync([reader], reason);
    this.closing = closing.catch(ignore);
    return closing;
  }

  override borrow(close: (reason: unknown) => unknown = ignore): Reader {
    return new Loan(this, close);
  }

  private get isBusy(): boolean {
    return this.state === RUNNING || this.steps.isBusy;
  }

  /** Calls that are waiting count as values read ahead: a pass comes after them. */
  override handOver(): Reader | undefined {
    const { recipe } = this;
    if (!this.isBusy) return super.handOver();
    if (recipe.flags & SPENT || oneShotsIn(recipe).length) return this.surrender();
    return recipe.flags & MOVES_CURSOR ? this.borrow() : undefined;
  }

  protected surrender(): Reader {
    const { reader, steps } = this;
    const isBare = reader instanceof AsyncIteratorReader && !this.isBusy && !this.waiting && !this.fed;
    const heir = (steps.position = Object.assign(new AsyncPosition(this.recipe), this));
    heir.marks = undefined;
    this.steps = new StepQueue(this);
    this.drop();
    this.era++;
    this.state = IDLE;
    this.result = undefined;
    if (isBare) return reader;
    return Object.assign(new Loan(heir, (reason) => heir.close(reason)), { split: () => heir.split() });
  }

  private split(): object[] | undefined {
    const { scope } = this;
    if (!this.reader || this.isBusy || this.arities || this.fed) return undefined;
    const unread: unknown[] = [];
    while (this.waiting) unread.push(this.shift());
    return [this.drop()!, new ArrayReader(unread), new Adoption(scope!)];
  }
}
