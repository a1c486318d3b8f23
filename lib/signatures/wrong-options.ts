import type { Skipped } from "./mistakes.js";

// With named options, every overload takes any number of arguments, so each would be in the error for a misspelt one.
// These overloads put the blame on the option (see mistakes.ts), and are skipped in every other call.

type Method = (...args: never) => unknown;

/** Stands for a first argument that is always the method's own, and so is never blamed. */
type Own = null;

/** What the options `Given` should have been, as a type that they never fit; `never` if they are fine, or no options. */
type Instead<Given, O> = [Given] extends [Record<string, unknown>]
  ? "ifNone" extends keyof Given
    ? never
    : [Given] extends [O]
      ? keyof Given extends keyof O
        ? never
        : { [K in keyof Given]: K extends keyof O ? Given[K] : `${K & string} is not a declared option` }
      : O
  : never;

/** A block whose parameters have no annotations has no type yet, so `A` is `never` then. */
type IsAfterBlock<A, B, O> = [A] extends [Method]
  ? [B] extends [never]
    ? false
    : [B] extends [O & Record<string, unknown>]
      ? true
      : false
  : false;

/**
 * The parameters that blame the first argument, `A`, or the second, `B`. To `Parameters` they are those of the real
 * method. The branch that is never taken is where the compiler infers `A` and `B`.
 */
export type Blame<A, B, O, Real extends Method, Copy> = unknown extends A | B
  ? Parameters<Real>
  : [Instead<A, O>] extends [never]
    ? [Instead<B, O>] extends [never]
      ? [A | B] extends [unknown]
        ? IsAfterBlock<A, B, O> extends true
          ? [block: unknown, options: "nothing: options stand before the block"]
          : Skipped<Copy>
        : [inferred: A, inferred?: B, ...unknown[]]
      : [own: unknown, options: Instead<B, O>, ...unknown[]]
    : [options: Instead<A, O>, ...unknown[]];

/** For a method that looks for its argument: blames options that are right, but for having other keys too. */
type BlameSearch<A, B, O, Real extends Method, Copy> = unknown extends A | B
  ? Parameters<Real>
  : [HasSurplus<A, O>, B] extends [true, never]
    ? [options: "declared options alone, or it is sought as an element: call each(config) first", ...unknown[]]
    : Blame<A, B, O, Real, Copy>;

type HasSurplus<Given, O> = [Given] extends [O] ? (keyof Given extends keyof O ? false : true) : false;

