import { checkBlock, checkCount, refuse, refuseNumber } from "../core/check.js";
import type { Enumerator, Lazy } from "../enumerator/enumerator.js";
import type { Block, Comparable } from "../signatures/form.js";
import type { Source } from "../signatures/source.js";
import { rangeOf } from "../values/patterns.js";
import { popBlock, refuseAsync, whole } from "./arguments.js";
import { from } from "./source.js";

/**
 * Gathers neighbours whose keys are equal.
 * @example
 * cluster(["ant", "ape", "bee", "asp"], (word) => word[0]); // => [["ant", "ape"], ["bee"], ["asp"]]
 * @group Facets: grouping
 */
export function cluster<T>(source: Source<T>, block: Block<T>): T[][] {
  refuseAsync("cluster", checkBlock("cluster", block));
  // In an array, even a null key is an ordinary one to `chunk`.
  const chunks = whole<T>("cluster", source).chunk((value, index) => [block(value, index)]);
  return from<[unknown, T[]]>("cluster", chunks).map(([, run]) => run);
}

/**
 * Groups the elements by the block's keys, and gives the groups in the order of their keys.
 * @example
 * organizeBy(["bee", "ant", "bat"], (word) => word[0]); // => [["ant"], ["bee", "bat"]]
 * @group Facets: grouping
 */
export function organizeBy<T>(source: Source<T>, block: Block<T, Comparable>): T[][] {
  checkBlock("organizeBy", block);
  const groups = whole<T>("organizeBy", source).groupBy(block);
  return from<[Comparable, T[]]>("organizeBy", groups)
    .sortBy(([key]) => key)
    .map(([, group]) => group);
}

/**
 * Deals the elements into `count` groups of equal size, in turn. A count of 1 gives one group, as Facets describes,
 * although its code gives the bare elements.
 * @example
 * modulate([1, 2, 3, 4], 2); // => [[1, 3], [2, 4]]
 * @group Facets: grouping
 */
export function modulate<T>(source: Source<T>, count: number): T[][] {
  checkCount("modulate", count, 1);
  const elements = whole<T>("modulate", source).toArray();
  if (elements.length % count) refuseNumber("modulate", `a count that divides the ${elements.length} elements`, count);
  const groups = Array.from({ length: count }, (): T[] => []);
  elements.forEach((element, at) => groups[at % count].push(element));
  return groups;
}

/**
 * Hands the elements to the block in slices, and returns the source. With a width, the block gets each slice. Without,
 * it gets as many elements as it has parameters.
 * @example
 * const sums: number[] = [];
 * eachBy([1, 2, 3, 4], (a, b) => sums.push(a + b));
 * eachBy([1, 2, 3], 3, (slice) => sums.push(slice.length));
 * sums; // => [3, 7, 3]
 * @group Facets: grouping
 */
export function eachBy<T>(source: Source<T>, width: number, block: Block<T[]>): Source<T>;
/**
 * Hands the block as many elements at a time as it has parameters, and returns the source.
 * @example
 * eachBy([1, 2], (a, b) => a + b); // => [1, 2]
 */
export function eachBy<T>(source: Source<T>, block: (...values: T[]) => unknown): Source<T>;
export function eachBy(source: unknown, ...args: unknown[]): unknown {
  const block = popBlock("eachBy", args);
  const elements = from("eachBy", source);
  if (args.length) elements.eachSlice(checkCount("eachBy", args[0], 1), block);
  else if (block.length) elements.eachSlice(block.length, (slice) => block(...slice));
  else refuse("eachBy", "a width, or a block with a parameter for each element", block);
  return source;
}

/**
 * `Given` if there was a block, whose result is `U`. Overloads would hide the elements' type from `pipe`. An argument
 * of type `any` is taken for no block.
 */
type IfBlock<U, Given, Otherwise> = [U] extends [never] ? Otherwise : 0 extends 1 & U ? Otherwise : Given;

/** With a block last in `args`, hands it the values and gives the source. Without, gives their enumerator. */
function visiting(
  caller: string,
  source: unknown,
  args: unknown[],
  valuesFor: (argument: unknown) => Lazy<unknown>,
): unknown {
  const block = typeof args.at(-1) === "function" && popBlock(caller, args);
  const values = valuesFor(args[0]).eager();
  if (!block) return values;
  values.forEach(block);
  return source;
}

/**
 * Gives an enumerator of the elements two by two; an odd one out is paired with `missing`. With a block last, it hands
 * that the pairs and returns the source. (Facets' code forgets `missing` when it gives an enumerator; this follows its
 * description.)
 * @example
 * pair([1, 2, 3], 0).toArray(); // => [[1, 2], [3, 0]]
 * const sums: number[] = [];
 * pair([1, 2, 3], 0, ([a, b]) => sums.push(a + b));
 * sums; // => [3, 3]
 * @group Facets: grouping
 */
export function pair<T, M = undefined, U = never>(
  source: Source<T>,
  missing?: M | Block<[T, T | undefined], U>,
  block?: Block<[T, T | M], U>,
): IfBlock<U, Source<T>, Enumerator<[T, T | M]>>;
export function pair(source: unknown, ...args: unknown[]): unknown {
  const slices = from("pair", source).eachSlice(2).lazy();
  return visiting("pair", source, args, (missing) =>
    slices.map((slice) => [slice[0], slice.length > 1 ? slice[1] : missing]),
  );
}

type Part<T> = T extends readonly (infer E)[] ? E : T | undefined;
type Parts<T> = T extends readonly (infer E)[] ? E | E[] : T | undefined;
type Unassociated<T, I> = I extends number ? Part<T> | undefined : Parts<T>;

/**
 * Gives an enumerator of each row's first item followed by the rest of it, by its item at `index`, or by its items in a
 * range. An element that is not an array is followed by `undefined`. With a block last, it hands that the values and
 * returns the source.
 * @example
 * unassociate([["a", 1, 2]]).toArray(); // => ["a", [1, 2]]
 * unassociate([["a", 1, 2]], -1).toArray(); // => ["a", 2]
 * @group Facets: grouping
 */
export function unassociate<T, I extends number | Enumerator<number> = Enumerator<number>, U = never>(
  source: Source<T>,
  index?: I | Block<Parts<T>, U>,
  block?: Block<Unassociated<T, I>, U>,
): IfBlock<U, Source<T>, Enumerator<Unassociated<T, I>>>;
export function unassociate(source: unknown, ...args: unknown[]): unknown {
  return visiting("unassociate", source, args, (index) => {
    const range = rangeOf(index);
    if (index !== undefined && !range && !Number.isInteger(index))
      refuseNumber("unassociate", "an integer or a range", index);
    const pick = (row: unknown[]): unknown =>
      typeof index === "number" ? row.at(index) : row.filter((_, at) => range?.covers(at) ?? at > 0);
    const rows = from("unassociate", source).lazy();
    return rows.flatMap((row) => (Array.isArray(row) ? [row[0] as unknown, pick(row)] : [row, undefined]));
  });
}
