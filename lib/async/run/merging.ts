import { isThenable } from "../../core/show.js";
import { Merge } from "../../operators/merging.js";
import { type Stage, withoutBlock } from "../../operators/stage.js";

/** Whatever may give a promise has a stage of its own, so the driver waits for it. */
export class AsyncMerge extends Merge {
  override playLater(match: number, winner: number, order: unknown): unknown {
    const playOn = (settled: unknown): unknown => super.playLater(match, winner, settled);
    return isThenable(order) ? Promise.resolve(order).then(playOn) : playOn(order);
  }

  override stages(): Stage[] {
    const waitingFor = (part: Stage["callBlock"]): Stage => {
      const stage = withoutBlock(this.call, (_, answer) => answer);
      stage.callBlock = part;
      return stage;
    };
    const stages = super.stages();
    stages[0].callBlock = (order) => this.enter(order);
    return [
      waitingFor(() => this.pull()),
      waitingFor((value) => this.keyOf(value)),
      waitingFor((key) => this.look(key)),
      ...stages,
    ];
  }
}
