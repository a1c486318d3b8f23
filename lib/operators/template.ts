/** A piece of a generated loop. What is interpolated is more code, or else a constant of ours, such as a function. */
export class Code {
  constructor(
    readonly texts: readonly string[],
    readonly parts: readonly unknown[],
  ) {}
}

export function code(texts: readonly string[], ...parts: unknown[]): Code {
  return new Code(texts, parts);
}

/**
 * What an operator does, as part of a generated loop that makes a whole run. It must do just what its stages do.
 *
 * `value` is the element. `next();` hands it to the following step, and `stop();` wants no more input. A name with a `$`
 * is the step's own. `$call` and `$block` are given, and so are the counters `$index` and `$held`, which start at 0.
 */
export interface Template {
  /** Declares its state. `size` is how many values will come, or 0 if that is not known. */
  readonly setUp?: Code;
  /** Runs for each value. */
  readonly step: Code;
  /** Runs when the input has ended. */
  readonly flush?: Code;
  /** An expression for the result of the run, in place of the source's. */
  readonly result?: Code;
  /** It passes on one value for each that it gets. */
  readonly keepsSize?: boolean;
}

/** A template with what the fast path asks of it on every run. */
export interface Loop extends Template {
  readonly id: number;
  readonly canStop: boolean;
}

let count = 1;

export function template({ setUp, step, flush, result, keepsSize }: Template): Loop {
  const canStop = step.texts.some((text) => text.includes("stop()"));
  return { id: count++, canStop, setUp, step, flush, result, keepsSize };
}

/** How a generated loop reads `source`. It hands each `value` to `next();`, and may use `reply` and set `result`. */
export interface SourceLoop {
  readonly id: number;
  /** About how many values will come. */
  readonly size: (source: never) => number | undefined;
  readonly setUp?: Code;
  readonly run: Code;
  /** Runs when a step stops. */
  readonly close?: Code;
}

/** A recipe that has a template of its own. */
export interface HasLoop {
  loop(): SourceLoop | undefined;
}

export function sourceLoop({ size, setUp, run, close }: Omit<SourceLoop, "id">): SourceLoop {
  return { id: count++, size, setUp, run, close };
}

/** One template for a call with a block, and one for a call without. `answer` is the block's, or else the value. */
export function withOptionalBlock(make: (answer: Code) => Template): (call: { block: unknown }) => Loop {
  const withBlock = template(make(code`$block(value, $index++)`));
  const withoutBlock = template(make(code`value`));
  return (call) => (call.block === undefined ? withoutBlock : withBlock);
}
