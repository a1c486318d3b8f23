import { refuse } from "../../core/check.js";
import type { Reader } from "../../core/reader.js";
import { Recipe } from "../../core/recipe.js";
import { isObject } from "../../core/show.js";
import { afterTurn } from "../support/event-loop.js";
import type { Scope } from "../support/scope.js";
import { Relay } from "./relay.js";

// `{ concurrent: true }`. The methods read their sources in turn as ever, but through partners, which can be asked early.

/** What an async lockstep method takes beside the options of its sync twin. */
export const LOCKSTEP_OPTIONS = ["signal", "concurrent"];

export function isConcurrent(method: string, options: unknown): boolean {
  const { concurrent = false } = isObject(options) ? options : {};
  return typeof concurrent === "boolean" ? concurrent : refuse(method, "true or false as concurrent", concurrent);
}

class Partner extends Relay {
  /** Its next value is on its way or in hand, or it has ended. */
  isAsked = false;
  #cancelAlarm: (() => void) | undefined;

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

  protected override onFailure(error: unknown): void {
    for (const partner of this.team.partners) if (partner !== this) partner.#alarm(error);
    this.fail(error);
  }

  /** A source that is ready may end the run first, as it would if they were asked in turn. A silent one is not waited for. */
  #alarm(error: unknown): void {
    if (!this.isClosed) this.#cancelAlarm ??= afterTurn(() => this.fail(error));
  }

  protected override release(reason: unknown): Promise<unknown> {
    this.#cancelAlarm?.();
    return super.release(reason);
  }
}

class Member extends Recipe {
  constructor(
    readonly source: Recipe,
    readonly team: Team,
  ) {
    super();
    this.flags = source.flags;
  }

  override open(scope: Scope): Reader {
    const partner = new Partner(this.source, scope, this.team);
    this.team.partners.push(partner);
    return partner;
  }

  override parts(): Recipe[] {
    return [this.source];
  }

  describe(depth: number): string {
    return this.source.describe(depth);
  }
}

/** The sources of one run. */
export class Team {
  /** What the run opens in their place, all before it pulls any. */
  readonly members: Recipe[];
  readonly partners: Partner[] = [];

  /** `onUnasked` is called when the run has pulled a source that had not been asked early. */
  constructor(
    sources: readonly Recipe[],
    readonly onUnasked: () => void = () => {},
  ) {
    this.members = sources.map((source) => new Member(source, this));
  }

  askAll(): void {
    for (const partner of this.partners) partner.ask();
  }
}

/** For a method that takes one value of each source for a row: pulling the first asks them all. */
export function inRounds(sources: readonly Recipe[]): Recipe[] {
  const team: Team = new Team(sources, () => team.askAll());
  return team.members;
}
