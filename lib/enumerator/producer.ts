import { type Callback, checkBlock, checkOptions, fault, refuse } from "../core/check.js";
import { END, type Reader } from "../core/reader.js";
import { declareSize, PUSHES, Recipe, RUNS_AHEAD, sizeOf } from "../core/recipe.js";
import { settings } from "../core/settings.js";
import { checkHeld, refuseEndless } from "../values/overflow.js";
import { isPlainObject, show, tagOf } from "../core/show.js";
import { Invocation, toRecipe } from "../core/source.js";
import { resultOfStop, unwinder } from "../core/stop.js";
import { isValues, unpack } from "../core/yielded.js";

const BUFFERING = "fromEach (next and for...of buffer all of it, even under take)";

/** A callback-style source, `(emit, ...args) => result`, sync or async. */
export abstract class CallbackSource extends Recipe {
  readonly producer: Callback;
  args: unknown[] = [];

  constructor(producer: unknown) {
    super();
    this.producer = checkBlock("fromEach", producer);
  }

  override withArguments(args: unknown[]): Recipe {
    const copy = new (this.constructor as new (producer: unknown) => CallbackSource)(this.producer);
    copy.args = [...this.args, ...args];
    return copy;
  }

  describe(): string {
    return `fromEach(${show(this.producer)})`;
  }
}

export class Producer extends CallbackSource {
  constructor(producer: unknown) {
    super(producer);
    if (tagOf(this.producer)) {
      refuse(
        "fromEach",
        "a plain function (a generator goes to from, an async one to AsyncEnumerator.fromEach)",
        producer,
      );
    }
    this.flags = PUSHES | RUNS_AHEAD;
  }

  override drive(accept: (value: unknown) => unknown, toValue: (list: unknown[]) => unknown = unpack): unknown {
    // What `emit` throws from now on. A producer that catches it cannot carry on, nor hide a block's error.
    let thrown: [unknown] | undefined;
    let isStopped = false;
    let hasReturned = false;
    const emit = (...list: unknown[]): unknown => {
      if (hasReturned)
        throw fault(
          TypeError,
          "fromEach: emit was called after the producer had returned; use AsyncEnumerator.fromEach",
        );
      if (!thrown) {
        try {
          const reply = accept(toValue(list));
          if (reply !== END) return reply;
          isStopped = true;
          thrown = [unwinder()];
        } catch (error) {
          thrown = [error];
        }
      }
      throw thrown[0];
    };
    let result: unknown;
    try {
      result = this.producer.call(undefined, emit, ...this.args);
    } catch (error) {
      if (!thrown || (isStopped && error !== thrown[0])) throw error;
    } finally {
      hasReturned = true;
    }
    if (thrown && !isStopped) throw thrown[0];
    return isStopped ? undefined : result;
  }

  /** A callback cannot be suspended, so it runs to its end first. If it throws, that comes after what it emitted. */
  override open(): Reader {
    const size = sizeOf(this);
    refuseEndless(BUFFERING, size);
    const replay = new Replay();
    let isFull = false;
    try {
      replay.result = this.drive(
        (list) => {
          isFull = true;
          const count = replay.add(list as unknown[]);
          if (count > settings.maxBuffer) checkHeld(BUFFERING, count, size);
          isFull = false;
        },
        (list) => list,
      );
    } catch (error) {
      if (isFull) throw error;
      replay.thrown = [error];
    }
    return replay;
  }
}

/** Gives what a producer emitted, and then its result or its error. */
class Replay implements Reader {
  result: unknown = undefined;
  thrown: [unknown] | undefined = undefined;
  arity = 1;
  private readonly emitted: unknown[] = [];
  /** Empty until an `emit` is not of one value. */
  private readonly arities: (number | undefined)[] = [];
  private at = 0;

  /** Gives how many it holds. */
  add(list: unknown[]): number {
    const arity = list.length === 1 && isValues(list[0]) ? list[0].length : list.length;
    if (arity !== 1 || this.arities.length > 0) this.arities[this.emitted.length] = arity;
    return this.emitted.push(unpack(list));
  }

  pull(): unknown {
    if (this.at < this.emitted.length) {
      this.arity = this.arities[this.at] ?? 1;
      return this.emitted[this.at++];
    }
    if (this.thrown) throw this.thrown[0];
    return END;
  }

  close(): void {}
}

/** Splits the arguments of `produce` into the optional first value, the block and the options. */
export function produceArguments(args: unknown[]): [initial: unknown[], block: Callback, options: unknown] {
  const options = typeof args.at(-2) === "function" && isPlainObject(args.at(-1) ?? {}) ? args.pop() : undefined;
  if (args.length > 2) refuse("produce", "only an initial value before the block", args[1]);
  return [args.slice(0, -1), checkBlock("produce", args.at(-1)), options];
}

export function withSize(method: string, recipe: Recipe, options: unknown): Recipe {
  return declareSize(method, recipe, checkOptions(method, options, ["size"]).size);
}

export function produceRecipe(args: unknown[]): Recipe {
  const [initial, block, options] = produceArguments(args);
  function* produce(): Generator<unknown, unknown> {
    try {
      for (let value = initial.length ? initial[0] : block(undefined); ; value = block(value)) yield value;
    } catch (error) {
      return resultOfStop(error);
    }
  }
  return withSize("produce", new Invocation(toRecipe, produce), options);
}
