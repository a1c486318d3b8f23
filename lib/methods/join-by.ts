import { type Callback, checkOptions } from "../core/check.js";
import { isEnd, type Reader } from "../core/reader.js";
import { type Recipe, sizeOf } from "../core/recipe.js";
import type { ToRecipe } from "../core/source.js";
import { bareCall, type Call } from "../run/call.js";
import { giveAll, type Sink, type Stage, type Step, type Wiring } from "../run/stage.js";
import { keyIn } from "../values/keys.js";
import { refuseTooMany } from "../values/limits.js";
import { unwrapped } from "../values/unwrap.js";
import { Chain } from "./chain.js";
import { keyFunctions } from "./shared/by.js";
import { emptyRow, type JoinedRow } from "./shared/joined-row.js";
import { Lockstep, openForStep, recipesOf } from "./shared/lockstep.js";

// The static `joinBy`.

/** What the stages of one run share. */
interface Join {
  readonly sources: readonly Recipe[];
  readonly by: readonly Callback[] | undefined;
  /** The source that is being read. */
  source: number;
}

/** Pulls a value for each tick, from one source after another. */
class ReadInOrder implements Stage<unknown> {
  private readonly readers: Reader[] = [];

  constructor(
    private readonly out: Sink<unknown>,
    private readonly step: Step,
    private readonly join: Join,
  ) {}

  push(tick: unknown): boolean {
    return this.accept(tick, this.ask());
  }

  ask(): unknown {
    if (this.readers.length === 0) openForStep(this.join.sources, this.step, this.readers);
    return this.readers[this.join.source].pull();
  }

  accept(_: unknown, value: unknown): boolean {
    return isEnd(value) ? ++this.join.source < this.readers.length || this.step.stop() : this.out.push(value);
  }
}

class GatherRows<T> implements Stage<T> {
  private readonly rows = new Map<unknown, JoinedRow<T>>();
  private held = 0;

  constructor(
    private readonly out: Sink<JoinedRow<T>>,
    private readonly step: Step,
    private readonly join: Join,
  ) {}

  push(value: T): boolean {
    return this.accept(value, this.ask(value));
  }

  ask(value: T): unknown {
    const by = this.join.by?.[this.join.source];
    return by === undefined ? value : by(value);
  }

  accept(value: T, answer: unknown): boolean {
    const { rows, step, join } = this;
    step.hold(++this.held);
    const key = keyIn(rows, unwrapped(answer));
    let row = rows.get(key);
    if (row === undefined) {
      step.holdKey(rows, key);
      rows.set(key, (row = emptyRow(key, join.sources.length)));
    }
    (row[join.source + 1] as T[]).push(value);
    return true;
  }

  flush(): void {
    giveAll(this.step, this.out, Array.from(this.rows.values()));
  }
}

class JoinBy extends Lockstep {
  constructor(
    sources: readonly Recipe[],
    private readonly by: readonly Callback[] | undefined,
  ) {
    super("joinBy", sources);
    for (const source of sources) refuseTooMany("joinBy", sizeOf(source));
  }

  /** Sources that are known to end may be held whole, and it is their size together that tells. */
  protected override get call(): Call {
    return bareCall(this.name, new Chain(this.sources));
  }

  protected wire(wiring: Wiring, call: Call): void {
    const join: Join = { sources: this.sources, by: this.by, source: 0 };
    wiring.prepend(GatherRows, call, join);
    wiring.prepend(ReadInOrder, call, join);
  }
}

export function joinByRecipe(toRecipe: ToRecipe, sources: unknown, options: unknown, known = ["by"]): Recipe {
  const { by } = checkOptions("joinBy", options, known);
  const recipes = recipesOf("joinBy", toRecipe, sources);
  return new JoinBy(recipes, keyFunctions("joinBy", by, recipes.length));
}
