import { checkBlock, checkOptions, fault, refuse } from "../core/check.js";
import { isPlainArray } from "../core/reader.js";
import { show } from "../core/show.js";
import { hasMethod } from "../core/source.js";
import type { ElementOf, Source } from "../signatures/source.js";
import type { Class } from "../signatures/form.js";
import { isInstance } from "../values/kinds.js";
import { popBlock, refuseAsync, refuseBlock, whole } from "./arguments.js";
import { from } from "./source.js";

function isCollection(value: unknown): value is object {
  return typeof value === "object" && hasMethod(value, Symbol.iterator) && !isInstance(value!, String);
}

function isCollectionOf(classes: readonly Class[]): (value: unknown) => boolean {
  return (value) => isCollection(value) && classes.some((Class) => isInstance(value, Class));
}

function itemsOf(caller: string, branch: unknown): readonly unknown[] {
  return isPlainArray(branch) ? branch : whole(caller, branch).toArray();
}

/**
 * Walks a source depth first, on a stack of its own. `onLeaf` adds what it likes to the list for the leaf's level; with
 * `flat`, there is one list for all levels.
 */
function walk(
  caller: string,
  source: unknown,
  isBranch: (value: unknown) => boolean,
  onLeaf: (value: unknown, list: unknown[], index: number) => unknown,
  flat = false,
): unknown[] {
  const ancestors = new Set<unknown>();
  const open = (
    branch: unknown,
    list: unknown[],
  ): { branch: unknown; items: readonly unknown[]; at: number; list: unknown[] } => {
    if (ancestors.has(branch))
      throw fault(TypeError, `${caller}: ${show(branch)} contains itself; break the cycle first`);
    ancestors.add(branch);
    return { branch, items: itemsOf(caller, branch), at: 0, list };
  };
  const result: unknown[] = [];
  const levels = [open(source, result)];
  for (let level; (level = levels.at(-1));) {
    if (level.at >= level.items.length) {
      ancestors.delete(levels.pop()!.branch);
      continue;
    }
    const value = level.items[level.at++];
    if (!isBranch(value)) onLeaf(value, level.list, level.at - 1);
    else {
      const list = flat ? level.list : [];
      if (!flat) level.list.push(list);
      levels.push(open(value, list));
    }
  }
  return result;
}

const keep = (value: unknown, list: unknown[]): unknown => list.push(value);

/** Types are followed this deep, since a recursive one has no bottom. */
type Depth = [0, 0, 0, 0, 0, 0, 0, 0];

/** The leaves of `T`, where a `Branch` is what is looked into. */
type Leaf<T, Branch = Iterable<unknown>, Left = Depth> = T extends string
  ? T
  : T extends Branch & Iterable<infer E>
    ? Left extends [0, ...infer Less]
      ? Leaf<E, Branch, Less>
      : never
    : T;

/** `T` with its branches as arrays, and its leaves as `U`, or as they are if that is `never`. */
type Rebuilt<T, U, Branch = Iterable<unknown>> = T extends string
  ? [U] extends [never]
    ? T
    : U
  : T extends Branch & Iterable<infer E>
    ? Rebuilt<E, U, Branch>[]
    : [U] extends [never]
      ? T
      : U;

/**
 * Turns every nested iterable into an array, at any depth. Strings are leaves.
 * @example
 * expand([0, Enumerator.range(1, 3), new Set(["ab"])]); // => [0, [1, 2], ["ab"]]
 * @group Facets: nesting
 */
export function expand<T>(source: Source<T>): Rebuilt<T, never>[];
export function expand(source: unknown, ...surplus: unknown[]): unknown[] {
  refuseBlock("expand", surplus, "use visit");
  return walk("expand", source, isCollection, keep);
}

type Instances<C> = C extends readonly (infer Each)[] ? Instances<Each> : C extends { prototype: infer I } ? I : never;

/**
 * Maps the leaves of nested iterables, and keeps their shape as arrays. Strings are leaves.
 * @example
 * visit([1, [2, new Set([3])]], (n) => n * 10); // => [10, [20, [30]]]
 * @group Facets: nesting
 */
export function visit<T, U>(source: Source<T>, block: (leaf: Leaf<T>, index: number) => U): Rebuilt<T, U>[];
/**
 * Looks only into instances of `type`, and keeps other iterables as they are.
 * @example
 * visit([[1], new Set([2])], { type: Array, skip: true }, (n) => -n); // => [[-1], new Set([2])]
 */
export function visit<T, C extends Class | readonly Class[]>(
  source: Source<T>,
  options: { type: C; skip: true },
  block: (leaf: Exclude<Leaf<T, Instances<C>>, Iterable<unknown> & object>, index: number) => unknown,
): unknown[];
/**
 * Looks only into instances of `type`, and hands other iterables to the block.
 * @example
 * visit([[1], new Set([2])], { type: Array }, (leaf) => typeof leaf); // => [["number"], "object"]
 */
export function visit<T, U, C extends Class | readonly Class[] = { prototype: Iterable<unknown> } & Class>(
  source: Source<T>,
  options: { type?: C; skip?: boolean },
  block: (leaf: Leaf<T, Instances<C>>, index: number) => U,
): Rebuilt<T, U, Instances<C>>[];
export function visit(source: unknown, ...args: unknown[]): unknown[] {
  const block = popBlock("visit", args);
  const { type, skip } = checkOptions("visit", args[0], ["type", "skip"]);
  const classes = type === undefined ? undefined : ([type].flat() as Class[]);
  if (classes?.some((Class) => typeof Class !== "function"))
    refuse("visit", "a class or a list of classes as the type", type);
  return walk("visit", source, classes ? isCollectionOf(classes) : isCollection, (value, list, index) =>
    list.push(skip && isCollection(value) ? value : block(value, index)),
  );
}

