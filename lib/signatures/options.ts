import type { Answer, Deferred, ElementIn, Form, List, Row, SourceOf, Value } from "./form.js";

// The forms that only a collection with the named options `O` has.

/** `{}` is an initial value, not options. */
type Keyed<O> = { [K in keyof O]-?: Record<K, unknown> }[keyof O];

/** With an undeclared key, the object would be taken for an element or an initial value. */
type Exactly<Given, O> = Given & Record<Exclude<keyof Given, keyof O>, never>;

/** Tried before the common forms, in which the options would pass for an initial value. */
export interface OptionsFirst<T, F extends Form, O> {
  /**
   * Combines the elements into one value, starting from the first, on a collection that takes named options.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * new Dice().inject({ sides: 4 }, (product, n) => product * n); // => 24
   */
  inject<Given extends O & Keyed<O>>(
    options: Exactly<Given, O>,
    block: (memo: T, value: T, index: number) => Answer<F, T>,
  ): Value<F, T | undefined>;

  /**
   * As Array's `reduce`, on a collection that takes named options. `Unused` keeps the class covariant in its elements.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * new Dice().reduce({ sides: 3 }, (total, n) => total + n); // => 6
   */
  reduce<Unused extends never = never>(
    ...args: [...options: [] | [options: O], block: (memo: T, value: T, index: number) => Answer<F, T | Unused>]
  ): Value<F, T>;

  /** @hidden */
  all(options: O, block: ((value: T, index: number) => unknown) | undefined): Value<F, boolean>;
  /** @hidden */
  any(options: O, block: ((value: T, index: number) => unknown) | undefined): Value<F, boolean>;
  /** @hidden */
  none(options: O, block: ((value: T, index: number) => unknown) | undefined): Value<F, boolean>;
  /** @hidden */
  one(options: O, block: ((value: T, index: number) => unknown) | undefined): Value<F, boolean>;
  /** @hidden */
  count(options: O, block: ((value: T, index: number) => unknown) | undefined): Value<F, number>;
}

/** The methods that look for their argument, with options and nothing else. */
export interface OptionsAlone<T, F extends Form, O> {
  /** @hidden */
  all<Given extends O>(options: Exactly<Given, O>): Value<F, boolean>;
  /** @hidden */
  any<Given extends O>(options: Exactly<Given, O>): Value<F, boolean>;
  /** @hidden */
  none<Given extends O>(options: Exactly<Given, O>): Value<F, boolean>;
  /** @hidden */
  one<Given extends O>(options: Exactly<Given, O>): Value<F, boolean>;
  /** @hidden */
  count<Given extends O>(options: Exactly<Given, O>): Value<F, number>;
  /** @hidden */
  findIndex<Given extends O>(options: Exactly<Given, O>): Deferred<F, T, number>;
}

/** Tried after the common forms, since a source could pass for options. */
export interface WithOptions<T, F extends Form, O> {
  /**
   * Combines the elements into one value, starting from `initial`, on a collection that takes named options.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * new Dice().inject("", { sides: 2 }, (text, n) => text + n); // => "12"
   */
  inject<M>(
    initial: M,
    ...args: [...options: [] | [options: O], block: (memo: M, value: T, index: number) => Answer<F, M>]
  ): Value<F, M>;

  /**
   * As Array's `reduce`, starting from `initial`, on a collection that takes named options.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * new Dice().reduce({ sides: 2 }, (text, n) => text + n, ""); // => "12"
   */
  reduce<M>(options: O, block: (memo: M, value: T, index: number) => Answer<F, M>, initial: M): Value<F, M>;

  /**
   * As `zip`, on a collection that takes named options.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * new Dice().zip("ab", { sides: 2 }); // => [[1, "a"], [2, "b"]]
   */
  zip<S extends SourceOf<F>[]>(...args: [...others: S, options: O]): List<F, Row<F, T, S>>;
  /**
   * As `zip` with a block, on a collection that takes named options.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * const seen: string[] = [];
   * new Dice().zip("ab", { sides: 1 }, ([n, letter]) => seen.push(`${n}${letter}`));
   * seen; // => ["1a"]
   */
  zip<S extends SourceOf<F>[]>(
    ...args: [...others: S, options: O, block: (row: Row<F, T, S>, index: number) => unknown]
  ): Value<F, void>;

  /**
   * As `chain`, on a collection that takes named options.
   * @example
   * class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
   *   faces({ sides }: { sides: number }) {
   *     return Enumerator.range(1, sides + 1);
   *   }
   * }
   * new Dice().chain([9], { sides: 2 }).toArray(); // => [1, 2, 9]
   */
  chain<S extends SourceOf<F>[]>(...args: [...others: S, options: O]): Deferred<F, T | ElementIn<F, S[number]>>;
}
