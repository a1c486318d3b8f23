import { beginPass } from "../../core/one-shot.js";
import { MOVES_CURSOR } from "../../core/recipe.js";
import { givesEnumerator } from "../../run/dispatch.js";
import type { Method } from "../../run/method.js";
import type { MethodCall } from "../../run/method-call.js";
import type { MethodFunction, Runtime } from "../../run/runtime.js";
import type { StageClass } from "../../run/stage.js";
import { AsyncPosition } from "../cursor/position.js";
import { takeSignals } from "../sources/signal.js";
import { toAsyncRecipe } from "../sources/source.js";
import { briefly, closeQuietlyAsync, closeTogether } from "../support/closing.js";
import type { Scope } from "../support/scope.js";
import { addAwaiters, claimTrace } from "../support/trace.js";
import { AsyncFlow } from "./flow.js";
import { AsyncUpstream } from "./upstream.js";

function run(call: MethodCall, Ending?: StageClass<number>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let aborting: Promise<void> | undefined;
    const abort = (reason: unknown): void => {
      // The values that it took from a cursor would be lost with the result.
      if (flow.isWindingDown && call.flags & MOVES_CURSOR) void briefly(running).then(() => reject(reason));
      else aborting = briefly(closeQuietlyAsync(flow, reason)).then(() => reject(reason));
    };
    const flow = new AsyncFlow({ abort }, true);
    const pass = beginPass(call);
    if (pass) flow.own(pass);
    // eslint-disable-next-line prefer-const -- an abort may read it before it is set
    let running: unknown;
    running = (async () => {
      try {
        if (Ending) flow.pipeline.prepend(Ending, call, 0);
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

function guard(plain: MethodFunction, method: Method, isLazy: boolean): MethodFunction {
  return function (...args) {
    try {
      return plain.apply(this, args);
    } catch (error) {
      if (method.suppliesBlock ? typeof args.at(-1) !== "function" : givesEnumerator(method, args, isLazy)) throw error;
      return Promise.reject(error);
    }
  };
}

export const asyncRuntime: Runtime = {
  awaits: true,
  guard,
  toRecipe: toAsyncRecipe,
  run,
  upstream: (recipe, scope: Scope) => new AsyncUpstream(recipe, scope),
  isAborted: (recipe) => Array.from(takeSignals(recipe, true)).some(({ aborted }) => aborted),
  Position: AsyncPosition,
  closeAll: closeTogether,
};
