import type { Callback } from "../core/check.js";
import { ArrayReader, type Reader } from "../core/reader.js";
import { MOVES_CURSOR, ONE_SHOT, type Recipe, type Size } from "../core/recipe.js";
import type { ToRecipe } from "../core/source.js";
import { type Stage, withoutBlock } from "../operators/stage.js";
import { Combination } from "./combination.js";
import { isBlockAmongSources } from "./dispatch.js";
import type { Flow } from "./flow.js";

class Product extends Combination {
  constructor(sources: readonly Recipe[]) {
    super("product", sources);
  }

  override plan(flow: Flow): Reader {
    const { call } = this;
    const stages = this.sources.flatMap((source, column) => {
      // Every source but the first is read many times, so one with a single position is kept from its first round.
      // A function may turn out to give such a source, which shows only once it has been called.
      const hasOnePosition = (): number => column && source.flags & (ONE_SHOT | MOVES_CURSOR);
      const kept: unknown[] = [];
      let replays = hasOnePosition();
      let rounds = 0;
      let prefix: unknown[];
      const opener: Stage = withoutBlock(call, (row) => {
        prefix = row as unknown[];
        return opener.expand(rounds++ && replays ? new ArrayReader(kept) : source);
      });
      const joiner: Stage = withoutBlock(call, (value) => {
        if (rounds === 1 && (replays ||= hasOnePosition())) joiner.hold(kept.push(value));
        return [...prefix, value];
      });
      return [opener, joiner];
    });
    flow.fixedArity ??= 1;
    flow.prepend(stages);
    // A known empty factor would leave an endless one spinning for nothing.
    return new ArrayReader(this.measure() === 0 ? [] : [[]]);
  }

  override measure(): Size {
    return this.sizeBy(0, 1, (a, b) => a * b);
  }
}

/** The static method `product`. A last function without parameters is a source, as it is anywhere else in the list. */
export function product(
  toRecipe: ToRecipe,
  args: unknown[],
  toEnumerator: (recipe: Recipe) => { forEach(block: Callback): unknown },
): unknown {
  const last = args.at(-1);
  const block = typeof last === "function" && isBlockAmongSources(last as Callback, 1) ? args.pop() : undefined;
  const rows = toEnumerator(new Product(args.map((source) => toRecipe("product", source))));
  return block ? rows.forEach(block as Callback) : rows;
}
