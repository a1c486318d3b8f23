import { END, isEnd } from "../../core/reader.js";
import { isThenable } from "../../core/show.js";
import { addAwaiters, claimTrace } from "../support/trace.js";
import { QueueStack } from "./queue-stack.js";
import { AGAIN, NO_VALUE, type Request, type ScheduledPosition } from "./request.js";
import { type Caller, type RequestQueue, WaitingRequest } from "./request-queue.js";

/** Blocks that each look ahead lie inside one another, and over an endless source would never stop. */
const MOST_QUEUES = 10_000;

const verdictOn = ({ predicate }: Request, value: unknown): unknown => predicate!(value);

/** Answers the requests that wait on a position, in the order that they were made. Only a close or an abort goes ahead. */
export class Scheduler<P extends ScheduledPosition = ScheduledPosition> {
  readonly queues = new QueueStack(() => this.serve());
  /** Stands for work, such as closing, that every queue is waiting on. */
  busyWith: object | undefined = undefined;
  /** What a close from inside has left to do, and whether the request that it interrupted is out of the way. */
  private postponed: { action: () => void; isDue: boolean } | undefined = undefined;

  /** A pass that takes over from a cursor takes its scheduler too, so work in flight finds its position here. */
  constructor(public position: P) {}

  get isBusy(): boolean {
    const { last, top, root } = this.queues;
    return last !== undefined || top !== root || (this.busyWith ?? root.busyWith) !== undefined;
  }

  get hasPostponed(): boolean {
    return this.postponed !== undefined;
  }

