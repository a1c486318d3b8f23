import { fault, refuse } from "../core/check.js";
import { leftoversOf } from "../core/one-shot.js";
import { END, isEnd, type Reader, readKey } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { isObject } from "../core/show.js";
import { ArraySource, hasMethod } from "../core/source.js";
import type { Call } from "./call.js";
import { type Operator, sameSize } from "./operator.js";
import { code, measured, type SourceTemplate } from "./template.js";
import { type Driver, type Stage, withoutBlock } from "./stage.js";

/** `padded` is the method `zip`: each row starts with the value that came in, and only that source ends the run. */
export type ZipMode = "shortest" | "longest" | "strict" | "padded";

/** Opens the sources together, so that all are closed even if the first is empty or fails. */
export function openAll(driver: Driver, sources: readonly Recipe[], readers: (Reader | undefined)[]): void {
  try {
    for (const source of sources) readers.push(driver.open(source));
  } catch (error) {
    for (const source of sources.slice(readers.length + 1))
      for (const closable of leftoversOf(source, false)) driver.own(closable);
    throw error;
  }
}

/** One stage for each source, which fills that source's column. */
export function lockstep(call: Call, sources: readonly Recipe[], mode: ZipMode, padding: readonly unknown[]): Stage[] {
  const offset = mode === "padded" ? 1 : 0;
  const readers: (Reader | undefined)[] = [];
  let ended = 0;
  const width = offset + sources.length;

  /** Once a source has ended: whether the run is over. Out of line, so that the step is small enough to inline. */
  const isLast = (column: number, isOver: boolean): boolean => {
    if (isOver && readers[column]) {
      readers[column] = undefined;
      ended++;
    }
    if (mode === "strict" && ended !== column + 1) {
      const [shorter, longer] = isOver ? [column, 0] : [0, column];
      throw fault(
        TypeError,
        `${call.name}: source ${shorter} ended before source ${longer}; "strict" needs equal lengths`,
      );
    }
    return mode === "shortest" || (!offset && ended === sources.length);
  };

  return sources.map((_, column) => {
    const stage: Stage = withoutBlock(call, (input, answer) => {
      const isOver = isEnd(answer);
      if ((isOver || ended > 0) && isLast(column, isOver)) return stage.stop();
      const item = isOver ? padding[column] : answer;
      if (column === 0 && width === 2) return [offset ? input : item, item];
      const row = column === 0 ? new Array<unknown>(width).fill(input, 0, 1) : (input as unknown[]);
      row[offset + column] = item;
      return row;
    });
    stage.callBlock = () => {
      if (readers.length === 0) openAll(stage.driver, sources, readers);
      const reader = readers[column];
      return reader === undefined ? END : reader.pull();
    };
    stage.close = () => readers[column]?.close();
    return stage;
  });
}

/** The static `zip` of two arrays, to the end of the shorter. */
export const overTwoArrays: SourceTemplate = {
  size: measured,
  step: code`
    const $left = source.sources[0].items, $right = source.sources[1].items;
    for (let $at = 0; $at < $left.length && $at < $right.length; $at++) {
      value = [${readKey}($left, $at), ${readKey}($right, $at)];
      next();
    }`,
};

const zipToList: Operator = {
  gives: "list",
  block: "optional",
  most: Infinity,
  takesSources: true,
  takesAnyValue: "beforeBlock",
  preparesBlock: true,
  prepare(call) {
    const { name, block } = call;
    if (block?.length !== 0) return;
    // It may have been meant as a source, which only calling it can show.
    call.block = (...args) => {
      const answer = block(...args);
      if (isObject(answer) && hasMethod(answer, "throw")) {
        refuse(name, "the last function to be the block (wrap a source in Enumerator.from)", answer);
      }
      return answer;
    };
  },
  size: sameSize,
  stages: (call) =>
    call.args.length ? lockstep(call, call.args as Recipe[], "padded", []) : withoutBlock(call, (value) => [value]),
  // An array that has ended stays so, even if it grows.
  loop: {
    setUp: code`const $items = $call.args[0].items; let $isOver = false;`,
    step: code`
    if ($index >= $items.length) $isOver = true;
    value = [value, $isOver ? undefined : ${readKey}($items, $index++)];
    next();`,
  },
  skipsLoop: ({ args }) => args.length !== 1 || !(args[0] instanceof ArraySource),
};

export const zip: Operator = { ...zipToList, withBlock: { ...zipToList, gives: "visits", returnsNothing: true } };
