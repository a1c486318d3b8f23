// When a call fits no overload, the compiler prints a reason for each one that takes that many arguments, unless there
// are more than three: then it prints the last one's alone. So overloads tagged `@hidden`, which the reference leaves
// out, bring the count to four, and the last of them words the error.

/**
 * `Wrong` in a call, where `Unset` is left at its default of `never`. To `Parameters`, and to a subclass that overrides
 * the method, it is `Real`: they see a copy of a real overload.
 */
export type Hint<Unset, Real, Wrong> = unknown extends Unset ? Real : Wrong;

/** For the error of a method that takes a block in place of its value or pattern. */
export type OrBlock<Unset, T> = Hint<Unset, never, (value: T, index: number) => unknown>;

/** Arguments that no call has. A generic overload that comes to these is passed over, and left out of the error. */
export type Skipped<Mark = never> = [Mark, never, never, never, never];

type Maker<S> = (...args: never[]) => S;
type Async = AsyncIterable<unknown> | Maker<AsyncIterable<unknown>>;

/** `Wanted` if `S` is one of `Sources`, and otherwise why it is not. */
export type SourceOrMistake<S, Sources, Wanted> = [S] extends [never]
  ? S | Wanted
  : [S] extends [Sources]
    ? Wanted
    : unknown extends S
      ? Wanted
      : [S] extends [Async]
        ? "a sync source: for an async one, use AsyncEnumerator from enumerant/async"
        : [S] extends [PromiseLike<unknown>]
          ? "a source, not a promise of one: await it first"
          : [S] extends [Maker<PromiseLike<unknown>>]
            ? "a source, not a function that returns a promise: await its result, or write async function*"
            : "an iterable, an iterator, or a function that returns one";

/** Blames an argument among `S` that is a promise or gives one, or else is passed over. To `Parameters` it is `Real`. */
export type PromisedSources<S extends unknown[], Sources, Real extends unknown[]> = unknown[] extends S
  ? Real
  : [Extract<S[number], PromiseLike<unknown> | Maker<PromiseLike<unknown>>>] extends [never]
    ? [S] extends [unknown]
      ? [...{ [K in keyof S]: unknown }, oneTooMany: never]
      : S
    : { [K in keyof S]: SourceOrMistake<S[K], Sources, unknown> };

/** `Wanted` if `S` is an array, and otherwise how to make it one. */
export type ListOrMistake<S, Wanted> = [S] extends [never]
  ? S | Wanted
  : unknown extends S
    ? Wanted
    : [S] extends [readonly unknown[]]
      ? Wanted
      : "an array of sources, as in zip([a, b])";

/** Draws an argument of type `any` to this overload, away from the first. */
export type IfAny<S> = 0 extends 1 & S ? S : never;
