import { type Callback, checkBlock, checkLimit, checkOptions, define } from "../../core/check.js";
import { hasMethod } from "../../core/source.js";
import { checkNoSurplus } from "../../run/checks.js";
import { nestedSource } from "../run/flow.js";
import { release } from "../sources/signal.js";
import { watch } from "../support/abort-listener.js";
import { ignore } from "../support/closing.js";
import { stoppable } from "../support/stoppable.js";
import { Control } from "./control.js";
import { checkDelay, checkTimeLimit, MOST_MILLISECONDS, startTimer, timeoutError, type Timer } from "./time.js";

export interface RetryOptions {
  /** How many times to call the block at most; 3 by default. */
  tries?: number | undefined;
  /** The first wait, 100 by default, which doubles each time, less up to half at random. Or a function that gives each. */
  delayMs?: number | ((error: unknown, tried: number) => number) | undefined;
  /** A try that outlasts this is aborted, and fails with an error named `TimeoutError`. */
  timeoutMs?: number | undefined;
  /** Whether to try again after this error; by default, after any. */
  when?: ((error: unknown) => unknown) | undefined;
}

interface Policy {
  readonly tries: number;
  readonly timeoutMs: number;
  readonly when: Callback;
  readonly delayAfter: (error: unknown, tried: number) => number;
}

/** The refusal takes the place of the try's error, so it keeps that as its cause. */
function checkAnsweredDelay(ms: unknown, cause: unknown): number {
  try {
    return checkDelay("retrying: the result of delayMs", ms);
  } catch (refusal) {
    define(refusal as Error, "cause", cause);
    throw refusal;
  }
}

function checkDelays(delayMs: unknown): Policy["delayAfter"] {
  if (typeof delayMs === "function")
    return (error, tried) => checkAnsweredDelay((delayMs as Callback)(error, tried), error);
  const first = checkDelay("retrying({ delayMs })", delayMs);
  // The jitter keeps blocks that failed together from all trying again together.
  return (_, tried) => first && Math.min(first * 2 ** (tried - 1), MOST_MILLISECONDS) * (1 - Math.random() / 2);
}

function checkPolicy(options: unknown): Policy {
  const given = checkOptions("retrying", options, ["tries", "delayMs", "timeoutMs", "when"]);
  const { tries = 3, delayMs = 100, timeoutMs = Infinity, when = () => true } = given;
  return {
    tries: checkLimit("retrying({ tries })", tries, 1),
    timeoutMs: checkTimeLimit("retrying({ timeoutMs })", timeoutMs),
    when: checkBlock("retrying({ when })", when),
    delayAfter: checkDelays(delayMs),
  };
}

/** A stream that a try gives after it was given up is nobody else's to close. */
function dropLate(answer: unknown, signal: AbortSignal): void {
  const source = nestedSource("retrying", answer);
  if (source) release(source, signal.reason);
}

/** The tries for one element. */
class Tries {
  #stopped: { reason: unknown } | undefined;
  #timer: Timer | undefined;
  /** Cuts short the try or the wait that is under way. */
  #interrupt: (reason: unknown) => void = ignore;
  readonly #control: Control | undefined;

  constructor(
    readonly policy: Policy,
    readonly signal: AbortSignal | undefined,
  ) {
    this.#control = Control.of(signal);
  }

  readonly stop = (reason: unknown): void => {
    this.#stopped ??= { reason };
    this.#interrupt(reason);
  };

  async run(attempt: (signal: AbortSignal) => unknown): Promise<unknown> {
    const { signal } = this;
    const { tries, when } = this.policy;
    if (signal?.aborted) throw signal.reason;
    const watcher = signal && watch(signal, this.stop);
    try {
      for (let tried = 1; ; tried++) {
        try {
          return await this.#tryOnce(attempt);
        } catch (error) {
          if (tried >= tries || !(await this.#waitFor(() => when(error)))) throw error;
          await this.#pauseAfter(error, tried);
        }
      }
    } finally {
      watcher?.close();
    }
  }

  /** Where the run is draining and wants no further try, the error stands. */
  async #pauseAfter(error: unknown, tried: number): Promise<void> {
    const control = this.#control;
    const giveUp = (): void => this.stop(error);
    if (control?.isHalted) throw error;
    control?.onHalt.add(giveUp);
    try {
      await this.#waitFor(
        () => new Promise((done) => (this.#timer = setTimeout(done, this.policy.delayAfter(error, tried)))),
      );
    } finally {
      control?.onHalt.delete(giveUp);
    }
  }

  #tryOnce(attempt: (signal: AbortSignal) => unknown): Promise<unknown> {
    const { timeoutMs } = this.policy;
    const control = this.#control?.branch() ?? new Control();
    const expire = (): void => this.#interrupt(timeoutError(`retrying: a try took longer than ${timeoutMs} ms`));
    return this.#waitFor(() => {
      this.#timer = startTimer(expire, timeoutMs);
      return attempt(control.signal);
    }, control);
  }

  /** Settles as the work does, or as soon as it is interrupted, whether or not the work heeds its signal. */
  async #waitFor(work: () => unknown, control?: Control): Promise<unknown> {
    if (this.#stopped) throw this.#stopped.reason;
    let isInterrupted = false;
    try {
      return await new Promise((resolve, reject) => {
        this.#interrupt = (reason) => {
          isInterrupted = true;
          clearTimeout(this.#timer);
          reject(reason);
          control?.abort(reason);
        };
        Promise.resolve(work())
          .then((answer) => (isInterrupted && control ? dropLate(answer, control.signal) : resolve(answer)))
          .catch(reject);
      });
    } finally {
      clearTimeout(this.#timer);
      this.#interrupt = ignore;
    }
  }
}

/**
 * Gives a block, for async `map` and the concurrent methods, that calls `block` again after a failure, with a fresh
 * signal for each try. A stop of the run ends it at once, in a wait too. The last error reaches the caller unchanged.
 * @example
 * let calls = 0;
 * const flaky = async (id: number) => (++calls < 3 ? Promise.reject(new Error("busy")) : `page ${id}`);
 * await AsyncEnumerator.from([7]).map(retrying(flaky, { tries: 3, delayMs: 1, timeoutMs: 60_000 })); // => ["page 7"]
 * @group Async
 */
export function retrying<T, U>(
  block: (value: T, index: number, signal: AbortSignal) => U,
  options?: RetryOptions,
): (value: T, index: number, signal?: AbortSignal) => Promise<Awaited<U>> {
  // eslint-disable-next-line prefer-rest-params -- the signature has no place for them
  checkNoSurplus("retrying", "only (block, options)", Array.from(arguments), 2);
  checkBlock("retrying", block);
  const policy = checkPolicy(options);
  return (value, index, signal) => {
    // An array's own `map` passes the array in that place.
    const tries = new Tries(policy, hasMethod(signal, "addEventListener") ? signal : undefined);
    const outcome = tries.run((fresh) => block(value, index, fresh));
    return stoppable(outcome as Promise<Awaited<U>>, tries.stop);
  };
}
