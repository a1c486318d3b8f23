import { checkBlock, refuse } from "../core/check.js";
import { hasMethod } from "../core/source.js";
import { Enumerator } from "../enumerator/enumerator.js";
import { mapInPlace } from "../enumerator/in-place.js";
import { collectionOperators } from "../operators/index.js";
import type { Block, Kept } from "../signatures/form.js";
import type { Source } from "../signatures/source.js";
import { summingFromFirst } from "./mapping.js";
import { type ArgumentsFor, type Message, type ReplyTo, sender } from "./message.js";
import { from, perform } from "./source.js";

function sending(caller: string, name: unknown, args: unknown[]): (receiver: unknown) => unknown {
  const send = sender(caller, name, args.length);
  return (receiver) => send(receiver, ...args);
}

/**
 * Sends an operator or a method call to each element, and gives the replies.
 * @example
 * mapSend([1, 2], "+", 3); // => [4, 5]
 * mapSend(["a"], "padStart", 2, "-"); // => ["-a"]
 * @group Facets: sending
 */
export function mapSend<T, K extends Message<T>>(
  source: Source<T>,
  name: K,
  ...args: ArgumentsFor<T, K>
): ReplyTo<T, K>[];
export function mapSend(source: unknown, name: unknown, ...args: unknown[]): unknown[] {
  return from("mapSend", source).map(sending("mapSend", name, args));
}

/**
 * Combines the elements with an operator or a method, as `inject` does.
 * @example
 * apply([2, 3, 2], "**"); // => 64
 * @group Facets: sending
 */
export function apply<T, K extends Message<T>>(source: Source<T>, name: K): ReplyTo<T, K> | T | undefined;
export function apply(source: unknown, name: unknown): unknown {
  const send = sender("apply", name, 1);
  // Concatenating arrays one by one would take quadratic time.
  if (name === "+") return perform("apply", summingFromFirst, source, []);
  return from("apply", source).inject((memo, value) => send(memo, value));
}

function elementByElement(caller: string, source: unknown, name: unknown, operands: unknown[]): unknown[] {
  const elements = from(caller, source);
  const [operand] = operands;
  if (typeof operand === "string" || !hasMethod(operand, Symbol.iterator))
    return elements.map(sending(caller, name, operands));
  const send = sender(caller, name, 1);
  return Enumerator.zip([elements, from(caller, operand)]).map(([left, right]) => send(left, right));
}

type Operand<T, K> = ArgumentsFor<T, K>[0];

/**
 * As `mapSend`, but an operand that is an iterable other than a string is paired with the elements one by one, as far as
 * the shorter goes.
 * @example
 * ewise([1, 2], "*", 10); // => [10, 20]
 * ewise([1, 2], "+", [10, 20, 30]); // => [11, 22]
 * @group Facets: sending
 */
export function ewise<T, K extends Message<T>>(
  source: Source<T>,
  name: K,
  operand?: Operand<T, K> | Iterable<Operand<T, K>>,
): ReplyTo<T, K>[];
export function ewise(source: unknown, name: unknown, ...operands: unknown[]): unknown[] {
  return elementByElement("ewise", source, name, operands);
}

/**
 * Another name for `ewise`.
 * @example
 * elementwise([1, 5], ">", [2, 2]); // => [false, true]
 * @group Facets: sending
 */
export const elementwise = ((source: unknown, name: unknown, ...operands: unknown[]) =>
  elementByElement("elementwise", source, name, operands)) as typeof ewise;

/** What `await`, `JSON.stringify` and test matchers look for, which must not be taken for a message. */
const PROBES = new Set(["then", "toJSON", "asymmetricMatch"]);

function proxy(member: (name: string) => unknown): unknown {
  return new Proxy(
    {},
    { get: (_, name) => (typeof name === "string" && !PROBES.has(name) ? member(name) : undefined) },
  );
}

/** What each method gives in `per`, for elements `T` and replies `U`. */
type PerResults<T, U> = Record<"map" | "collect", U[]> &
  Record<"flatMap" | "collectConcat", (U extends string ? U : U extends Iterable<infer E> ? E : U)[]> &
  Record<"select" | "filter" | "findAll" | "reject" | "takeWhile" | "dropWhile" | "uniq" | "sortBy", T[]> &
  Record<"find" | "detect" | "minBy" | "maxBy", T | undefined> &
  Record<"all" | "any" | "none" | "one" | "every" | "some", boolean> &
  Record<"count" | "findIndex", number> &
  Record<"sliceBefore" | "sliceAfter", Enumerator<T[]>> & {
    filterMap: Kept<U>[];
    groupBy: Map<U, T[]>;
    partition: [T[], T[]];
    minmaxBy: [T, T] | [undefined, undefined];
    chunk: Enumerator<[NonNullable<U>, T[]]>;
    sum: U;
    toSet: Set<U>;
    toMap: U extends readonly [infer K, infer V] ? Map<K, V> : Map<unknown, unknown>;
    forEach: void;
  };

/** These hand their block two elements, of which the second is the message's first argument. */
type PairResults<T> = Record<"inject" | "min" | "max", T | undefined> &
  Record<"chunkWhile" | "sliceWhen", Enumerator<T[]>> & {
    reduce: T;
    sort: T[];
    minmax: [T, T] | [undefined, undefined];
  };

