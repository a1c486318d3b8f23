import { END, type Reader } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { type Call, type Operator, sameSize } from "./operator.js";
import { silent, type Stage } from "./stage.js";

/** `padded` is the method `zip`: each row starts with the value that came in, and only that source ends the run. */
export type ZipMode = "shortest" | "longest" | "strict" | "padded";

/** One stage for each source, which fills that source's column. */
export function lockstep(call: Call, sources: readonly Recipe[], mode: ZipMode, padding: readonly unknown[]): Stage[] {
  const offset = mode === "padded" ? 1 : 0;
  const readers: (Reader | undefined)[] = [];
  let ended = 0;
  const stages = sources.map((_, column) => {
    const stage: Stage = silent(call, (input, answer) => {
      let row = input as unknown[];
      if (column === 0) {
        row = new Array<unknown>(offset + sources.length);
        row[0] = input;
      }
      const isOver = answer === END;
      if (isOver && readers[column]) {
        readers[column] = undefined;
        ended++;
      }
      if (ended > 0) {
        if (mode === "strict" && ended !== column + 1) {
          const [shorter, longer] = isOver ? [column, 0] : [0, column];
          throw new TypeError(
            `${call.name}: source ${shorter} ended before source ${longer}; "strict" needs equal lengths`,
          );
        }
        if (mode === "shortest" || (!offset && ended === sources.length)) return stage.stop();
      }
      row[offset + column] = isOver ? padding[column] : answer;
      return row;
    });
    stage.ask = () => {
      // All are opened together, so that all are closed even if the first is empty.
      if (readers.length === 0) for (const source of sources) readers.push(stage.driver.open(source));
      const reader = readers[column];
      return reader === undefined ? END : reader.pull();
    };
    stage.close = () => readers[column]?.close();
    return stage;
  });
  return stages;
}

export const zip: Operator = {
  gives: "list",
  block: "optional",
  most: Infinity,
  takesSources: true,
  takesAnyValue: "beforeBlock",
  size: sameSize,
  stages: (call) =>
    call.args.length ? lockstep(call, call.args as Recipe[], "padded", []) : silent(call, (value) => [value]),
};

zip.withBlock = { ...zip, gives: "visits", returnsNothing: true };
