import type { Callback } from "../core/check.js";
import { ArrayReader, type Reader } from "../core/reader.js";
import { MOVES_CURSOR, ONE_SHOT, type Recipe, type Size } from "../core/recipe.js";
import type { ToRecipe } from "../core/source.js";
import { Combination } from "../run/combination.js";
import { isBlockAmongSources } from "../run/dispatch.js";
import type { Flow } from "../run/flow.js";
import { giveAll, type Sink, type Stage, type Step } from "../run/stage.js";

/** One source of a product, during one run. */
interface Factor {
  readonly source: Recipe;
  readonly isFirst: boolean;
  rounds: number;
  /** The row so far, for which it is being read. */
  prefix: readonly unknown[];
  /** Its values from the first round, if it cannot be read again. */
  kept: unknown[] | undefined;
}

/** Reads the factor once for each row so far. */
class OpenFactor implements Stage<unknown[]> {
  constructor(
    private readonly out: Sink<unknown>,
    private readonly step: Step,
    private readonly factor: Factor,
  ) {}

  push(row: unknown[]): boolean {
    const { factor, step } = this;
    factor.prefix = row;
    return factor.rounds++ > 0 && factor.kept ? giveAll(step, this.out, factor.kept) : step.giveFrom(factor.source);
  }
}

class ExtendRow implements Stage<unknown> {
  constructor(
    private readonly out: Sink<unknown[]>,
    private readonly step: Step,
    private readonly factor: Factor,
  ) {
    this.keepIfOneShot();
  }

  /** A function may turn out to give a source with one position, which shows only once it has been called. */
  private keepIfOneShot(): unknown[] | undefined {
    const { factor } = this;
    if (!factor.isFirst && factor.source.flags & (ONE_SHOT | MOVES_CURSOR)) factor.kept ??= [];
    return factor.kept;
  }

  push(value: unknown): boolean {
    const { prefix, rounds } = this.factor;
    const kept = rounds === 1 ? this.keepIfOneShot() : undefined;
    if (kept) this.step.hold(kept.push(value));
    const row = new Array<unknown>(prefix.length + 1);
    for (let at = 0; at < prefix.length; at++) row[at] = prefix[at];
    row[prefix.length] = value;
    return this.out.push(row);
  }
}

class Product extends Combination {
  constructor(sources: readonly Recipe[]) {
    super("product", sources);
  }

  override plan({ pipeline }: Flow): Reader {
    const { call, sources } = this;
    pipeline.fixedArity ??= 1;
    for (let at = sources.length - 1; at >= 0; at--) {
      const factor: Factor = { source: sources[at], isFirst: at === 0, rounds: 0, prefix: [], kept: undefined };
      pipeline.prepend(ExtendRow, call, factor);
      pipeline.prepend(OpenFactor, call, factor);
    }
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
