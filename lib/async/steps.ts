import { END, isEnd, isSkip, SKIP } from "../core/reader.js";
import { isThenable } from "../core/show.js";
import type { AsyncPosition } from "./position.js";
import { Queue } from "./queue.js";

/** What `finish` gives to be called again, with the value that is then next. */
export const AGAIN = Symbol();

/** One kind of call on an async cursor. */
export interface Step {
  /** How far on the value lies that it needs; -1 if it needs none. */
  readonly ahead: number;
  /** A user's predicate, whose verdict on the value is waited for. */
  readonly judge?: (value: unknown) => unknown;
  /** Turns the value, or `END`, into the answer. It runs in its turn, so the position's `arity` and `result` are its own. */
  readonly finish: (value: unknown, position: AsyncPosition, verdict: unknown) => unknown;
  /** Called if it fails. */
  readonly undo?: (position: AsyncPosition) => void;
}

interface Request {
  readonly step: Step;
  readonly owner: object | undefined;
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: unknown) => void;
  verdict: unknown;
}

/** The calls that wait on a position, answered in the order that they were made. Only a close or an abort goes ahead. */
export class StepQueue {
  readonly #requests = new Queue<Request>();
  /** Stands for what holds up every call. Work that finds another token here has been overtaken. */
  #pause: object | undefined;

  /** A pass that takes over from a cursor takes its queue too, so work in flight finds its position here. */
  constructor(public position: AsyncPosition) {}

  get isBusy(): boolean {
    return this.#requests.size > 0 || this.#pause !== undefined;
  }

  get last(): Step | undefined {
    return this.#requests.last?.step;
  }

  /** `owner` is who may withdraw the call. */
  ask(step: Step, owner?: object): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#requests.push({ step, owner, resolve, reject, verdict: SKIP });
      this.serve();
    });
  }

  serve(): void {
    for (let request; this.#pause === undefined && (request = this.#requests.first);) {
      const { position } = this;
      const { ahead, judge, finish, undo } = request.step;
      try {
        if (position.waiting <= ahead && !position.isOver) return position.read();
        const value = ahead < 0 ? undefined : position.storedOrEnd(ahead);
        if (judge !== undefined && !isEnd(value) && isSkip(request.verdict)) {
          this.#judge(request, judge, value);
          continue;
        }
        const answer = finish(value, position, request.verdict);
        if (answer === AGAIN) {
          request.verdict = SKIP;
          continue;
        }
        request.resolve(answer);
      } catch (error) {
        undo?.(position);
        request.reject(error);
      }
      this.#requests.shift();
    }
  }

  #judge(request: Request, judge: (value: unknown) => unknown, value: unknown): void {
    this.pause(request);
    const refuse = (error: unknown): void => {
      if (!this.#release(request)) return;
      request.step.undo?.(this.position);
      this.#requests.shift()!.reject(error);
    };
    const accept = (verdict: unknown): void => {
      if (this.#release(request)) request.verdict = verdict;
    };
    try {
      const verdict = judge(value);
      if (!isThenable(verdict)) accept(verdict);
      else {
        Promise.resolve(verdict).then(
          (settled) => (accept(settled), this.serve()),
          (error) => (refuse(error), this.serve()),
        );
      }
    } catch (error) {
      refuse(error);
    }
  }

  pause(token: object): void {
    this.#pause = token;
  }

  isPausedBy(token: object): boolean {
    return this.#pause === token;
  }

  #release(token: object): boolean {
    if (this.#pause !== token) return false;
    this.#pause = undefined;
    return true;
  }

  resume(token: object): void {
    if (this.#release(token)) this.serve();
  }

  /** Gives the end to the calls of one owner, which then consume nothing. */
  withdraw(owner: object): void {
    for (const request of Array.from(this.#requests.drain())) {
      if (request.owner !== owner || request.step.ahead < 0) this.#requests.push(request);
      else {
        this.#release(request);
        this.#end(request);
      }
    }
    this.#release(owner);
    this.serve();
  }

  /** Gives the end to every call. */
  endAll(): void {
    for (const request of this.#requests.drain()) this.#end(request);
    this.#pause = undefined;
  }

  #end({ step, resolve, reject }: Request): void {
    try {
      resolve(step.ahead < 0 ? undefined : step.finish(END, this.position, undefined));
    } catch (error) {
      reject(error);
    }
  }
}
