import { refuseReentry } from "../core/check.js";
import { RUNNING } from "../core/position.js";
import { closeAll } from "../core/reader.js";
import { toRecipe } from "../core/source.js";
import { SyncPosition } from "../core/sync-position.js";
import { Flow } from "./flow.js";
import type { Runtime } from "./runtime.js";
import { Upstream } from "./upstream.js";

export const syncRuntime: Runtime = {
  awaits: false,
  toRecipe,
  guard: (plain) => plain,
  run: (call, Ending) => new Flow(true, call.depth).runToEnd(call, Ending),
  upstream: (recipe) => new Upstream(recipe),
  isAborted: () => false,
  Position: class extends SyncPosition {
    fill(): void {
      if (this.state === RUNNING) refuseReentry();
      this.look(this.waiting);
    }
  },
  closeAll,
};
