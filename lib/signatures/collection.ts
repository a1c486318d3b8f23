import type { Collecting, LazyCollecting } from "./collecting.js";
import type { Filtering } from "./filtering.js";
import type { Folding, LazyFolding } from "./folding.js";
import type { Form } from "./form.js";
import type { EagerMapping, LazyMapping } from "./mapping.js";
import type { Ordering } from "./ordering.js";
import type { Searching } from "./searching.js";
import type { Slicing } from "./slicing.js";
import type { Views } from "./views.js";
import type { EagerVisiting, EnumeratorVisiting, LazyVisiting, Visiting } from "./visiting.js";
import type { Zipping } from "./zipping.js";

// These are intersections: to extend one costs the compiler a third of what it does to extend each part.

/**
 * The methods that every collection of `T` has, in the form `F`. `A` is what a method with a fixed number of arguments
 * forwards to the iterator, `O` what a method with optional or variadic ones does, and `Args` what `toArray` does.
 */
export type Methods<
  T,
  F extends Form,
  A extends unknown[],
  O extends unknown[],
  Args extends unknown[] = A,
> = Filtering<T, F, A> &
  Zipping<T, F, O> &
  Searching<T, F, A, O> &
  Folding<T, F, O> &
  Ordering<T, F, A, O> &
  Collecting<T, F, A, O, Args> &
  Slicing<T, F, A, O> &
  Visiting<T, F, A, O>;

type EnumeratorMethods<T, R, F extends Form> = Methods<T, F, [], [], unknown[]> &
  EnumeratorVisiting<T, R, F> &
  Views<T, R, F>;

export type EagerMethods<T, R, F extends Form> = EnumeratorMethods<T, R, F> &
  EagerMapping<T, F> &
  EagerVisiting<T, R, F>;

export type LazyMethods<T, R, F extends Form> = EnumeratorMethods<T, R, F> &
  LazyMapping<T, F> &
  LazyFolding<T, F> &
  LazyCollecting<T, F> &
  LazyVisiting<T, F>;