/** Each method that has overloads. A mapped type would make properties, which a subclass's method cannot override. */
export interface Blaming<M extends Record<keyof Blaming<never, O, Copy>, Method>, O, Copy> {
  /** @hidden */
  all<A = never, B = never>(...args: BlameSearch<A, B, O, M["all"], Copy>): ReturnType<M["all"]>;
  /** @hidden */
  any<A = never, B = never>(...args: BlameSearch<A, B, O, M["any"], Copy>): ReturnType<M["any"]>;
  /** @hidden */
  chain<A = never, B = never>(...args: Blame<A, B, O, M["chain"], Copy>): ReturnType<M["chain"]>;
  /** @hidden */
  chunk<A = never, B = never>(...args: Blame<A, B, O, M["chunk"], Copy>): ReturnType<M["chunk"]>;
  /** @hidden */
  count<A = never, B = never>(...args: BlameSearch<A, B, O, M["count"], Copy>): ReturnType<M["count"]>;
  /** @hidden */
  cycle<A = never, B = never>(...args: Blame<A, B, O, M["cycle"], Copy>): ReturnType<M["cycle"]>;
  /** @hidden */
  dropWhile<A = never, B = never>(...args: Blame<A, B, O, M["dropWhile"], Copy>): ReturnType<M["dropWhile"]>;
  /** @hidden */
  each<A = never, B = never>(...args: Blame<A, B, O, M["each"], Copy>): ReturnType<M["each"]>;
  /** @hidden */
  eachCons<B = never>(...args: Blame<Own, B, O, M["eachCons"], Copy>): ReturnType<M["eachCons"]>;
  /** @hidden */
  eachEntry<A = never, B = never>(...args: Blame<A, B, O, M["eachEntry"], Copy>): ReturnType<M["eachEntry"]>;
  /** @hidden */
  eachSlice<B = never>(...args: Blame<Own, B, O, M["eachSlice"], Copy>): ReturnType<M["eachSlice"]>;
  /** @hidden */
  eachWithIndex<A = never, B = never>(
    ...args: Blame<A, B, O, M["eachWithIndex"], Copy>
  ): ReturnType<M["eachWithIndex"]>;
  /** @hidden */
  eachWithObject<B = never>(...args: Blame<Own, B, O, M["eachWithObject"], Copy>): ReturnType<M["eachWithObject"]>;
  /** @hidden */
  filterMap<A = never, B = never>(...args: Blame<A, B, O, M["filterMap"], Copy>): ReturnType<M["filterMap"]>;
  /** @hidden */
  find<A = never, B = never>(...args: Blame<A, B, O, M["find"], Copy>): ReturnType<M["find"]>;
  /** @hidden */
  findIndex<A = never, B = never>(...args: BlameSearch<A, B, O, M["findIndex"], Copy>): ReturnType<M["findIndex"]>;
  /** @hidden */
  first<A = never, B = never>(...args: Blame<A, B, O, M["first"], Copy>): ReturnType<M["first"]>;
  /** @hidden */
  flatMap<A = never, B = never>(...args: Blame<A, B, O, M["flatMap"], Copy>): ReturnType<M["flatMap"]>;
  /** @hidden */
  grep<B = never>(...args: Blame<Own, B, O, M["grep"], Copy>): ReturnType<M["grep"]>;
  /** @hidden */
  grepV<B = never>(...args: Blame<Own, B, O, M["grepV"], Copy>): ReturnType<M["grepV"]>;
  /** @hidden */
  groupBy<A = never, B = never>(...args: Blame<A, B, O, M["groupBy"], Copy>): ReturnType<M["groupBy"]>;
  /** @hidden */
  inject<B = never>(...args: Blame<Own, B, O, M["inject"], Copy>): ReturnType<M["inject"]>;
  /** @hidden */
  map<A = never, B = never>(...args: Blame<A, B, O, M["map"], Copy>): ReturnType<M["map"]>;
  /** @hidden */
  max<A = never, B = never>(...args: Blame<A, B, O, M["max"], Copy>): ReturnType<M["max"]>;
  /** @hidden */
  maxBy<A = never, B = never>(...args: Blame<A, B, O, M["maxBy"], Copy>): ReturnType<M["maxBy"]>;
  /** @hidden */
  min<A = never, B = never>(...args: Blame<A, B, O, M["min"], Copy>): ReturnType<M["min"]>;
  /** @hidden */
  minBy<A = never, B = never>(...args: Blame<A, B, O, M["minBy"], Copy>): ReturnType<M["minBy"]>;
  /** @hidden */
  minmaxBy<A = never, B = never>(...args: Blame<A, B, O, M["minmaxBy"], Copy>): ReturnType<M["minmaxBy"]>;
  /** @hidden */
  none<A = never, B = never>(...args: BlameSearch<A, B, O, M["none"], Copy>): ReturnType<M["none"]>;
  /** @hidden */
  one<A = never, B = never>(...args: BlameSearch<A, B, O, M["one"], Copy>): ReturnType<M["one"]>;
  /** @hidden */
  partition<A = never, B = never>(...args: Blame<A, B, O, M["partition"], Copy>): ReturnType<M["partition"]>;
  /** @hidden */
  reduce<A = never>(...args: Blame<A, never, O, M["reduce"], Copy>): ReturnType<M["reduce"]>;
  /** @hidden */
  reject<A = never, B = never>(...args: Blame<A, B, O, M["reject"], Copy>): ReturnType<M["reject"]>;
  /** @hidden */
  reverseEach<A = never, B = never>(...args: Blame<A, B, O, M["reverseEach"], Copy>): ReturnType<M["reverseEach"]>;
  /** @hidden */
  select<A = never, B = never>(...args: Blame<A, B, O, M["select"], Copy>): ReturnType<M["select"]>;
  /** @hidden */
  sliceAfter<A = never, B = never>(...args: Blame<A, B, O, M["sliceAfter"], Copy>): ReturnType<M["sliceAfter"]>;
  /** @hidden */
  sliceBefore<A = never, B = never>(...args: Blame<A, B, O, M["sliceBefore"], Copy>): ReturnType<M["sliceBefore"]>;
  /** @hidden */
  sortBy<A = never, B = never>(...args: Blame<A, B, O, M["sortBy"], Copy>): ReturnType<M["sortBy"]>;
  /** @hidden */
  sum<A = never, B = never>(...args: Blame<A, B, O, M["sum"], Copy>): ReturnType<M["sum"]>;
  /** @hidden */
  takeWhile<A = never, B = never>(...args: Blame<A, B, O, M["takeWhile"], Copy>): ReturnType<M["takeWhile"]>;
  /** @hidden */
  tally<A = never, B = never>(...args: Blame<A, B, O, M["tally"], Copy>): ReturnType<M["tally"]>;
  /** @hidden */
  toMap<A = never, B = never>(...args: Blame<A, B, O, M["toMap"], Copy>): ReturnType<M["toMap"]>;
  /** @hidden */
  toSet<A = never, B = never>(...args: Blame<A, B, O, M["toSet"], Copy>): ReturnType<M["toSet"]>;
  /** @hidden */
  zip<A = never, B = never>(...args: Blame<A, B, O, M["zip"], Copy>): ReturnType<M["zip"]>;
  collect: Blaming<M, O, Copy>["map"];
  collectConcat: Blaming<M, O, Copy>["flatMap"];
  detect: Blaming<M, O, Copy>["find"];
  filter: Blaming<M, O, Copy>["select"];
  findAll: Blaming<M, O, Copy>["select"];
}

/** Two copies, so that a method with two overloads has four. */
export type WrongOptions<M extends Record<keyof Blaming<never, O, 1>, Method>, O> = Blaming<M, O, 1> & Blaming<M, O, 2>;
