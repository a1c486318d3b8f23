import { fault } from "../core/check.js";
import { OneShotError } from "../core/one-shot.js";
import { ENDED } from "../core/position.js";
import type { Reader } from "../core/reader.js";
import { type Recipe, RECIPE, type Size, sizeOf } from "../core/recipe.js";
import type { MethodMaker } from "../run/install.js";
import { DERIVE } from "../run/method-call.js";
import type { Filling, Runtime } from "../run/runtime.js";
import type { Deferred, Form } from "../signatures/form.js";
import { viewOf, ViewRecipe } from "./shared/views.js";

/** Replays a source: its position only ever looks ahead, so it keeps all that it has read. */
class Memo extends ViewRecipe {
  position: Filling | undefined = undefined;

  constructor(
    source: Recipe,
    readonly runtime: Runtime,
  ) {
    super("memoize", source, 0);
  }

  override open(): Reader {
    const position = (this.position ??= new this.runtime.Position(this.source, true));
    let read = 0;
    return viewOf(
      position,
      () => position.checkRoom(),
      () => read,
      () => position.storedOrEnd(read++),
      () => {},
    );
  }

  override close(): unknown {
    return this.position?.failWith(fault(OneShotError, "the closed source of memoize()"));
  }

  override measure(): Size {
    const { position } = this;
    return position?.state === ENDED ? position.waiting : sizeOf(this.source);
  }
}

export const memoize: MethodMaker = ({ runtime }) =>
  function () {
    return this[DERIVE](new Memo(this[RECIPE], runtime));
  };

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Gives an enumerator that can be replayed, and reads this one only once and only as far as needed. It holds what it
     * has read, and keeps the source open until that ends or you `close` it.
     * @example
     * const e = Enumerator.from([1, 2].values()).memoize();
     * e.toArray(); // => [1, 2]
     * e.toArray(); // => [1, 2]
     * @group Stepping
     */
    memoize(): Deferred<F, T, R>;
  }
}
