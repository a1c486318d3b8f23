import { END, isEnd, isSkip, SKIP } from "../../core/reader.js";
import { isThenable } from "../../core/show.js";
import { Line } from "./waiting-calls.js";
import type { Host } from "../support/scope.js";
import { AGAIN, Request, type Step, type Stepped } from "./request.js";
import { addAwaiters, claimTrace } from "../support/trace.js";

/** Blocks that each look ahead lie inside one another, and over an endless source would never stop. */
const MOST_LINES = 10_000;

/** Fake timers can replace `queueMicrotask`. */
const soon = (action: () => void): void => void Promise.resolve().then(action);

const judgeOf = ({ judge }: Step, value: unknown): unknown => judge!(value);

/**
 * The calls that wait on a position, answered in the order that they were made. Only a close or an abort goes ahead.
 * It has no `#` methods, each call of which costs V8 a check.
 */
export class Scheduler<P extends Stepped = Stepped> implements Host {
  readonly #root = new Line(undefined, false);
  /** The innermost line, which is the only one that is served. */
  #top = this.#root;
  /** How many pieces of the user's code that this position has called are running. */
  #depth = 0;
  /** The calls that they have made. */
  #inside: Line | undefined;
  /** Stands for the closing that holds up every line. */
  #hold: object | undefined;
  #afterStep: (() => void) | undefined;
  #isStepOver = false;

  /** A pass that takes over from a cursor takes its queue too, so work in flight finds its position here. */
  constructor(public position: P) {}

  get isBusy(): boolean {
    return this.last !== undefined || this.#top !== this.#root || !!(this.#hold ?? this.#root.pause);
  }

  /** The call that is being made comes from a block, a predicate or a generator of this very run. */
  get isInside(): boolean {
    return this.#depth > 0;
  }

  /** The call that is being answered came from inside the read that is under way. */
  get isInRead(): boolean {
    return this.#top.isInRead;
  }

  /** A close from inside is waiting for the step to end. */
  get isClosing(): boolean {
    return this.#afterStep !== undefined;
  }

