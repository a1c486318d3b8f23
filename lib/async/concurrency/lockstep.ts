import { refuse } from "../../core/check.js";
import type { Reader } from "../../core/reader.js";
import { Recipe, recipesIn } from "../../core/recipe.js";
import { isObject } from "../../core/show.js";
import { StandIn } from "../../core/stand-in.js";
import type { Scope } from "../support/scope.js";
import { Relay } from "./relay.js";

// `{ concurrent: true }`. The methods read their sources in turn as ever, but through partners, which can be asked early.

/** What an async lockstep method takes beside the options of its sync twin. */
export const LOCKSTEP_OPTIONS = ["signal", "concurrent"];

export function isConcurrent(method: string, options: unknown): boolean {
  const { concurrent = false } = isObject(options) ? options : {};
  return typeof concurrent === "boolean" ? concurrent : refuse(method, "true or false as concurrent", concurrent);
}

/** The cursors and one-shot sources that reading a recipe moves. */
function positionsIn(recipe: Recipe): object[] {
  return recipesIn(recipe).flatMap((part: Recipe & { source?: Recipe; origin?: object }) => {
    if (part.lend) return [part.source!, ...positionsIn(part.source!)];
    return part.isOneShot ? [part.origin ?? part] : [];
  });
}

/** Which of two readers gets a value of the position that they share would be a race. */
function sharePosition(sources: readonly Recipe[]): boolean {
  const positions = sources.flatMap((source) => Array.from(new Set(positionsIn(source))));
  return new Set(positions).size < positions.length;
}

class Partner extends Relay {
  /** Its next value is on its way or in hand, or it has ended. */
  isAsked = false;

  constructor(
    source: Recipe,
    scope: Scope,
    readonly team: Team,
  ) {
    super(source, scope);
  }

  ask(): void {
    if (this.isAsked || this.isClosed) return;
    this.isAsked = true;
    super.demand(undefined);
  }

  protected override demand(): void {
    if (this.isAsked) return;
    this.ask();
    this.team.onUnasked();
  }

  protected mayPass(): boolean {
    this.isAsked = false;
    return true;
  }
}

class Member extends StandIn {
  constructor(
    source: Recipe,
    readonly team: Team,
  ) {
    super(source);
    this.flags = source.flags;
  }

  override open(scope: Scope): Reader {
    const partner = new Partner(this.source, scope, this.team);
    this.team.partners.push(partner);
    return partner;
  }
}

/** The sources of one run. */
export class Team {
  /** What the run opens in their place, all before it pulls any. */
  readonly members: Recipe[];
  readonly partners: Partner[] = [];
  readonly #takesTurns: boolean;

  /** `onUnasked` is called when the run has pulled a source that had not been asked early. */
  constructor(
    sources: readonly Recipe[],
    readonly onUnasked: () => void = () => {},
  ) {
    this.members = sources.map((source) => new Member(source, this));
    this.#takesTurns = sharePosition(sources);
  }

  askEarly(partners = this.partners): void {
    if (!this.#takesTurns) for (const partner of partners) partner.ask();
  }
}

/** For a method that takes one value of each source for a row: pulling the first asks them all. */
export function inRounds(sources: readonly Recipe[]): Recipe[] {
  const team: Team = new Team(sources, () => team.askEarly());
  return team.members;
}
