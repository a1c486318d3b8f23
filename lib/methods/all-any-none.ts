import { valueMethod } from "../run/method.js";
import type { AfterElement, Form, NoOptions, Pattern, Value } from "../signatures/form.js";
import type { Hint, OrBlock } from "../signatures/mistakes.js";
import { matcher } from "../values/patterns.js";
import { seekingMatch, seekingMismatch } from "./shared/seek.js";
import { valueOrBlock } from "./shared/value-or-block.js";

const hasOne = seekingMatch((place) => place >= 0);
const hasNone = seekingMatch((place) => place < 0);
const hasNoOther = seekingMismatch((place) => place < 0);

export const all = valueMethod({ block: "optional", ...valueOrBlock(matcher), wire: hasNoOther });
export const any = valueMethod({ block: "optional", ...valueOrBlock(matcher), wire: hasOne });
export const none = valueMethod({ block: "optional", ...valueOrBlock(matcher), wire: hasNone });
export const every = valueMethod({ block: "required", predicate: "block", wire: hasNoOther });
export const some = valueMethod({ block: "required", predicate: "block", wire: hasOne });

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Says whether every element passes the block or, without one, is truthy.
     * @example
     * Enumerator.from([2, 4]).all((n) => n % 2 === 0); // => true
     * @group Searching
     */
    all(...args: [...options: NoOptions<O>, block?: (value: T, index: number) => unknown]): Value<F, boolean>;
    /** @hidden A union of two receivers has only the overloads that do not name the element. */
    all(...options: NoOptions<O>): Value<F, boolean>;
    /**
     * Says whether every element matches the pattern.
     * @example
     * Enumerator.from(["ant", "ape"]).all(/^a/); // => true
     */
    all(pattern: Pattern<T>, ...options: AfterElement<F, O>): Value<F, boolean>;
    /** @hidden */
    all(filler: never, ...options: AfterElement<F, O>): unknown;
    /** @hidden */
    all<Unset = never>(
      pattern: Pattern<T> | OrBlock<Unset, T>,
      ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
    ): Value<F, boolean>;

    /**
     * Says whether some element passes the block or, without one, is truthy.
     * @example
     * Enumerator.range(1).any((n) => n > 5); // => true
     * @group Searching
     */
    any(...args: [...options: NoOptions<O>, block?: (value: T, index: number) => unknown]): Value<F, boolean>;
    /** @hidden A union of two receivers has only the overloads that do not name the element. */
    any(...options: NoOptions<O>): Value<F, boolean>;
    /**
     * Says whether some element matches the pattern.
     * @example
     * Enumerator.from([1, 9]).any(Enumerator.range(5, 10)); // => true
     */
    any(pattern: Pattern<T>, ...options: AfterElement<F, O>): Value<F, boolean>;
    /** @hidden */
    any(filler: never, ...options: AfterElement<F, O>): unknown;
    /** @hidden */
    any<Unset = never>(
      pattern: Pattern<T> | OrBlock<Unset, T>,
      ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
    ): Value<F, boolean>;

    /**
     * Says whether no element passes the block or, without one, is truthy.
     * @example
     * Enumerator.from([0, ""]).none(); // => true
     * @group Searching
     */
    none(...args: [...options: NoOptions<O>, block?: (value: T, index: number) => unknown]): Value<F, boolean>;
    /** @hidden A union of two receivers has only the overloads that do not name the element. */
    none(...options: NoOptions<O>): Value<F, boolean>;
    /**
     * Says whether no element matches the pattern.
     * @example
     * Enumerator.from([1, 2]).none(new Set([3, 4])); // => true
     */
    none(pattern: Pattern<T>, ...options: AfterElement<F, O>): Value<F, boolean>;
    /** @hidden */
    none(filler: never, ...options: AfterElement<F, O>): unknown;
    /** @hidden */
    none<Unset = never>(
      pattern: Pattern<T> | OrBlock<Unset, T>,
      ...options: Hint<Unset, AfterElement<F, O>, NoOptions<O>>
    ): Value<F, boolean>;

    /**
     * JavaScript's name for `all` with a block.
     * @example
     * Enumerator.from([1, 2]).every((n) => n > 1); // => false
     * @group Searching
     */
    every(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, boolean>;

    /**
     * JavaScript's name for `any` with a block.
     * @example
     * Enumerator.from([1, 2]).some((n) => n > 1); // => true
     * @group Searching
     */
    some(...args: [...forwarded: A, block: (value: T, index: number) => unknown]): Value<F, boolean>;
  }
}
