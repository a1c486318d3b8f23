import { refuseReentry } from "../core/check.js";
import { RUNNING } from "../core/position.js";
import { closeAll, type Reader } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { toRecipe } from "../core/source.js";
import { SyncPosition } from "../core/sync-position.js";
import { runFused } from "../fast/index.js";
import type { Operator, Step } from "../operators/operator.js";
import { Flow } from "./flow.js";
import type { MethodCall } from "./method-call.js";
import type { Runtime } from "./runtime.js";

/** `made` is what the function at the chain's root gave, if that has been called already. */
function runPlainly(call: Step, ending: Operator | undefined, made?: Recipe | Reader): unknown {
  const flow = new Flow(true);
  if (ending !== undefined) flow.prepend(ending.stages(call));
  if (made === undefined) return flow.run(call as MethodCall);
  for (let step = call as MethodCall | undefined; step !== undefined; step = step.inner) step.plan(flow);
  return flow.run((made as Recipe).holder?.handOver() ?? made);
}

export const syncRuntime: Runtime = {
  awaits: false,
  toRecipe,
  run: (call, ending) => runFused(call, ending, runPlainly),
  Position: class extends SyncPosition {
    fill(): void {
      if (this.state === RUNNING) refuseReentry();
      this.step(this.waiting, false);
    }
  },
  closeAll,
};