const TAKE_PAIRS = new Set<string>(["inject", "reduce", "min", "max", "minmax", "sort", "chunkWhile", "sliceWhen"]);

type PerMethod = keyof PerResults<unknown, unknown> | keyof PairResults<unknown>;

/** A proxy on which each message is sent to every element, as the block of the method `M`. */
export type Per<T, M extends PerMethod> = {
  [K in Exclude<Message<T>, "then" | "toJSON">]: M extends keyof PairResults<T>
    ? (
        ...args: ArgumentsFor<T, K> extends infer A ? (A extends [unknown?, ...infer Rest] ? Rest : []) : never
      ) => PairResults<T>[M]
    : (...args: ArgumentsFor<T, K>) => PerResults<T, ReplyTo<T, K>>[Exclude<M, keyof PairResults<T>>];
};

function perMethod(caller: string, elements: Enumerator<unknown>, method: unknown): unknown {
  const operator = Object.hasOwn(collectionOperators, method as string)
    ? collectionOperators[method as string]
    : undefined;
  const takesPairs = TAKE_PAIRS.has(method as string);
  if (!takesPairs && (!operator?.block || operator.least))
    refuse(caller, "the name of a collection method that needs only a block", method);
  return proxy((name) => (...args: unknown[]) => {
    const send = sender(caller, name, args.length + +takesPairs);
    const block = (value: unknown, other: unknown): unknown =>
      takesPairs ? send(value, other, ...args) : send(value, ...args);
    return (elements[method as "map"] as (block: unknown) => unknown)(block);
  });
}

/**
 * Gives a proxy on which each message is sent to every element, as the block of a collection method. Without the
 * method's name, that is the proxy's first property.
 * @example
 * per(["ant", "bee"], "select").startsWith("a"); // => ["ant"]
 * per([1, 2, 3]).count[">"](1); // => 2
 * @group Facets: sending
 */
export function per<T, M extends PerMethod = never>(
  source: Source<T>,
  method?: M,
): [M] extends [never] ? { [Each in PerMethod]: Per<T, Each> } : Per<T, M>;
export function per(source: unknown, ...args: unknown[]): unknown {
  const elements = from("per", source);
  return args.length ? perMethod("per", elements, args[0]) : proxy((method) => perMethod("per", elements, method));
}

/**
 * Gives a proxy on which each message is sent to every element, and gives the replies.
 * @example
 * every(["a", "b"]).toUpperCase(); // => ["A", "B"]
 * every([1, 2])["+"](3); // => [4, 5]
 * @group Facets: sending
 */
export function every<T>(source: Source<T>): Per<T, "map"> {
  return perMethod("every", from("every", source), "map") as Per<T, "map">;
}

/** The messages whose reply can take the place of the element. */
export type InPlace<T> = {
  [K in keyof Per<T, "map"> as ReplyTo<T, K> extends T ? K : never]: (...args: ArgumentsFor<T, K>) => T[];
};

/**
 * As `every`, but each reply replaces its element in the array.
 * @example
 * const words = [" a ", "b "];
 * everyInPlace(words).trim();
 * words; // => ["a", "b"]
 * @group Facets: sending
 */
export function everyInPlace<T>(array: T[]): InPlace<T> {
  if (!Array.isArray(array)) refuse("everyInPlace", "an array", array);
  return proxy(
    (name) =>
      (...args: unknown[]) =>
        mapInPlace<unknown>(array, sending("everyInPlace", name, args)),
  ) as InPlace<T>;
}

/** The source is read first, so that one which fails leaves no call running. */
async function overlapping(caller: string, source: unknown, toBlock: () => Block<unknown>): Promise<unknown[]> {
  const block = toBlock();
  return await Promise.all(
    from(caller, source)
      .toArray()
      .map(async (value, index) => await block(value, index)),
  );
}

/**
 * Starts the block for every element without waiting, and gives a promise of the results in order. The calls overlap
 * on this thread. To bound how many do, use `mapConcurrent`.
 * @example
 * await threadedMap([1, 2], async (n) => n * 10); // => [10, 20]
 * @group Facets: sending
 */
export function threadedMap<T, U>(source: Source<T>, block: Block<T, U>): Promise<Awaited<U>[]>;
export function threadedMap(source: unknown, block: unknown): Promise<unknown[]> {
  return overlapping("threadedMap", source, () => checkBlock("threadedMap", block));
}

/**
 * As `mapSend`, with the calls overlapping as in `threadedMap`.
 * @example
 * await threadedMapSend([new Response("a")], "text"); // => ["a"]
 * @group Facets: sending
 */
export function threadedMapSend<T, K extends Message<T>>(
  source: Source<T>,
  name: K,
  ...args: ArgumentsFor<T, K>
): Promise<Awaited<ReplyTo<T, K>>[]>;
export function threadedMapSend(source: unknown, name: unknown, ...args: unknown[]): Promise<unknown[]> {
  return overlapping("threadedMapSend", source, () => sending("threadedMapSend", name, args));
}
