import { isThenable } from "../../core/show.js";
import { soon } from "../support/event-loop.js";
import type { Host } from "../support/scope.js";
import { RequestQueue, type WaitingRequest } from "./request-queue.js";

/**
 * Decides which queue a request joins. Callers from outside share the root. A block or a predicate that awaits its own
 * cursor would wait there behind itself, so it gets a queue on top, which goes first.
 */
export class QueueStack implements Host {
  readonly root = new RequestQueue();
  /** The only queue that is served. */
  top = this.root;
  /** How many pieces of this run's user code are on the call stack. */
  #running = 0;
  /** The requests that they have made. Where these go depends on whether the code turns out to wait. */
  #madeInside: RequestQueue | undefined;

  constructor(readonly serve: () => void) {}

  /** The request that is being made comes from a block, a predicate or a generator of this very run. */
  get isInside(): boolean {
    return this.#running > 0;
  }

  get last(): WaitingRequest | undefined {
    return this.#madeInside?.last ?? this.root.last;
  }

  pushInside(waiting: WaitingRequest): void {
    (this.#madeInside ??= new RequestQueue()).push(waiting);
  }

  /** Calls the user's code, and serves the requests that it makes until its promise settles. */
  call<A>(code: (first: A, second: unknown) => unknown, first: A, second: unknown, isInRead = true): unknown {
    let outcome: unknown;
    this.#running++;
    try {
      outcome = code(first, second);
    } finally {
      this.#running--;
      // Code that has returned is not waiting for its requests.
      if (this.#madeInside !== undefined && !isThenable(outcome)) {
        this.#admitTo(this.root);
        soon(this.serve);
      }
    }
    return this.#madeInside === undefined ? outcome : this.#serveUntil(outcome, isInRead);
  }

  /** A block that awaits the promise which `settle` settles resumes between two microtasks of ours, still inside. */
  settleInside(queue: RequestQueue, settle: () => void): void {
    soon(() => this.#running++);
    settle();
    soon(() => {
      this.#running--;
      this.#admitTo(queue.isOpen ? queue : this.root);
      this.serve();
    });
  }

  pop(): void {
    const queue = this.top;
    this.top = queue.outer!;
    queue.close(this.root);
  }

  /** Stops waiting for the user's code, and leaves every request in the root. */
  flatten(): void {
    while (this.top !== this.root) this.pop();
    this.#admitTo(this.root);
    this.root.busyWith = undefined;
  }

  /** Frees the queue that is busy with this work, and says whether there was one. */
  free(work: object): boolean {
    let queue: RequestQueue | undefined = this.top;
    while (queue && queue.busyWith !== work) queue = queue.outer;
    if (queue) queue.busyWith = undefined;
    return queue !== undefined;
  }

  #admitTo(queue: RequestQueue): void {
    this.#madeInside?.moveTo(queue);
    this.#madeInside = undefined;
  }

  async #serveUntil(outcome: unknown, isInRead: boolean): Promise<unknown> {
    const queue = new RequestQueue(this.top, isInRead);
    this.top = queue;
    this.#admitTo(queue);
    soon(this.serve);
    try {
      return await outcome;
    } finally {
      if (queue.isOpen) {
        await new Promise<void>((leave) => {
          queue.leave = leave;
          this.serve();
        });
      }
    }
  }
}
