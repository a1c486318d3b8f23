import { MOVES_CURSOR } from "../../core/recipe.js";
import { givesEnumerator } from "../../engine/dispatch.js";
import type { MethodCall } from "../../engine/method-call.js";
import type { Method, Runtime } from "../../engine/runtime.js";
import type { Operator } from "../../operators/operator.js";
import { briefly, closeAllAsync, closeQuietlyAsync } from "../support/closing.js";
import { AsyncFlow } from "./flow.js";
import { AsyncPosition } from "../cursor/position.js";
import { toAsyncRecipe } from "../sources/source.js";
import { addAwaiters, claimTrace } from "../support/trace.js";

function run(call: MethodCall, ending?: Operator): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let aborting: Promise<void> | undefined;
    const abort = (reason: unknown): void => {
      // The values that it took from a cursor would be lost with the result.
      if (flow.isWindingDown && call.flags & MOVES_CURSOR) void briefly(running).then(() => reject(reason));
      else aborting = briefly(closeQuietlyAsync(flow, reason)).then(() => reject(reason));
    };
    const flow = new AsyncFlow({ abort }, true);
    // eslint-disable-next-line prefer-const -- an abort may read it before it is set
    let running: unknown;
    running = (async () => {
      try {
        if (ending) flow.prepend(ending.stages(call));
        flow.start(call);
        await flow.pull();
      } catch (error) {
        await closeQuietlyAsync(flow);
        if (claimTrace(error)) addAwaiters(error);
        if (!aborting) throw error;
      }
      return aborting ?? flow.result;
    })().then(resolve, reject);
  });
}

function guard(method: Method, operator: Operator, isLazy: boolean): Method {
  return function (...args) {
    try {
      return method.apply(this, args);
    } catch (error) {
      if (operator.suppliesBlock ? typeof args.at(-1) !== "function" : givesEnumerator(operator, args, isLazy))
        throw error;
      return Promise.reject(error);
    }
  };
}

export const asyncRuntime: Runtime = {
  awaits: true,
  guard,
  toRecipe: toAsyncRecipe,
  run,
  Position: AsyncPosition,
  closeAll: closeAllAsync,
};