/** The methods that go into nested collections. Each block gets a leaf, and its index in its own collection. */
export interface Recursor<T, Branch> {
  /**
   * Hands each leaf to the block.
   * @example
   * let total = 0;
   * recursively([1, [2, [3]]]).each((n) => (total += n));
   * total; // => 6
   */
  each(block: (leaf: Leaf<T, Branch>, index: number) => unknown): void;
  /**
   * Maps the leaves, and keeps the shape.
   * @example
   * recursively([1, [2]]).map((n) => -n); // => [-1, [-2]]
   */
  map<U>(block: (leaf: Leaf<T, Branch>, index: number) => U): Rebuilt<T, U, Branch>[];
  /**
   * Keeps the leaves for which the block is truthy, and every branch.
   * @example
   * recursively([1, [2, [3]]]).select((n) => n === 2); // => [[2, []]]
   */
  select(block: (leaf: Leaf<T, Branch>, index: number) => unknown): Rebuilt<T, never, Branch>[];
}

type SameKind<S> =
  S extends ReadonlySet<unknown>
    ? ReadonlySet<unknown>
    : S extends readonly unknown[]
      ? readonly unknown[]
      : S extends { next: unknown } | ((...args: never[]) => unknown)
        ? readonly unknown[]
        : S;

/**
 * Gives `each`, `map` and `select` over the leaves of nested collections of the given classes, or with none, of the
 * source's own class. For an enumerator, an iterator or a function, which only stand for a list, that is arrays.
 * @example
 * recursively([1, [2, new Set([3])]]).map((leaf) => typeof leaf); // => ["number", ["number", "object"]]
 * recursively([1, [2, new Set([3])]], Array, Set).map((n) => -n); // => [-1, [-2, [-3]]]
 * @group Facets: nesting
 */
export function recursively<S extends Source<unknown>, C extends Class[] = []>(
  source: S,
  ...classes: C
): Recursor<ElementOf<S>, C extends [] ? SameKind<S> : Instances<C>>;
export function recursively(source: unknown, ...classes: Class[]): unknown {
  from("recursively", source);
  for (const Class of classes) {
    if (typeof Class !== "function" || !Class.prototype)
      refuse("recursively", "classes to look into (a block goes to each, map or select)", Class);
  }
  const standsForList = Array.isArray(source) || !isCollection(source) || hasMethod(source, "next");
  const isBranch = isCollectionOf(classes.length ? classes : [standsForList ? Array : (source.constructor as Class)]);
  const method =
    (name: string, use: (answer: unknown, value: unknown, list: unknown[]) => unknown) =>
    (given: unknown): unknown[] => {
      const block = checkBlock(`recursively().${name}`, given);
      if (name === "select") refuseAsync("recursively().select", block);
      return walk("recursively", source, isBranch, (value, list, index) => use(block(value, index), value, list));
    };
  const each = method("each", () => {});
  return {
    each: (block: unknown) => void each(block),
    map: method("map", (answer, _, list) => list.push(answer)),
    select: method("select", (answer, value, list) => answer && list.push(value)),
  };
}

type Reached<T, K extends keyof T> = Leaf<T[K] extends () => infer Result ? Result : T[K]>;

/** `P` if it is a path from `T`; otherwise what could stand at its first wrong step. */
type Path<T, P> = P extends [infer K, ...infer Rest]
  ? K extends keyof T
    ? [K, ...Path<Reached<T, K>, Rest>]
    : [keyof T, ...Rest]
  : [];

type AtEnd<T, P> = P extends [infer K extends keyof T, ...infer Rest] ? AtEnd<Reached<T, K>, Rest> : T;

function gather(caller: string, source: unknown, path: PropertyKey[], isDistinct: boolean): unknown[] {
  return path.reduce((elements: unknown[], key) => {
    const members = elements.map((element) => {
      if (element === null || element === undefined || !(key in Object(element)))
        refuse(caller, `elements that have ${show(key)}`, element);
      const member = (element as Record<PropertyKey, unknown>)[key];
      return typeof member === "function" ? (member.call(element) as unknown) : member;
    });
    const reached = walk(caller, members, isCollection, keep, true);
    return isDistinct ? from(caller, reached).uniq() : reached;
  }, whole(caller, source).toArray());
}

/**
 * Follows a path of properties, or methods without arguments, from every element. After each step it flattens nested
 * iterables other than strings, and drops duplicates.
 * @example
 * const ada = { name: "Ada" };
 * accumulate([{ users: [ada] }, { users: [ada, { name: "Bo" }] }], "users", "name"); // => ["Ada", "Bo"]
 * @group Facets: nesting
 */
export function accumulate<T, const P extends PropertyKey[]>(
  source: Source<T>,
  ...path: P extends Path<T, P> ? P : Path<T, P>
): AtEnd<T, P>[];
export function accumulate(source: unknown, ...path: PropertyKey[]): unknown[] {
  return gather("accumulate", source, path, true);
}

/**
 * As `accumulate`, but keeps duplicates.
 * @example
 * accumulateAll([{ tags: ["a"] }, { tags: ["a", "b"] }], "tags"); // => ["a", "a", "b"]
 * @group Facets: nesting
 */
export function accumulateAll<T, const P extends PropertyKey[]>(
  source: Source<T>,
  ...path: P extends Path<T, P> ? P : Path<T, P>
): AtEnd<T, P>[];
export function accumulateAll(source: unknown, ...path: PropertyKey[]): unknown[] {
  return gather("accumulateAll", source, path, false);
}
