import { refuseReentry } from "../../core/check.js";
import { afterTurn } from "../support/event-loop.js";
import type { Request } from "./request.js";

/** Someone who may withdraw the requests that it has made, as the set of those that are still waiting. */
export type Caller = Set<WaitingRequest>;

/** A request, its promise, and its place in a queue. */
export class WaitingRequest {
  /** What its predicate has said of the next value, boxed. */
  verdict: [unknown] | undefined = undefined;
  queue: RequestQueue | undefined = undefined;
  previous: WaitingRequest | undefined = undefined;
  next: WaitingRequest | undefined = undefined;

  constructor(
    readonly request: Request,
    readonly caller: Caller | undefined,
    readonly resolve: (answer: unknown) => void,
    readonly reject: (error: unknown) => void,
  ) {}
}

/** Requests that are answered in order. It is linked both ways, so that any can be withdrawn without a search. */
export class RequestQueue {
  first: WaitingRequest | undefined = undefined;
  last: WaitingRequest | undefined = undefined;
  /** Stands for the work that it is waiting on. Work that finds another token here has been overtaken. */
  busyWith: object | undefined = undefined;
  /** A read from inside has found the end. It is not final, as the block's own value is still to come. */
  hasEnded = false;
  /** Set once the block that made these requests has settled: lets the run carry on. */
  leave: (() => void) | undefined = undefined;
  isOpen = true;
  readonly depth: number;
  #cancelWait: (() => void) | undefined;
  #isStuck = false;

  /** `isInRead` says that its requests come from inside the read that the position is waiting for. */
  constructor(
    readonly outer?: RequestQueue,
    readonly isInRead = false,
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
  }

  push(waiting: WaitingRequest): void {
    waiting.queue = this;
    waiting.previous = this.last;
    if (this.last) this.last.next = waiting;
    else this.first = waiting;
    this.last = waiting;
    waiting.caller?.add(waiting);
  }

  remove(waiting: WaitingRequest): void {
    const { previous, next } = waiting;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    waiting.queue = waiting.previous = waiting.next = undefined;
    waiting.caller?.delete(waiting);
  }

  /** Moves its requests to the back of another queue. */
  moveTo(other: RequestQueue): void {
    while (this.first) {
      const waiting = this.first;
      this.remove(waiting);
      other.push(waiting);
    }
  }

  /**
   * For a request that cannot be answered from inside. The block may not be waiting for it, and then it is answered
   * after the block. So it is refused only if the block is still at work a turn of the event loop later.
   */
  refuseIfStuck(retry: () => void): void {
    if (this.#isStuck) refuseReentry();
    this.#cancelWait ??= afterTurn(() => {
      this.#isStuck = true;
      retry();
    });
  }

  /** Leaves the requests that are still waiting to `heir`. */
  close(heir: RequestQueue): void {
    this.isOpen = false;
    this.busyWith = undefined;
    this.#cancelWait?.();
    this.moveTo(heir);
    this.leave?.();
  }
}
