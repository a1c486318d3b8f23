import type { Recipe } from "../../core/recipe.js";
import type { Chain, Seat } from "./ledger.js";
import { Stopwatch } from "./stopwatch.js";

/** The run of a step that reads another chain. */
export interface Downstream {
  whenEnrolled(action: (chain: Chain) => void): void;
}

/** What is known of all the chains that have run since profiling began. */
export class Recording {
  readonly stopwatch = new Stopwatch();
  readonly chains = new Map<string, Chain>();
  /** For a recipe that a step such as `mapConcurrent` is about to open: the run of that step. */
  readonly readers = new WeakMap<Recipe, Downstream>();

  /** Counts a run towards its chain, whose accounts the seats pay into from now on. */
  enrol(key: string, seats: Seat[], downstream: Chain | undefined): Chain {
    const fresh = (): Chain => ({ key, runs: 0, accounts: seats.map(({ account }) => account) });
    let chain = downstream && (downstream.upstream ??= fresh());
    if (chain?.key !== key) this.chains.set(key, (chain = this.chains.get(key) ?? fresh()));
    for (const [at, seat] of seats.entries()) {
      const account = chain.accounts[at];
      if (account !== seat.account) account.add(seat.account);
      seat.account = account;
    }
    chain.runs++;
    return chain;
  }
}
