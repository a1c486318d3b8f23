import { type Callback, checkBlock, checkOptions } from "../core/check.js";
import { isEnd, isSkip } from "../core/reader.js";
import type { Recipe, Size } from "../core/recipe.js";
import type { ToRecipe } from "../core/source.js";
import type { Call } from "../run/call.js";
import type { Sink, Stage, Step, Wiring } from "../run/stage.js";
import { checkOrder } from "../values/order.js";
import { unwrapped } from "../values/unwrap.js";
import { keyFunctions } from "./shared/by.js";
import { checkCompares } from "./shared/comparator.js";
import { emptyRow, type JoinedRow } from "./shared/joined-row.js";
import { Lockstep, recipesOf } from "./shared/lockstep.js";
import { Tournament } from "./shared/tournament.js";

// The statics `mergeSorted` and `joinSorted`.

/** Plays one round for each tick, and passes on the winner. */
export class PlayRound implements Stage<unknown> {
  constructor(
    private readonly out: Sink<unknown>,
    private readonly step: Step,
    protected readonly tournament: Tournament,
  ) {}

  push(tick: unknown): boolean {
    return this.accept(tick, this.ask(tick));
  }

  ask(_tick: unknown): unknown {
    const { tournament } = this;
    return tournament.enter(tournament.look(tournament.keyOf(tournament.pull(this.step))));
  }

  accept(_: unknown, winner: unknown): boolean {
    const { tournament } = this;
    if (isSkip(winner)) {
      tournament.source++;
      return true;
    }
    const value = tournament.items[(tournament.source = winner as number)];
    return isEnd(value) ? this.step.stop() : this.out.push(value);
  }
}

/** Gathers the merged values into a row for each key. */
class GroupByKey<T> implements Stage<T> {
  private key: unknown = undefined;
  private row: JoinedRow<T> | undefined = undefined;
  private held = 0;

  constructor(
    private readonly out: Sink<unknown[]>,
    private readonly step: Step,
    private readonly tournament: Tournament,
  ) {}

  push(value: T): boolean {
    return this.accept(value, this.ask());
  }

  ask(): unknown {
    const { tournament } = this;
    return this.row === undefined ? 1 : tournament.order(this.key, tournament.keys[tournament.source]);
  }

  accept(value: T, order: unknown): boolean {
    const { row: full, tournament } = this;
    const isNewKey = checkOrder(tournament.name, order) !== 0;
    if (isNewKey) this.startRow();
    this.step.hold(++this.held);
    (this.row![tournament.source + 1] as T[]).push(value);
    return !isNewKey || full === undefined || this.out.push(full);
  }

  private startRow(): void {
    const { keys, source } = this.tournament;
    this.key = keys[source];
    this.row = emptyRow(unwrapped(this.key), keys.length);
    this.held = 0;
  }

  flush(): void {
    if (this.row !== undefined) this.out.push(this.row);
  }
}

/** What differs between a sync and an async merge. */
export interface Merging {
  readonly Tournament: typeof Tournament;
  wireRounds(wiring: Wiring, call: Call, tournament: Tournament): void;
}

const SYNC: Merging = {
  Tournament,
  wireRounds: (wiring, call, tournament) => wiring.prepend(PlayRound, call, tournament),
};

class Sorted extends Lockstep {
  constructor(
    name: string,
    sources: readonly Recipe[],
    private readonly by: readonly Callback[] | undefined,
    private readonly comparator: Callback | undefined,
    private readonly merging: Merging,
  ) {
    super(name, sources);
  }

  protected wire(wiring: Wiring, call: Call): void {
    const tournament = new this.merging.Tournament(this.name, this.sources, this.by, this.comparator);
    if (this.name === "joinSorted") wiring.prepend(GroupByKey, call, tournament);
    this.merging.wireRounds(wiring, call, tournament);
  }

  override measure(): Size {
    return this.name === "joinSorted" ? undefined : this.sizeBy(Infinity, 0, (a, b) => a + b);
  }
}

export const SORTED_OPTIONS = ["by", "compare"];

export function sortedRecipe(
  method: "mergeSorted" | "joinSorted",
  toRecipe: ToRecipe,
  sources: unknown,
  options: unknown,
  known = SORTED_OPTIONS,
  merging = SYNC,
): Recipe {
  const { by, compare } = checkOptions(method, options, known);
  const comparator = compare === undefined ? undefined : checkBlock(`${method}({ compare })`, compare);
  checkCompares(method, comparator, "by");
  const recipes = recipesOf(method, toRecipe, sources);
  return new Sorted(method, recipes, keyFunctions(method, by, recipes.length), comparator, merging);
}
