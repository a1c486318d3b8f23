import { checkBlock, fault, refuse } from "../core/check.js";
import { SKIP } from "../core/reader.js";
import { sameSize, sequenceMethod, type Takes, valueMethod } from "../run/method.js";
import type { Sink, Stage, Step } from "../run/stage.js";
import type { Answer, Form, List, NoOptions, Value, Yielding } from "../signatures/form.js";
import type { Hint } from "../signatures/mistakes.js";
import { operation } from "../values/arithmetic.js";

type Initial<M> = readonly [] | readonly [initial: M];

type Fold<T, M> = (memo: M, value: T, index: number) => M;

/** With no initial value, the first element is the first memo. */
class Inject<T, M> implements Stage<T, M> {
  protected isEmpty: boolean;
  protected memo: M;

  constructor(
    protected readonly out: Sink<M>,
    private readonly step: Step<Fold<T, M>>,
    initial: Initial<M>,
  ) {
    this.isEmpty = initial.length === 0;
    // V8 keeps a field that only ever holds numbers unboxed.
    this.memo = initial.length === 0 ? (0 as M) : initial[0];
  }

  push(value: T): boolean {
    return this.accept(value, this.ask(value));
  }

  ask(value: T): M {
    const { step } = this;
    const { block } = step;
    const index = step.index++;
    return this.isEmpty ? (value as unknown as M) : block(this.memo, value, index);
  }

  accept(_: T, memo: M): boolean {
    this.isEmpty = false;
    this.memo = memo;
    return true;
  }

  result(): unknown {
    return this.isEmpty ? undefined : this.memo;
  }
}

class Reduce<T, M> extends Inject<T, M> implements Stage<T, M> {
  override result(): M {
    if (this.isEmpty) throw fault(TypeError, "reduce: the source is empty; pass an initial value, or use inject");
    return this.memo;
  }
}

/** Passes on each memo. */
class Scan<T, M> extends Inject<T, M> implements Stage<T, M> {
  override accept(value: T, memo: M): boolean {
    return super.accept(value, memo) && this.out.push(memo);
  }

  override result(): typeof SKIP {
    return SKIP;
  }
}

const initialThenBlock: Takes<Initial<unknown>> = {
  block: "optional",
  most: 2,
  takesAnyValue: "beforeBlock",
  order: "operatorLast",
  prepare(call) {
    if (!call.block) {
      const name = call.args.pop();
      if (typeof name !== "string") refuse(call.name, 'a block, an operator such as "+" or a method\'s name', name);
      call.block = operation(call.name, name);
    }
    if (call.args.length > 1) refuse(call.name, "only an initial value before the block", call.args[1]);
    return call.args as [] | [unknown];
  },
};

export const inject = valueMethod({ ...initialThenBlock, stage: Inject });
export const scan = sequenceMethod({ ...initialThenBlock, stage: Scan, size: sameSize });

export const reduce = valueMethod({
  most: 2,
  takesAnyValue: "beforeBlock",
  order: "blockFirst",
  prepare(call): Initial<unknown> {
    const { args } = call;
    call.block = checkBlock(call.name, args[0]);
    return args.length > 1 ? [args[1]] : [];
  },
  stage: Reduce,
});

/** The names of the methods of `T` that fit `Signature`. */
export type MethodName<T, Signature, K extends keyof T = keyof T> = K extends string
  ? T[K] extends Signature
    ? K
    : never
  : never;

/**
 * The operators and the method names that combine a memo `M` with an element `T` into another memo. Taken out of a
 * tuple, the union has no name, so a hover lists it.
 */
export type Operation<F extends Form, M, T> = [
  | ([M | T] extends [number] | [bigint]
      ? "+" | "-" | "*" | "/"
      : [M | T] extends [string] | [readonly unknown[]]
        ? "+"
        : never)
  | MethodName<M, (value: T) => Answer<F, M>>,
][0];

/** An operator on the literals `1 | 2` gives a number. */
export type Widened<T> = T extends number ? number : T extends string ? string : T extends bigint ? bigint : T;

