/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- see below */
import type { Form } from "./form.js";

// Each file of lib/methods adds its signatures to these interfaces, by `declare module`. One interface for each method,
// all intersected, would cost the user's compiler several times as much.

/**
 * The methods that every collection of `T` has, in the form `F`. `A` is what a method with a fixed number of arguments
 * forwards to the iterator, `O` what a method with optional or variadic ones does, and `Args` what `toArray` does.
 */
export interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[] = A> {}

/** A collection's `map` and its kin, whose arguments before the block go to the iterator. */
export interface Mapping<T, F extends Form, A extends unknown[]> {}

/** What every enumerator has beside those. `R` is the generator's return value. */
export interface EnumeratorMethods<T, R, F extends Form> {}

/** Its `map` and their kin have no rest parameter, with which TypeScript 5.4 could not join them to a Lazy's. */
export interface EagerOnly<T, R, F extends Form> {}

/**
 * A Lazy has no blockless form of `map` and its kin. One signature each also lets them be called on
 * `Enumerator<T> | Lazy<T>`: the compiler joins generic signatures only if one side has no overloads.
 */
export interface LazyOnly<T, F extends Form> {}

// These are intersections: to extend one costs the compiler a third of what it does to extend each part.

type Shared<T, R, F extends Form> = Methods<T, F, [], [], unknown[]> & EnumeratorMethods<T, R, F>;

export type EagerMethods<T, R, F extends Form> = Shared<T, R, F> & EagerOnly<T, R, F>;

export type LazyMethods<T, R, F extends Form> = Shared<T, R, F> & LazyOnly<T, F>;
