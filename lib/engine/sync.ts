import { toRecipe } from "../core/source.js";
import type { Runtime } from "./dispatch.js";
import { Flow } from "./flow.js";

export const syncRuntime: Runtime = {
  toRecipe,
  run(recipe, last) {
    const flow = new Flow(true);
    if (last) flow.prepend(last);
    return flow.run(recipe);
  },
  fail(error) {
    throw error;
  },
};