type BlockFirst = "a block: inject takes the initial value first, and reduce takes it last";

declare module "../signatures/collection.js" {
  interface Methods<T, F extends Form, A extends unknown[], O extends unknown[], Args extends unknown[]> {
    /**
     * Combines the elements into one value, starting from the first; an empty source gives `undefined`.
     * @example
     * Enumerator.from([2, 3, 4]).inject((product, n) => product * n); // => 24
     * @group Folding
     */
    inject(block: (memo: T, value: T, index: number) => Answer<F, T>, ...none: NoOptions<O>): Value<F, T | undefined>;
    /**
     * Combines the elements into one value, starting from `initial`.
     * @example
     * Enumerator.from(["a", "bc"]).inject(0, (length, s) => length + s.length); // => 3
     */
    inject<M>(
      initial: M,
      block: (memo: M, value: T, index: number) => Answer<F, M>,
      ...none: NoOptions<O>
    ): Value<F, M>;
    /**
     * Combines the elements with an operator (`"+"`, `"-"`, `"*"`, `"/"`) or a method of theirs.
     * @example
     * Enumerator.from([2, 3, 4]).inject("*"); // => 24
     */
    inject<E>(
      this: Yielding<F, E>,
      ...args: [...options: O, operation: NoInfer<Operation<F, Widened<E>, E>>]
    ): Value<F, Widened<E> | undefined>;
    /**
     * Combines `initial` with each element, by an operator or a method.
     * @example
     * Enumerator.from(["b", "c"]).inject("a", "concat"); // => "abc"
     */
    inject<E, M>(
      this: Yielding<F, E>,
      initial: M,
      ...args: [...options: O, operation: NoInfer<Operation<F, Widened<M>, E>>]
    ): Value<F, Widened<M>>;
    /** @hidden */
    inject(filler: never, block: never, ...none: NoOptions<O>): unknown;
    /** @hidden */
    inject<M, Unset = never>(
      initial: M,
      block: Hint<
        Unset,
        never,
        (() => never) extends M
          ? BlockFirst
          : NoInfer<(memo: Widened<M>, value: T, index: number) => Answer<F, Widened<M>>>
      >,
      ...none: NoOptions<O>
    ): Value<F, Widened<M>>;

    /**
     * As Array's `reduce`: the block comes first, and an empty source with no initial value is a TypeError.
     * @example
     * Enumerator.from([1, 2]).reduce((total, n) => total + n); // => 3
     * @group Folding
     */
    reduce(block: (memo: T, value: T, index: number) => Answer<F, T>, ...none: NoOptions<O>): Value<F, T>;
    /**
     * As Array's `reduce`, starting from `initial`.
     * @example
     * Enumerator.from([1, 2]).reduce((text, n) => text + n, ""); // => "12"
     */
    reduce<M>(block: (memo: M, value: T, index: number) => Answer<F, M>, initial: M, ...options: O): Value<F, M>;
  }

  interface LazyOnly<T, F extends Form> {
    /**
     * Gives the memo of `inject` after each element.
     * @example
     * Enumerator.range(1).lazy().scan((total, n) => total + n).first(4); // => [1, 3, 6, 10]
     * @group Lazy
     */
    scan(block: (memo: T, value: T, index: number) => Answer<F, T>): List<F, T>;
    /**
     * Gives the memo of `inject` after each element, starting from `initial`, which is not itself given.
     * @example
     * Enumerator.from("ab").lazy().scan(">", (text, letter) => text + letter).force(); // => [">a", ">ab"]
     */
    scan<M>(initial: M, block: (memo: M, value: T, index: number) => Answer<F, M>): List<F, M>;
    /**
     * Gives the running result of an operator or a method, as `inject` takes them.
     * @example
     * Enumerator.range(1).lazy().scan("*").first(4); // => [1, 2, 6, 24]
     */
    scan<E>(
      this: Yielding<F, E>,
      ...args: [operation: Operation<F, Widened<E>, E>] | [initial: Widened<E>, operation: Operation<F, Widened<E>, E>]
    ): List<F, Widened<E>>;
  }
}
