import { beginPass } from "./one-shot.js";
import { type Closable, isEnd, type Reader } from "./reader.js";
import { ONE_SHOT, openPass, Recipe, recipeOf } from "./recipe.js";
import { StandIn } from "./stand-in.js";

/** A flow that is planning, as far as the core knows it. */
interface Planning {
  ownInPlan(closable: Closable, recipe: Recipe): void;
}

/** Counts as a pass over its source for as long as it is read. */
class LateSource extends StandIn {
  constructor(source: Recipe) {
    super(source);
    this.flags = source.flags;
    this.depth = source.depth;
  }

  override plan(flow?: Planning): Recipe | Reader {
    if (!flow) return new EndingReader(openPass(this.source), beginPass(this.source)!);
    flow.ownInPlan(beginPass(this.source)!, this);
    return this.source;
  }
}

/** A sync reader that ends a pass with itself. */
class EndingReader implements Reader {
  readonly interrupt: Reader["interrupt"];
  readonly pause: Reader["pause"];
  readonly readInside: Reader["readInside"];

  constructor(
    private readonly reader: Reader,
    private readonly pass: Closable,
  ) {
    this.interrupt = reader.interrupt?.bind(reader);
    this.pause = reader.pause?.bind(reader);
    this.readInside = reader.readInside?.bind(reader);
  }

  get result(): unknown {
    return this.reader.result;
  }

  get arity(): number {
    return this.reader.arity;
  }

  pull(fed?: unknown): unknown {
    const value = this.reader.pull(fed);
    if (isEnd(value)) this.pass.close();
    return value;
  }

  close(): unknown {
    this.pass.close();
    return this.reader.close();
  }
}

/**
 * For the recipe of what a user's function gave to a run. If that is a one-shot enumerator, the run could not count it when
 * it began, and would miss a `putBack` on it.
 */
export function asLateSource(recipe: Recipe, given: unknown): Recipe {
  return recipe.flags & ONE_SHOT && recipeOf(given) ? new LateSource(recipe) : recipe;
}
