import { type Callback, refuse } from "../core/check.js";
import { isThenable } from "../core/show.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import { mapInPlace } from "../enumerator/in-place.js";
import type { GrepPattern, Matched } from "../methods/grep.js";
import type { Widened } from "../methods/inject.js";
import type { Kept } from "../signatures/form.js";
import type { Source } from "../signatures/source.js";
import { refuseBlock, whole } from "./arguments.js";
import { type ArgumentsFor, type Message, type ReplyTo, sender, sending } from "./message.js";
import { from } from "./source.js";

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

type PerMethod = keyof PerResults<unknown, unknown> | keyof PairResults<unknown>;

type Sendable<T> = Exclude<Message<T>, "then" | "toJSON">;

/** The arguments of a message that are left when the block's second value is its first. */
type AfterFirst<A> = A extends [unknown?, ...infer Rest] ? Rest : [];

/** A proxy on which each message is sent to every element, as the block of the method `M`. */
export type Per<T, M extends PerMethod> = {
  [K in Sendable<T>]: M extends keyof PairResults<T>
    ? (...args: AfterFirst<ArgumentsFor<T, K>>) => PairResults<T>[M]
    : (...args: ArgumentsFor<T, K>) => PerResults<T, ReplyTo<T, K>>[Exclude<M, keyof PairResults<T>>];
};

/** A proxy whose messages go to a `T`, and give `R` whatever the replies. */
export type Sending<T, R> = { [K in Sendable<T>]: (...args: ArgumentsFor<T, K>) => R };

/** As `Sending`, for a block of two values. */
export type SendingPairs<T, R> = { [K in Sendable<T>]: (...args: AfterFirst<ArgumentsFor<T, K>>) => R };

/** The arguments that a method may take before its block. */
type PerArguments<T> = Record<"inject" | "reduce" | "eachWithObject", [initial: unknown]> &
  Record<"min" | "max" | "minBy" | "maxBy" | "cycle" | "eachSlice" | "eachCons", [count: number]> &
  Record<"find" | "detect", [options: { ifNone: () => unknown }]> &
  Record<"grep" | "grepV", [pattern: GrepPattern<T>]> & {
    sum: [initial: number | bigint | string | readonly unknown[]];
    zip: [other: Source<unknown>, ...others: Source<unknown>[]];
  };

/** The proxy for each of those methods, given its first argument. */
type PerWith<T, A> = Record<"min" | "max", SendingPairs<T, T[]>> &
  Record<"minBy" | "maxBy", Sending<T, T[]>> &
  Record<"eachSlice" | "eachCons", Sending<T[], void>> &
  Record<"find" | "detect", Sending<T, T | (A extends { ifNone: () => infer None } ? None : never)>> &
  Record<"inject" | "reduce", SendingPairs<Widened<A>, Widened<A>>> & {
    eachWithObject: SendingPairs<T, A>;
    sum: Sending<T, A extends readonly never[] ? unknown[] : Widened<A>>;
    grep: Per<Matched<T, A>, "map">;
    grepV: Per<T, "map">;
    cycle: Sending<T, void>;
    zip: Sending<unknown[], void>;
  };

const TESTS =
  /^(all|any|none|one|every|some|count|find(All|Index)?|detect|select|filter|reject|partition|(take|drop|chunk)While|slice(Before|After|When))$/;
const TAKES_PAIRS = /^(inject|reduce|min|max|minmax|sort|chunkWhile|sliceWhen|eachWithObject)$/;
const COLLECTS =
  /^(map|collect|flatMap|collectConcat|filterMap|select|filter|findAll|reject|uniq|sort|(sort|group)By|partition|toMap|toSet)$/;
const OTHERS = /^(chunk|cycle|each(Entry|WithIndex)|forEach|reverseEach|(min|max|minmax)By|sum|zip)$/;
const NEEDS_ARGUMENT = /^(grepV?|each(Slice|Cons|WithObject))$/;

function perMethod(caller: string, source: Enumerator<unknown>, method: unknown, own: unknown[] = []): unknown {
  const is = (kind: RegExp): boolean => typeof method === "string" && kind.test(method);
  if (is(NEEDS_ARGUMENT) ? !own.length : ![TESTS, TAKES_PAIRS, COLLECTS, OTHERS].some(is)) {
    refuse(caller, `the name of a collection method that ${own.length ? "takes" : "needs only"} a block`, method);
  }
  const [tests, takesPairs] = [is(TESTS), is(TAKES_PAIRS)];
  return proxy((name) => (...args: unknown[]) => {
    const send = sender(caller, name, args.length + +takesPairs);
    const block = (value: unknown, other: unknown): unknown => {
      const reply = takesPairs ? send(value, other, ...args) : send(value, ...args);
      if (tests && isThenable(reply))
        refuse(caller, `an answer from ${name} (await the answers first, as with threadedMapSend)`, reply);
      return reply;
    };
    const elements = (is(COLLECTS) ? whole(caller, source) : source) as unknown as Record<string, Callback>;
    return method === "reduce" ? elements.reduce(block, ...own) : elements[method as string](...own, block);
  });
}

type OwnArguments<T, M> = M extends keyof PerArguments<T> ? PerArguments<T>[M] : [];

/**
 * Gives a proxy on which each message is sent to every element, as the block of a collection method, which may have
 * arguments of its own. Without the method's name, that is the proxy's first property.
 * @example
 * per(["ant", "bee"], "select").startsWith("a"); // => ["ant"]
 * per([4, 5], "inject", 100)["+"](); // => 109
 * per([1, 2, 3]).count[">"](1); // => 2
 * @group Facets: sending
 */
export function per<T, M extends PerMethod | keyof PerArguments<T> = never, A extends OwnArguments<T, M> | [] = []>(
  source: Source<T>,
  method?: M & (A extends [] ? PerMethod : unknown),
  ...args: A
): [M] extends [never]
  ? { [Each in PerMethod]: Per<T, Each> }
  : A extends []
    ? Per<T, M & PerMethod>
    : PerWith<T, A[0]>[M & keyof PerArguments<T>];
export function per(source: unknown, ...args: unknown[]): unknown {
  const elements = from("per", source);
  return args.length
    ? perMethod("per", elements, args[0], args.slice(1))
    : proxy((method) => perMethod("per", elements, method));
}

/**
 * Gives a proxy on which each message is sent to every element, and gives the replies.
 * @example
 * every(["a", "b"]).toUpperCase(); // => ["A", "B"]
 * every([1, 2])["+"](3); // => [4, 5]
 * @group Facets: sending
 */
export function every<T>(source: Source<T>): Per<T, "map">;
export function every(source: unknown, ...surplus: unknown[]): unknown {
  refuseBlock("every", surplus, "use the method all");
  return perMethod("every", from("every", source), "map");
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
