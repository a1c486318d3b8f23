import { type Callback, checkBlock, checkOptions, fault, refuse } from "../core/check.js";
import { END, IteratorReader, type Reader } from "../core/reader.js";
import { declareSize, PUSHES, Recipe, RUNS_AHEAD, sizeOf } from "../core/recipe.js";
import { settings } from "../core/settings.js";
import { checkHeld, refuseEndless } from "../values/overflow.js";
import { isPlainObject, tagOf } from "../core/show.js";
import { show } from "../values/show.js";
import { Invocation, toRecipe } from "../core/source.js";
import { resultOfStop, unwinder } from "../core/stop.js";
import { unpack, values } from "../core/yielded.js";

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
    const buffer: unknown[] = [];
    let isFull = false;
    let result: unknown;
    let thrown: [unknown] | undefined;
    try {
      result = this.drive(
        (value) => {
          isFull = true;
          if (buffer.push(value) > settings.maxBuffer) checkHeld(BUFFERING, buffer.length, size);
          isFull = false;
        },
        (list) => (list.length === 1 && list[0] !== undefined ? list[0] : values(...list)),
      );
    } catch (error) {
      if (isFull) throw error;
      thrown = [error];
    }
    return new IteratorReader(replay(buffer, thrown, result));
  }
}

function* replay(buffer: unknown[], thrown: [unknown] | undefined, result: unknown): Generator<unknown, unknown> {
  yield* buffer;
  if (thrown) throw thrown[0];
  return result;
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
