import { type Callback, fault, refuse } from "../../core/check.js";
import { END, type Reader } from "../../core/reader.js";
import { settings } from "../../core/settings.js";
import { overflow } from "../../values/overflow.js";
import { tagOf } from "../../core/show.js";
import { unwinder } from "../../core/stop.js";
import { unpack } from "../../core/yielded.js";
import { CallbackSource } from "../../enumerator/producer.js";
import { briefly } from "../support/closing.js";
import { BackgroundReader, NOT_YET } from "../support/background-reader.js";
import { Queue } from "../support/queue.js";
import { Emission } from "./emission.js";

class CoroutineReader extends BackgroundReader {
  readonly #emitted = new Queue<Emission>();
  /** The emit whose value the consumer has, and which resumes at its next pull; after a stop, the latest emit. */
  #current: Emission | undefined;
  #running: Promise<void> | undefined;
  #hasReturned = false;
  #unwinding: Error | undefined;

  constructor(
    readonly producer: Callback,
    readonly args: unknown[],
  ) {
    super();
  }

  readonly #emit = (...list: unknown[]): Emission => {
    const emission = new Emission(unpack(list), list.length);
    if (this.#unwinding) {
      emission.settle("reject", this.#unwinding);
      this.#current = emission;
      return emission;
    }
    if (this.#hasReturned) {
      throw fault(
        TypeError,
        "fromEach: emit was called after the producer had returned; return a promise that settles when it is done",
      );
    }
    if (this.#emitted.size >= settings.maxBuffer)
      this.failure ??= [overflow("fromEach (await each emit)", settings.maxBuffer)];
    // Thrown, not rejected: a producer that does not await would never notice.
    if (this.failure) throw this.failure[0];
    this.#emitted.push(emission);
    this.wake();
    return emission;
  };

  async #run(): Promise<void> {
    try {
      this.result = await this.producer.call(undefined, this.#emit, ...this.args);
    } catch (error) {
      if (!this.#unwinding) this.failure ??= [error];
      else if (error !== this.#unwinding) throw error;
    } finally {
      this.#hasReturned = true;
      this.wake();
    }
  }

  protected demand(fed: unknown): void {
    this.#running ??= this.#run();
    this.#current?.settle("resolve", fed);
    this.#current = undefined;
  }

  protected poll(): unknown {
    const emission = this.#emitted.shift();
    if (!emission) return this.#hasReturned ? END : NOT_YET;
    this.#current = emission;
    this.arity = emission.arity;
    return emission.value;
  }

  /** Unwinds the producer by rejecting its emit. One that is busy with something else finds out at its next. */
  protected async release(): Promise<void> {
    this.#unwinding = unwinder();
    const open = [...(this.#current ? [this.#current] : []), ...Array.from(this.#emitted.drain())];
    for (const emission of open) emission.settle("reject", this.#unwinding);
    const isUnwinding = (): boolean => this.#current?.isAwaited || open.some((emission) => emission.isAwaited);
    // `await` reaches an emission only some microtasks after the emit, by when the consumer may have left.
    if (!isUnwinding()) await briefly(this.#running);
    if (isUnwinding()) await this.#running;
  }
}

/** A callback-style source that is really suspended at each `await emit(...)`. */
export class Coroutine extends CallbackSource {
  constructor(producer: unknown) {
    super(producer);
    if (tagOf(this.producer)?.includes("Generator"))
      refuse("fromEach", "a function that calls emit (a generator goes to from)", producer);
  }

  override open(): Reader {
    return new CoroutineReader(this.producer, this.args);
  }
}
