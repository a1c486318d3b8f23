import { AsyncLazy } from "../../async/enumerator.js";
import { isAsyncSource, toAsyncRecipe } from "../../async/sources/source.js";
import type { AsyncIterates } from "../../async/types.js";
import { checkLimit, checkOptions, refuse } from "../../core/check.js";
import { sizeOf } from "../../core/recipe.js";
import { tagOf } from "../../core/show.js";
import { hasMethod, toRecipe } from "../../core/source.js";
import type { Iterates, OrMaker, Source } from "../../core/types.js";
import { Lazy } from "../../enumerator/enumerator.js";
import { sameSize, sequenceMethod } from "../../run/method.js";
import { MethodCall } from "../../run/method-call.js";
import type { Sink, Stage, Step } from "../../run/stage.js";
import { Meter, type ProgressOutput } from "./meter.js";

export interface ProgressOptions {
  /** Stands at the start of the line. */
  label?: string | undefined;
  /** How many elements to expect; by default the source's `size`. */
  total?: number | undefined;
  /** Standard error by default. */
  output?: ProgressOutput | undefined;
}

class Metered<T> implements Stage<T> {
  readonly isOrderFree = true;
  private readonly meter: Meter;

  constructor(
    private readonly out: Sink<T>,
    step: Step,
    startMeter: () => Meter,
  ) {
    step.run.own((this.meter = startMeter()));
  }

  push(value: T): boolean {
    this.meter.tick();
    return this.out.push(value);
  }
}

const metered = sequenceMethod<() => Meter>({ stage: Metered, size: sameSize, arity: "kept" });

/** What could move the cursor, end the line or turn the text round. */
const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu;

function isAsync(source: unknown): boolean {
  return !hasMethod(source, Symbol.iterator) && (isAsyncSource(source) || tagOf(source) === "AsyncGeneratorFunction");
}

/**
 * Passes a source's elements on, and shows their count and rate; with a `size` or a `total`, also a bar and the time
 * left. A terminal gets one line that is redrawn, and anything else a plain line every ten seconds. However a run that has
 * reached it ends, its last line has the true count.
 * @example
 * progress(Enumerator.range(0, 1000), { label: "squares" }).sum((n) => n * n); // => 332833500
 * @group Measuring
 */
export function progress<T, R>(source: OrMaker<Iterates<T, R>>, options?: ProgressOptions): Lazy<T, R>;
/**
 * The same for an async iterable, a stream or an async generator function. Any other function that gives one goes through
 * `AsyncEnumerator.from` first.
 * @example
 * await progress(AsyncEnumerator.range(0, 3)).toArray(); // => [0, 1, 2]
 */
export function progress<T, R>(
  source: AsyncIterates<T, R> | (() => AsyncGenerator<T, R, never>),
  options?: ProgressOptions,
): AsyncLazy<T, R>;
/** @hidden */
export function progress<T, R = unknown>(source: Source<T, R>, options?: ProgressOptions): Lazy<T, R>;
export function progress(source: unknown, options?: ProgressOptions): unknown {
  const {
    label = "",
    total,
    output = process.stderr,
  } = checkOptions("progress", options, ["label", "total", "output"]);
  if (typeof label !== "string") refuse("progress({ label })", "a string", label);
  if (!hasMethod(output, "write")) refuse("progress({ output })", "a writable stream, such as process.stdout", output);
  const stated = total === undefined ? total : checkLimit("progress({ total })", total);
  const recipe = (isAsync(source) ? toAsyncRecipe : toRecipe)("progress", source);
  const startMeter = (): Meter => {
    const size = stated ?? sizeOf(recipe);
    return new Meter(output as ProgressOutput, label.replace(CONTROLS, " "), size === Infinity ? undefined : size);
  };
  const call = new MethodCall(undefined!, recipe, "progress", metered, [], undefined);
  call.setting = startMeter;
  return isAsync(source) ? new AsyncLazy(call) : new Lazy(call);
}
