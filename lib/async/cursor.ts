import { Lookahead } from "../core/lookahead.js";
import { END, isEnd, type Reader } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { briefly, closeAllAsync, closeQuietlyAsync, ignore } from "./closing.js";
import type { Scope } from "./flow.js";
import { Queue } from "./queue.js";
import { puller } from "./reader.js";

/** Turns the value, or `END`, into the answer. It runs in its turn, so the cursor's `arity` and `result` are its own. */
export type Finish = (value: unknown, cursor: AsyncCursor) => unknown;

/** `judge` looks ahead, and holds up later calls until its answer settles. `feed` and `restart` read nothing. */
type Action = "take" | "look" | "judge" | "feed" | "restart";

interface Request {
  readonly action: Action;
  readonly ahead: number;
  readonly finish: Finish;
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: unknown) => void;
}

const asItIs: Finish = (value) => value;

/** A cursor whose calls are answered in the order that they were made. Only `close` and an abort go ahead of them. */
export class AsyncCursor extends Lookahead {
  readonly #requests = new Queue<Request>();
  /** Stands for what the first request is waiting on. Work that finds another token here has been overtaken. */
  #busy: object | undefined;
  #closing: Promise<unknown> | undefined;
  #pull: (fed: unknown) => void = ignore;

  readonly #onAbort = (reason: unknown): void => {
    const reader = this.drop();
    this.end(reason, true);
    const busy = (this.#busy = {});
    this.#closing = closeQuietlyAsync(reader, reason);
    void briefly(this.#closing).then(() => this.#busy === busy && this.#release());
  };

  /** With `failsOnce`, a failure is followed by the end, as in a generator. */
  constructor(
    recipe: Recipe,
    readonly start: (recipe: Recipe, scope: Scope) => Reader,
    readonly failsOnce = false,
  ) {
    super(recipe);
  }

  get isWaiting(): boolean {
    return this.#requests.size > 0;
  }

  request(action: Action, ahead: number, finish: Finish): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#requests.push({ action, ahead, finish, resolve, reject });
      this.#serve();
    });
  }

  take(): Promise<unknown> {
    return this.request("take", 0, asItIs);
  }

  look(ahead: number): Promise<unknown> {
    return this.request("look", ahead, asItIs);
  }

  async #takeIf(value: unknown, predicate: (value: unknown) => unknown): Promise<unknown> {
    const { queue } = this;
    // A new queue means that the cursor was closed meanwhile.
    return (await predicate(value)) && this.queue === queue ? this.shift() : undefined;
  }

  takeIf(predicate: (value: unknown) => unknown): Promise<unknown> {
    return this.request("judge", 0, (value) => (value === END ? undefined : this.#takeIf(value, predicate)));
  }

  protected override get isFed(): boolean {
    const { last } = this.#requests;
    return last ? last.action === "feed" : super.isFed;
  }

  override offer(value: unknown): void {
    this.request("feed", -1, () => super.offer(value)).catch(ignore);
  }

  /** Closes the run, calls `between`, and lets the next step open another. If either fails, that step rejects. */
  restart(between: () => unknown): void {
    const restart = async (): Promise<void> => {
      const reader = this.drop();
      const busy = this.#busy;
      try {
        await this.#shut(reader);
        await between();
        if (this.#busy === busy) this.ended = false;
      } catch (error) {
        if (this.#busy === busy) this.end(error, true);
      }
    };
    this.request("restart", -1, restart).catch(ignore);
  }

  #serve(): void {
    for (let request; !this.#busy && (request = this.#requests.first);) {
      const { action, ahead, finish, resolve, reject } = request;
      try {
        if (this.waiting <= ahead && !this.ended) {
          this.checkRoom();
          return this.#fill();
        }
        const value = ahead < 0 ? END : action === "take" && this.waiting ? this.shift() : this.stored(ahead);
        if (action === "judge" || action === "restart") return void this.#hold(request, value);
        resolve(finish(value, this));
      } catch (error) {
        if (this.failsOnce) this.end(undefined, false);
        reject(error);
      }
      this.#requests.shift();
    }
  }

  async #hold(request: Request, value: unknown): Promise<void> {
    const busy = (this.#busy = {});
    try {
      const answer = await request.finish(value, this);
      if (this.#busy === busy) request.resolve(answer);
    } catch (error) {
      if (this.#busy === busy) request.reject(error);
    }
    if (this.#busy !== busy) return;
    this.#requests.shift();
    this.#release();
  }

  /** Reads one more value into the queue. */
  #fill(): void {
    try {
      const fed = this.takeFeed();
      if (!this.reader) this.#open();
      this.#busy = this.reader;
      this.#pull(fed);
    } catch (error) {
      void this.#recover((this.#busy = {}), error);
    }
  }

  #open(): void {
    const reader = (this.reader = this.start(this.recipe, { abort: this.#onAbort }));
    const arrive = (value: unknown): void => {
      if (this.#busy !== reader) return;
      if (isEnd(value)) this.end(reader.result, false);
      else {
        this.arity = reader.arity;
        this.store(value);
      }
      this.#release();
    };
    this.#pull = puller(reader, arrive, (error) => void this.#recover(reader, error));
  }

  async #recover(busy: object, error: unknown): Promise<void> {
    if (this.#busy === busy) await closeQuietlyAsync(this.end(error, true));
    if (this.#busy === busy) this.#release();
  }

  #release(): void {
    this.#busy = undefined;
    this.#serve();
  }

  /** Calls that are still waiting get the end. */
  async close(reason?: unknown): Promise<void> {
    const reader = this.drop();
    this.#busy = undefined;
    for (const { ahead, finish, resolve, reject } of this.#requests.drain()) {
      try {
        resolve(ahead < 0 ? undefined : finish(END, this));
      } catch (error) {
        reject(error);
      }
    }
    await this.#shut(reader, reason);
  }

  async abort(error: unknown): Promise<void> {
    if (this.ended) return;
    const closing = this.#shut(this.end(error, true));
    this.#release();
    await closing;
  }

  /** A second call waits for the first to finish, but does not repeat its error. */
  #shut(reader: Reader | undefined, reason?: unknown): Promise<unknown> | undefined {
    if (!reader) return this.#closing;
    const closing = closeAllAsync([reader], reason);
    this.#closing = closing.catch(ignore);
    return closing;
  }
}
