import type { Position } from "../core/position.js";
import type { Reader } from "../core/reader.js";
import { MOVES_CURSOR, type Recipe, RECIPE, RUNS_AHEAD } from "../core/recipe.js";
import { POSITION } from "../core/sync-position.js";
import type { MethodMaker } from "../run/install.js";
import { DERIVE } from "../run/method-call.js";
import type { Deferred, Form } from "../signatures/form.js";
import { ViewRecipe } from "./shared/views.js";

/** Reads on from a cursor and moves it. */
class Rest extends ViewRecipe {
  constructor(
    source: Recipe,
    override readonly lend: () => Position,
  ) {
    super("rest", source, MOVES_CURSOR | (source.flags & RUNS_AHEAD));
  }

  override open(): Reader {
    return this.lend().borrow();
  }
}

export const rest: MethodMaker = () =>
  function () {
    return this[DERIVE](new Rest(this[RECIPE], () => this[POSITION]()));
  };

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Gives an enumerator that reads on from the cursor, moves it, and leaves it open when stopped early.
     * @example
     * const e = Enumerator.range(1);
     * e.rest().take(2); // => [1, 2]
     * e.next(); // => 3
     * @group Stepping
     */
    rest(): Deferred<F, T, R>;
  }
}
