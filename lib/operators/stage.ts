import type { Callback } from "../core/check.js";
import { ArrayReader, isSkip, type Reader, SKIP } from "../core/reader.js";
import { type Recipe, sizeOf } from "../core/recipe.js";
import { overflow, refuseEndless } from "../values/overflow.js";
import { firstLimit, MOST_KEYS, nextLimit, refuseTooMany } from "../values/limits.js";
import type { Call } from "./call.js";
import { code, type Template } from "./template.js";

/** An open source, and the stage that it feeds. The root source is the outermost; `flatMap` and its kin add more. */
export interface Frame {
  readonly reader: Reader;
  readonly stage: Stage | undefined;
  readonly outer: Frame | undefined;
}

/** What a stage may ask of the driver that runs it. The async driver may answer with promises. */
export interface Driver {
  /** What the source's `yield` will evaluate to. */
  reply: unknown;
  /** A block has looked ahead in this very run, so a later value may have overtaken the one in hand. */
  readonly wasOvertaken: boolean;
  /** The innermost open source. */
  readonly frame: Frame | undefined;
  open(recipe: Recipe): Reader;
  /** Has the driver close something when the run ends, however it ends. */
  own(closable: Pick<Reader, "close">): void;
  /** Gives this stage and those before it no more input. */
  stop(stage: Stage): void;
  /** Sends the elements of a source through `stage` and those after it, before any other input. */
  enter(source: Recipe | Reader, stage: Stage | undefined): void;
  /** The value as a source, if it is one that `flatMap` flattens. */
  nested(value: unknown): Recipe | undefined;
  sort(
    method: string,
    items: number[],
    order: (a: number, b: number) => unknown,
    then: (sorted: number[]) => unknown,
  ): unknown;
}

/** Gives the value for the next stage, or `SKIP`. */
export type Advance = (this: Stage, value: unknown, answer: unknown) => unknown;

// The commonest steps.
export const passValue: Advance = (value) => value;
export const passAnswer: Advance = (_, answer) => answer;
export const passIfTrue: Advance = (value, answer) => (answer ? value : SKIP);
export function keepAnswer(this: Stage, _: unknown, answer: unknown): unknown {
  return (this.memo = answer);
}

/**
 * One operator's state during one run. A driver gets the block's answer for each value from `answerFor`, and hands it to
 * `advance`. Between the two it may wait for a promise or for a `feed`, and no operator has to know.
 * There is one class, with functions in fields, so that the drivers' property reads stay monomorphic.
 */
export class Stage {
  index: number;
  held = 0;
  memo: unknown = undefined;
  /** Replaces the usual `block(value, index)`. It must return what the block returns, untouched. */
  callBlock: ((this: Stage, value: unknown) => unknown) | undefined = undefined;
  /** Gives a last value, or `SKIP`, when the input has ended. */
  flush: ((this: Stage) => unknown) | undefined = undefined;
  /** The result of the run, in place of the source's. */
  result: ((this: Stage) => unknown) | undefined = undefined;
  /** Called once, on every way out. */
  close: (() => unknown) | undefined = undefined;
  /** It wants no more input. If it starts so, the source is never opened. */
  isStopped = false;
  /** It gives at most one value for each, and the same whichever of two values comes first. */
  isOrderFree = false;
  /** Its step gives an array of values for the next stage, rather than one. */
  spreads = false;
  /** How many elements it may hold before it has to check again. */
  limit = 0;
  driver: Driver = undefined!;
  next: Stage | undefined = undefined;
  /** A generated loop over this stage and those after it. */
  loop: ((driver: never, frame: Frame, first: Stage) => unknown) | undefined = undefined;

  constructor(
    readonly call: Call,
    readonly step: Advance,
    readonly block: Callback | undefined,
  ) {
    this.index = call.firstIndex ?? 0;
  }

  /** With no block, the value is its own answer. */
  answerFor(value: unknown): unknown {
    const { block } = this;
    if (this.callBlock !== undefined) return this.callBlock(value);
    return block === undefined ? value : block(value, this.index++);
  }

  advance(value: unknown, answer: unknown): unknown {
    const { step } = this;
    if (step === passAnswer) return answer;
    if (step === passIfTrue) return answer ? value : SKIP;
    const output = this.step(value, answer);
    return this.spreads === true && !isSkip(output) ? this.expand(new ArrayReader(output as unknown[])) : output;
  }

  /** Asks for no more input. */
  stop(): typeof SKIP {
    this.driver.stop(this);
    return SKIP;
  }

  /** Passes on every element of a source. */
  expand(source: Recipe | Reader): typeof SKIP {
    this.driver.enter(source, this.next);
    return SKIP;
  }

  /** Reports how many elements it holds, and throws if that is too many. */
  hold(count: number): void {
    if (count > this.limit) this.limit = limitAfter(this.call, count);
  }

  holdKeys(count: number): void {
    checkKeys(this.call, count);
    this.hold(count);
  }
}

function limitAfter({ name, source }: Call, count: number): number {
  const first = firstLimit();
  return count <= first ? first : nextLimit(name, count, sizeOf(source));
}

export function checkKeys(call: Call, count: number): void {
  if (count > MOST_KEYS) throw overflow(call.name, MOST_KEYS);
}

/** `hold` for templates, which count in `$held`. */
export const hold = code`if (++$held > $limit) $limit = ${limitAfter}($call, $held);`;

/** `answerFor` and `step`, written out so that V8 sees one function at each call. */
export const stepping = code`
  value = $stage.step(value, 
    $stage.callBlock !== undefined ? $stage.callBlock(value) : $block !== undefined ? $block(value, $stage.index++) : value);`;

/** Runs `body` for each value that the step gave. */
export const spreading = (body: string): string => code`
  if (!${isSkip}(value)) {
    const $items = value, $many = $stage.spreads;
    let $at = 0;
    do {
      if ($many) {
        if ($at >= $items.length) break;
        value = $items[$at++];
      }
      ${body}
    } while ($many);
  }`;

/**
 * The template of an operator that has one stage, which asks nothing of the driver: the loop just calls that stage. It
 * costs a few nanoseconds a value more than a template of its own.
 */
export const viaStage: Template = {
  setUp: code`const $stage = $call.operator.stages($call); $block = $stage.block;`,
  step: code`${stepping} ${spreading(code`next();`)} if ($stage.spreads) reply = undefined;`,
  flush: code`if ($stage.flush && !${isSkip}((value = $stage.flush()))) next();`,
  result: code`$stage.result ? $stage.result() : result`,
};

/** A stage that calls the call's block for each value. */
export function withBlock(call: Call, step: Advance, result?: Stage["result"]): Stage {
  const stage = new Stage(call, step, call.block);
  stage.result = result;
  return stage;
}

/** A stage that has no use for the call's block. */
export function withoutBlock(call: Call, step: Advance): Stage {
  return new Stage(call, step, undefined);
}

export function orderFree(stage: Stage): Stage {
  stage.isOrderFree = true;
  return stage;
}

/** For a method that needs the whole source. */
export function needsEnd(call: Call): void {
  refuseEndless(call.name, sizeOf(call.source));
}

/** For a method that holds the whole source. */
export function needsRoom(call: Call): void {
  refuseTooMany(call.name, sizeOf(call.source));
}

export const orUndefined = (memo: unknown): unknown => (isSkip(memo) ? undefined : memo);

/** Shared, because V8 puts a closure that is assigned to a property in old space, and with it all that it holds. */
export function memoOf(this: Stage): unknown {
  return orUndefined(this.memo);
}
