import { listMethod, type Method } from "../run/method.js";
import type { Sink, Stage, StageClass, Step } from "../run/stage.js";
import type { Block, Class, EitherList, Form, List, Mapped, Pattern, Settled, Yielding } from "../signatures/form.js";
import { typeMatcher } from "../values/patterns.js";
import { Reject, Select } from "./select.js";

/** Maps a match. The index is the element's place in the source, as for every other block. */
class MapMatch<T, U> implements Stage<T, U> {
  readonly isOrderFree = true;

  constructor(
    private readonly out: Sink<U>,
    private readonly step: Step<Block<T, U>>,
  ) {}

  push(value: T): boolean {
    return this.accept(value, this.ask(value));
  }

  ask(value: T): U {
    const { block, previous: matching } = this.step;
    return block(value, matching!.index - 1);
  }

  accept(_: T, answer: U): boolean {
    return this.out.push(answer);
  }
}

function grepping(Filter: StageClass<undefined>): Method {
  return listMethod({
    block: "optional",
    predicate: "argument",
    least: 1,
    wire(wiring, call) {
      if (call.block) wiring.prepend(MapMatch, call, undefined);
      wiring.prepend(Filter, call, undefined, typeMatcher(call.args[0]));
    },
  });
}

export const grep = grepping(Select);
export const grepV = grepping(Reject);

type Primitive<P> = P extends StringConstructor
  ? string
  : P extends NumberConstructor
    ? number
    : P extends BooleanConstructor
      ? boolean
      : P extends BigIntConstructor
        ? bigint
        : P extends SymbolConstructor
          ? symbol
          : never;

type Narrowed<T, S> = T extends S ? T : S extends T ? S : never;

/** The elements that `grep` finds with the pattern `P`. */
export type Matched<T, P> = [Primitive<P>] extends [never]
  ? P extends ArrayConstructor
    ? Narrowed<T, readonly unknown[]>
    : P extends abstract new (...args: never[]) => infer Instance
      ? Narrowed<T, Instance>
      : P extends RegExp
        ? Narrowed<T, string>
        : P extends ((value: T, index: number) => value is infer S extends T)
          ? S
          : T
  : Narrowed<T, Primitive<P>>;

/** `BigInt` and `Symbol` are given by a member, since their call signatures would leave a predicate's parameters untyped. */
export type GrepPattern<T> =
  Block<T> | Class | Pick<BigIntConstructor, "asIntN"> | Pick<SymbolConstructor, "keyFor"> | Pattern<T>;

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Maps the elements that match a pattern.
     * @example
     * Enumerator.from([1, "a"]).grep(String, (text) => text.toUpperCase()); // => ["A"]
     */
    grep<E, P extends GrepPattern<E>, U>(
      this: Yielding<F, E>,
      pattern: P,
      ...args: [...forwarded: A, block: (value: Matched<E, P>, index: number) => U]
    ): Mapped<F, U>;
    /** @hidden */
    grep<E, P extends GrepPattern<E>, U>(
      this: Yielding<F, E>,
      pattern: P,
      ...args: [...forwarded: A, block: (value: Matched<E, P>, index: number) => U]
    ): EitherList<F, Settled<F, U>>;
    /**
     * Keeps the elements that match a pattern: a RegExp, a Set, a range, a class, a predicate or an equal value.
     * @example
     * Enumerator.from(["ant", "bee", 7]).grep(/^a/); // => ["ant"]
     * Enumerator.from([1, 5, 9]).grep(Enumerator.range(2, 9)); // => [5]
     * @group Filtering
     */
    grep<E, P extends GrepPattern<E>>(this: Yielding<F, E>, pattern: P, ...forwarded: A): List<F, Matched<E, P>>;
    /** @hidden */
    grep<E, P extends GrepPattern<E>>(this: Yielding<F, E>, pattern: P, ...forwarded: A): EitherList<F, Matched<E, P>>;
    /** @hidden */
    grep(filler: never, ...forwarded: A): unknown;
    /** @hidden */
    grep<E, P extends GrepPattern<E>>(this: Yielding<F, E>, pattern: P, ...forwarded: A): List<F, Matched<E, P>>;

    /**
     * Maps the elements that do not match a pattern.
     * @example
     * Enumerator.from([1, "a"]).grepV(String, (n) => n + 1); // => [2]
     */
    grepV<P extends GrepPattern<T>, U>(
      pattern: P,
      ...args: [...forwarded: A, block: (value: Exclude<T, Primitive<P>>, index: number) => U]
    ): Mapped<F, U>;
    /** @hidden */
    grepV<P extends GrepPattern<T>, U>(
      pattern: P,
      ...args: [...forwarded: A, block: (value: Exclude<T, Primitive<P>>, index: number) => U]
    ): EitherList<F, Settled<F, U>>;
    /**
     * Keeps the elements that do not match a pattern.
     * @example
     * Enumerator.from(["ant", "bee"]).grepV(/^a/); // => ["bee"]
     * @group Filtering
     */
    grepV<P extends GrepPattern<T>>(pattern: P, ...forwarded: A): List<F, Exclude<T, Primitive<P>>>;
    /** @hidden */
    grepV<P extends GrepPattern<T>>(pattern: P, ...forwarded: A): EitherList<F, Exclude<T, Primitive<P>>>;
    /** @hidden */
    grepV(filler: never, ...forwarded: A): unknown;
    /** @hidden */
    grepV<P extends GrepPattern<T>>(pattern: P, ...forwarded: A): List<F, Exclude<T, Primitive<P>>>;
  }
}
