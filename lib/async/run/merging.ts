import { isThenable } from "../../core/show.js";
import { type Merging, PlayRound } from "../../methods/merge-sorted.js";
import { Tournament } from "../../methods/shared/tournament.js";
import type { Sink, Stage, Step } from "../../run/stage.js";

export class AsyncTournament extends Tournament {
  override playLater(match: number, winner: number, order: unknown): unknown {
    const playOn = (settled: unknown): unknown => super.playLater(match, winner, settled);
    return isThenable(order) ? Promise.resolve(order).then(playOn) : playOn(order);
  }
}

/** One part of a round, which may give a promise. It passes on what that resolves to. */
class PlayPart implements Stage<unknown> {
  constructor(
    private readonly out: Sink<unknown>,
    private readonly step: Step,
    private readonly part: (input: unknown, step: Step) => unknown,
  ) {}

  push(input: unknown): boolean {
    return this.accept(input, this.ask(input));
  }

  ask(input: unknown): unknown {
    return this.part(input, this.step);
  }

  accept(_: unknown, answer: unknown): boolean {
    return this.out.push(answer);
  }
}

class FinishRound extends PlayRound {
  override ask(order: unknown): unknown {
    return this.tournament.enter(order);
  }
}

/** Whatever may give a promise has a stage of its own, so the driver waits for it. */
export const asyncMerging: Merging = {
  Tournament: AsyncTournament,
  wireRounds(wiring, call, tournament) {
    wiring.prepend(FinishRound, call, tournament);
    wiring.prepend(PlayPart, call, (key) => tournament.look(key));
    wiring.prepend(PlayPart, call, (value) => tournament.keyOf(value));
    wiring.prepend(PlayPart, call, (_, step) => tournament.pull(step));
  },
};