  /** With `waitsOutside`, a request from inside does not go ahead of the one that is being answered. */
  ask(request: Request, caller?: Caller, waitsOutside = false): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { queues } = this;
      const waiting = new WaitingRequest(request, caller, resolve, reject);
      if (queues.isInside && !waitsOutside) return queues.pushInside(waiting);
      queues.root.push(waiting);
      this.serve();
    });
  }

  /** Does it once the request that is being answered has its answer, or the read for that has dropped its value. */
  postpone(action: () => void): void {
    this.postponed = { action, isDue: this.postponed?.isDue ?? false };
  }

  /** Answers requests until one has to wait, and starts the read that it needs. */
  serve(): void {
    const { queues } = this;
    while ((this.busyWith ?? queues.top.busyWith) === undefined) {
      const queue = queues.top;
      // What a block has looked at must wait for the block's own value.
      if (!queue.isInRead && this.position.storedInside > 0) return;
      const isRoot = queue === queues.root;
      if (isRoot && this.postponed?.isDue) return this.runPostponed();
      const waiting = queue.first;
      const isAnswered = waiting !== undefined && this.tryToAnswer(queue, waiting);
      if (!isAnswered && queue.busyWith !== undefined) return;
      if (isRoot && this.postponed) this.postponed.isDue = isAnswered || !this.position.isReading;
      if (isAnswered || (isRoot && this.postponed?.isDue)) continue;
      if (queue.leave !== undefined) queues.pop();
      else if (waiting === undefined) return;
      else {
        try {
          return this.startRead(queue, waiting.request);
        } catch (error) {
          this.refuse(queue, error);
        }
      }
    }
  }

  /** Lets the queue that was busy with this work carry on. */
  resume(work: object): void {
    if (this.queues.free(work)) this.serve();
  }

  /** Ends `busyWith`. Gives false if a close or an abort has overtaken the work. */
  release(work: object): boolean {
    if (this.busyWith !== work) return false;
    this.busyWith = undefined;
    return true;
  }

  /** Stops waiting for blocks and predicates, since their run is over. */
  overtake(): void {
    this.queues.flatten();
    this.busyWith = this.postponed = undefined;
  }

  /** Gives the end to every request. */
  endAll(): void {
    this.overtake();
    const { root } = this.queues;
    while (root.first) this.giveEnd(root.first);
  }

  /** Gives the end to the requests of one caller, which then consume nothing. */
  withdraw(caller: Caller): void {
    this.queues.free(caller);
    for (const waiting of caller) {
      this.queues.free(waiting);
      this.giveEnd(waiting);
    }
    this.serve();
  }

  private runPostponed(): void {
    const { action } = this.postponed!;
    this.postponed = undefined;
    action();
  }

  private giveEnd(waiting: WaitingRequest): void {
    const { request, resolve, reject } = waiting;
    waiting.queue!.remove(waiting);
    try {
      resolve(request.ahead === NO_VALUE ? undefined : request.answer(END, this.position, undefined));
    } catch (error) {
      reject(error);
    }
  }

  /** Gives false if the request has to wait: for a value, or for its predicate. */
  private tryToAnswer(queue: RequestQueue, waiting: WaitingRequest): boolean {
    const { position } = this;
    const { request } = waiting;
    const { ahead } = request;
    try {
      for (;;) {
        const isMissing = position.waiting <= ahead;
        if (isMissing && !position.isOver && !queue.hasEnded) return false;
        let value: unknown;
        if (ahead !== NO_VALUE) value = isMissing && queue.hasEnded ? END : position.storedOrEnd(ahead);
        if (request.predicate !== undefined && !isEnd(value) && !waiting.verdict) {
          if (this.askPredicate(queue, waiting, value)) continue;
          return queue.first !== waiting;
        }
        const answer = request.answer(value, position, waiting.verdict?.[0]);
        waiting.verdict = undefined;
        if (answer === AGAIN) continue;
        if (request.use === "reserves" && !isEnd(value)) queue.busyWith = waiting.caller;
        // Closing a run, which a request may do, calls code that may close the cursor.
        if (queue.first === waiting) this.settleFirst(queue, waiting.resolve, answer);
        return true;
      }
    } catch (error) {
      this.refuse(queue, error);
      return true;
    }
  }

  /** Gives true if the verdict is there at once. */
  private askPredicate(queue: RequestQueue, waiting: WaitingRequest, value: unknown): boolean {
    queue.busyWith = waiting;
    const conclude = (hasFailed: boolean, outcome: unknown): boolean => {
      if (queue.busyWith !== waiting) return false;
      queue.busyWith = undefined;
      if (hasFailed) this.refuse(queue, outcome);
      else waiting.verdict = [outcome];
      return !hasFailed;
    };
    const concludeLater = (hasFailed: boolean) => (outcome: unknown) => {
      conclude(hasFailed, outcome);
      this.serve();
    };
    try {
      const verdict = this.queues.call(verdictOn, waiting.request, value, queue.isInRead);
      if (!isThenable(verdict)) return conclude(false, verdict);
      Promise.resolve(verdict).then(concludeLater(false), concludeLater(true));
      return false;
    } catch (error) {
      return conclude(true, error);
    }
  }

  private startRead(queue: RequestQueue, { use }: Request): void {
    if (!queue.isInRead) return this.position.read();
    const mayRead = use !== "fills" && queue.depth <= MOST_QUEUES;
    const reading = mayRead ? this.position.readInside(use === undefined) : undefined;
    if (!reading) return queue.refuseIfStuck(() => this.serve());
    queue.busyWith = reading;
    void reading.then((hasEnded) => {
      queue.hasEnded = hasEnded;
      this.resume(reading);
    });
  }

  /** Rejects the first request. */
  private refuse(queue: RequestQueue, error: unknown): void {
    const { request, resolve, reject } = queue.first!;
    request.undo?.(this.position);
    const isForUser = queue === this.queues.root && request.use !== "reserves" && request.use !== "fills";
    if (!isForUser || this.busyWith || !claimTrace(error)) return this.settleFirst(queue, reject, error);
    // The trace is taken in a job that is chained to the user's promise. Later requests wait for that job.
    const rejectWithTrace = (): void => {
      addAwaiters(error);
      reject(error);
      if (this.release(reject)) this.serve();
    };
    this.busyWith = reject;
    this.settleFirst(queue, () => void Promise.resolve().then(rejectWithTrace).then(resolve), error);
  }

  private settleFirst(queue: RequestQueue, settle: (outcome: unknown) => void, outcome: unknown): void {
    queue.remove(queue.first!);
    queue.hasEnded = false;
    if (queue === this.queues.root) settle(outcome);
    else this.queues.settleInside(queue, settle.bind(undefined, outcome));
  }
}