  get last(): Step | undefined {
    return (this.#inside?.last ?? this.#root.last)?.step;
  }

  /** `owner` is who may withdraw the call. With `waitsOutside`, it never goes ahead of the step that is running. */
  ask(step: Step, owner?: object, waitsOutside = false): Promise<unknown> {
    if (this.isAtHand(step)) {
      const { position } = this;
      return Promise.resolve(step.finish(position.stored(step.ahead), position, undefined));
    }
    return new Promise((resolve, reject) => {
      const request = new Request(step, owner, resolve, reject);
      if (this.#depth > 0 && !waitsOutside) return (this.#inside ??= new Line(undefined, false)).push(request);
      const { waiting, isOver } = this.position;
      const needsRead = step.ahead >= waiting && !isOver && this.isClear && !this.#root.size;
      this.#root.push(request);
      if (!needsRead || this.startRead(this.#root, request)) this.serve();
    });
  }

  /** Nothing holds up the callers' line, or goes before it. */
  private get isClear(): boolean {
    return this.#top === this.#root && (this.#hold ?? this.#root.pause ?? this.#afterStep) === undefined;
  }

  /** Gives a value that has just been read to the first call, if that would only take it. Says whether it did. */
  deliver(value: unknown): boolean {
    const root = this.#root;
    if (!root.first?.step.givesValue || !this.isClear) return false;
    this.position.consumed++;
    root.shift()!.resolve(value);
    if (root.size) this.serve();
    return true;
  }

  /** Whether it can be answered without a place in the line, as `next` after `hasNext` can. */
  private isAtHand({ ahead, judge, use }: Step): boolean {
    const { position } = this;
    if (ahead < 0 || ahead >= position.waiting || judge !== undefined || use === "reserves") return false;
    return this.#depth === 0 && !position.isReading && this.isClear && this.last === undefined;
  }

  /** Does it once the step that is running has its answer, or has dropped its value. */
  afterStep(action: () => void): void {
    this.#afterStep = action;
  }

  serve(): void {
    for (let line; this.#hold === undefined && (line = this.#top).pause === undefined;) {
      // What a block has looked at must wait for the block's own value.
      if (!line.isInRead && this.position.storedInside > 0) return;
      const isRoot = line === this.#root;
      if (isRoot && this.#isStepOver) return this.runAfterStep();
      const request = line.first;
      const isAnswered = request !== undefined && this.answer(line, request);
      if (!isAnswered && line.pause !== undefined) return;
      if (isRoot && this.#afterStep !== undefined) this.#isStepOver = isAnswered || !this.position.isReading;
      if (isAnswered || (isRoot && this.#isStepOver)) continue;
      if (line.leave !== undefined) this.pop();
      else if (request === undefined || !this.startRead(line, request)) return;
    }
  }

  private runAfterStep(): void {
    const action = this.#afterStep!;
    this.#afterStep = undefined;
    this.#isStepOver = false;
    action();
  }

  /** Gives false if the call has to wait: for a value, or for its verdict. */
  private answer(line: Line, request: Request): boolean {
    const { position } = this;
    const { step } = request;
    const { ahead } = step;
    try {
      for (;;) {
        const isMissing = position.waiting <= ahead;
        if (isMissing && !position.isOver && !line.hasEnded) return false;
        const value = ahead < 0 ? undefined : isMissing && line.hasEnded ? END : position.storedOrEnd(ahead);
        if (step.judge !== undefined && !isEnd(value) && isSkip(request.verdict)) {
          if (this.judge(line, request, value)) continue;
          return line.first !== request;
        }
        const answer = step.finish(value, position, request.verdict);
        request.verdict = SKIP;
        if (answer === AGAIN) continue;
        if (step.use === "reserves" && !isEnd(value)) line.pause = request.owner;
        // Closing a run, which a step may do, calls code that may close the cursor.
        if (line.first === request) this.settle(line, request.resolve, answer);
        return true;
      }
    } catch (error) {
      this.refuse(line, error);
      return true;
    }
  }

  private refuse(line: Line, error: unknown): void {
    const { step, resolve, reject } = line.first!;
    step.undo?.(this.position);
    const isForCaller = line === this.#root && step.use !== "reserves" && step.use !== "fills";
    if (!isForCaller || this.#hold || !claimTrace(error)) return this.settle(line, reject, error);
    // Later calls wait for one job, which is chained to the caller's promise.
    const rejectWithTrace = (): void => {
      addAwaiters(error);
      reject(error);
      if (this.release(reject)) this.serve();
    };
    this.hold(reject);
    this.settle(line, () => void Promise.resolve().then(rejectWithTrace).then(resolve), error);
  }

  /** Answers the first call. A block that awaits the answer resumes between two microtasks of ours, still inside. */
  private settle(line: Line, settle: (outcome: unknown) => void, outcome: unknown): void {
    line.shift();
    line.hasEnded = false;
    if (line === this.#root) return settle(outcome);
    soon(() => this.#depth++);
    settle(outcome);
    soon(() => {
      this.#depth--;
      this.admit(line.isOpen ? line : this.#root);
      this.serve();
    });
  }

  /** Gives true if the verdict is there at once. */
  private judge(line: Line, request: Request, value: unknown): boolean {
    line.pause = request;
    const conclude = (isRefused: boolean, outcome: unknown): boolean => {
      if (line.pause !== request) return false;
      line.pause = undefined;
      if (isRefused) this.refuse(line, outcome);
      else request.verdict = outcome;
      return !isRefused;
    };
    try {
      const verdict = this.call(judgeOf, request.step, value, line.isInRead);
      if (!isThenable(verdict)) return conclude(false, verdict);
      Promise.resolve(verdict).then(
        (settled) => (conclude(false, settled), this.serve()),
        (error) => (conclude(true, error), this.serve()),
      );
      return false;
    } catch (error) {
      return conclude(true, error);
    }
  }

  /** Starts the read that a call needs. Gives true if it has refused the call instead. */
  private startRead(line: Line, { step }: Request): boolean {
    const { position } = this;
    try {
      if (!line.isInRead) position.read();
      else {
        const reading = step.use === "fills" || line.depth > MOST_LINES ? undefined : position.readInside(!step.use);
        if (!reading) line.refuseIfStuck(() => this.serve());
        else void (line.pause = reading).then((hasEnded) => ((line.hasEnded = hasEnded), this.resume(reading)));
      }
      return false;
    } catch (error) {
      this.refuse(line, error);
      return true;
    }
  }

  call<A>(code: (first: A, second: unknown) => unknown, first: A, second: unknown, isInRead = true): unknown {
    let outcome: unknown;
    this.#depth++;
    try {
      outcome = code(first, second);
    } finally {
      this.#depth--;
      // Code that has returned is not waiting for its calls.
      if (this.#inside !== undefined && !isThenable(outcome)) {
        this.admit(this.#root);
        soon(() => this.serve());
      }
    }
    return this.#inside === undefined ? outcome : this.serveInside(outcome, isInRead);
  }

  private admit(line: Line): void {
    this.#inside?.moveTo(line);
    this.#inside = undefined;
  }

  private async serveInside(outcome: unknown, isInRead: boolean): Promise<unknown> {
    const line = (this.#top = new Line(this.#top, isInRead));
    this.admit(line);
    soon(() => this.serve());
    try {
      return await outcome;
    } finally {
      if (line.isOpen) await new Promise<void>((leave) => ((line.leave = leave), this.serve()));
    }
  }

  private pop(): void {
    const line = this.#top;
    this.#top = line.outer!;
    line.close(this.#root);
  }

  /** Lets the line that this token has paused carry on. */
  resume(token: object): void {
    for (let line: Line | undefined = this.#top; line; line = line.outer) {
      if (line.pause !== token) continue;
      line.pause = undefined;
      return this.serve();
    }
  }

  /** Holds up every call, until `release` is given the same token. */
  hold(token: object): void {
    this.#hold = token;
  }

  /** Gives false if a close or an abort has come in between. */
  release(token: object): boolean {
    if (this.#hold !== token) return false;
    this.#hold = undefined;
    return true;
  }

  /** Stops waiting for blocks and predicates, since their run is over. */
  overtake(): void {
    while (this.#top !== this.#root) this.pop();
    this.admit(this.#root);
    this.#root.pause = this.#hold = this.#afterStep = undefined;
    this.#isStepOver = false;
  }

  /** Gives the end to every call. */
  endAll(): void {
    this.overtake();
    for (const request of this.#root.drain()) request.end(this.position);
  }

  /** Gives the end to the calls of one owner, which then consume nothing. */
  withdraw(owner: object): void {
    const sweep = (line: Line): void => {
      if (line.pause === owner) line.pause = undefined;
      for (const request of Array.from(line.drain())) {
        if (request.owner !== owner) line.push(request);
        else {
          if (line.pause === request) line.pause = undefined;
          request.end(this.position);
        }
      }
    };
    if (this.#inside) sweep(this.#inside);
    for (let line: Line | undefined = this.#top; line; line = line.outer) sweep(line);
    this.serve();
  }
}
