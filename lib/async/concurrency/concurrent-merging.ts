import type { Callback } from "../../core/check.js";
import { isEnd } from "../../core/reader.js";
import type { Recipe } from "../../core/recipe.js";
import type { Merging } from "../../methods/merge-sorted.js";
import type { Step } from "../../run/stage.js";
import type { AsyncFlow } from "../run/flow.js";
import { asyncMerging, AsyncTournament } from "../run/merging.js";
import { Team } from "./lockstep.js";

const isOver = (step: Step): boolean => (step.run as AsyncFlow).isClosed;

/**
 * A merge needs every source at its start, and then only the last winner. A join also needs, before it can give a row,
 * the next value of each source that has the row's key.
 */
class ConcurrentTournament extends AsyncTournament {
  readonly #team: Team;

  constructor(
    name: string,
    sources: readonly Recipe[],
    by: readonly Callback[] | undefined,
    comparator: Callback | undefined,
  ) {
    const team = new Team(sources);
    super(name, team.members, by, comparator);
    this.#team = team;
  }

  override pull(step: Step): unknown {
    const winner = this.#team.partners.at(this.source);
    if (winner) return this.name === "joinSorted" && !winner.isAsked ? this.#pullWithTies(step) : super.pull(step);
    const first = super.pull(step);
    if (!isOver(step)) this.#team.askEarly();
    return first;
  }

  async #pullWithTies(step: Step): Promise<unknown> {
    const { keys, source } = this;
    const team = this.#team;
    const ties = [team.partners[source]];
    // A tie goes to the earlier source, so those before the winner are past this key.
    for (let other = source + 1; other < keys.length && !isOver(step); other++) {
      if (team.partners[other].isAsked || isEnd(keys[other])) continue;
      if ((await this.order(keys[other], keys[source])) === 0) ties.push(team.partners[other]);
    }
    team.askEarly(ties);
    return super.pull(step);
  }
}

export const concurrentMerging: Merging = { ...asyncMerging, Tournament: ConcurrentTournament };
