import { checkCount, refuse } from "../core/check.js";
import { ArrayReader, type Reader } from "../core/reader.js";
import { type Recipe, type Size, sizeOf } from "../core/recipe.js";
import type { ToRecipe } from "../core/source.js";
import { bareCall } from "../run/call.js";
import { Combination } from "../run/combination.js";
import type { Flow } from "../run/flow.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import { refuseTooMany } from "../values/limits.js";
import { describePart } from "../values/show.js";
import { Combinations, Permutations } from "./shared/picks.js";

// The statics `combinations` and `permutations`.

interface Picking {
  readonly Picks: typeof Combinations | typeof Permutations;
  /** How many elements a row has, 1 or more; without it, all of them. */
  readonly width: number | undefined;
}

/** The first rows differ only in their last element, so each is given as that is read. The others need the whole source. */
class FillPool<T> implements Stage<T> {
  private readonly pool: T[] = [];

  constructor(
    private readonly out: Sink<T[]>,
    private readonly step: Step,
    private readonly picking: Picking,
  ) {}

  push(value: T): boolean {
    const { pool } = this;
    const { width = Infinity } = this.picking;
    this.step.hold(pool.push(value));
    if (pool.length < width) return true;
    const row = pool.slice(0, width);
    row[width - 1] = value;
    return this.out.push(row);
  }

  flush(): void {
    const { pool, picking } = this;
    const { Picks, width = pool.length } = picking;
    if (pool.length < width) return;
    const places = Array.from({ length: width }, (_, at) => (at < width - 1 ? at : pool.length - 1));
    this.step.giveFrom(new Picks(pool, places, picking.width !== undefined));
  }
}

/** How many rows there are. It works in bigints, so that only the answer is rounded. */
function countRows(size: number, width: number, isOrdered: boolean): number {
  if (width > size) return 0;
  if (size === Infinity) return size;
  const factors = isOrdered ? width : Math.min(width, size - width);
  let count = BigInt(1);
  for (let at = 0; at < factors && Number(count) < Infinity; at++)
    count = (count * BigInt(size - at)) / BigInt(isOrdered ? 1 : at + 1);
  return Number(count);
}

class Arrangements extends Combination {
  constructor(
    name: string,
    private readonly source: Recipe,
    private readonly width: number | undefined,
  ) {
    super(name, [source]);
  }

  override plan({ pipeline }: Flow): Recipe | Reader {
    const { name, source, width } = this;
    pipeline.fixedArity ??= 1;
    if (width === 0) return new ArrayReader([[]]);
    const Picks = name === "permutations" ? Permutations : Combinations;
    pipeline.prepend(FillPool, bareCall(name, source), { Picks, width });
    return source;
  }

  override measure(): Size {
    if (this.width === 0) return 1;
    const size = sizeOf(this.source);
    return size === undefined ? size : countRows(size, this.width ?? size, this.name === "permutations");
  }

  override describe(depth: number): string {
    return `${this.name}(${describePart(this.source, depth)}${this.width === undefined ? "" : `, ${this.width}`})`;
  }
}

export function arrangements(method: "combinations" | "permutations", toRecipe: ToRecipe, args: unknown[]): Recipe {
  const [source, count, extra] = args;
  if (extra !== undefined) refuse(method, "only a source and a count", extra);
  const width = method === "permutations" && count === undefined ? count : checkCount(method, count);
  const recipe = toRecipe(method, source);
  if (width === undefined) refuseTooMany(method, sizeOf(recipe));
  return new Arrangements(method, recipe, width);
}
