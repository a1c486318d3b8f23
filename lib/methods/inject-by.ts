import { type Callback, refuse } from "../core/check.js";
import { needsEnd } from "../run/checks.js";
import { valueMethod } from "../run/method.js";
import { ask, type Sink, type Stage, type Step } from "../run/stage.js";
import type { Answer, Block, Form, Settled, Value } from "../signatures/form.js";
import { byValue, keyIn } from "../values/keys.js";

// Each of the three functions has a stage, so that the async driver can wait for it.

interface Fold {
  readonly key: unknown;
  isStarted: boolean;
  memo: unknown;
}

/** What the stages of one run share. */
interface Folds {
  readonly byKey: Map<unknown, Fold>;
  /** That of the value in hand. */
  current: Fold | undefined;
}

abstract class FoldStage<T, B> implements Stage<T> {
  constructor(
    protected readonly out: Sink<T>,
    protected readonly step: Step<B>,
    protected readonly folds: Folds,
  ) {}

  push(value: T): boolean {
    return this.accept(value, this.ask(value));
  }

  abstract ask(value: T): unknown;
  abstract accept(value: T, answer: unknown): boolean;
}

class FindFold<T> extends FoldStage<T, Block<T>> implements Stage<T> {
  ask(value: T): unknown {
    return ask(this.step, value);
  }

  accept(value: T, answer: unknown): boolean {
    const { byKey } = this.folds;
    const key = keyIn(byKey, answer);
    let fold = byKey.get(key);
    if (fold === undefined) {
      this.step.holdKey(byKey, key);
      byKey.set(key, (fold = { key, isStarted: false, memo: undefined }));
    }
    this.folds.current = fold;
    return this.out.push(value);
  }
}

class StartFold<T> extends FoldStage<T, Callback> implements Stage<T> {
  ask(): unknown {
    const { block } = this.step;
    const fold = this.folds.current!;
    return fold.isStarted ? undefined : block(fold.key);
  }

  accept(value: T, memo: unknown): boolean {
    const fold = this.folds.current!;
    if (!fold.isStarted) fold.memo = memo;
    fold.isStarted = true;
    return this.out.push(value);
  }
}

class AdvanceFold<T> extends FoldStage<T, Callback> implements Stage<T> {
  ask(value: T): unknown {
    const { block } = this.step;
    return block(this.folds.current!.memo, value, this.step.index++);
  }

  accept(_: T, memo: unknown): boolean {
    this.folds.current!.memo = memo;
    return true;
  }

  result(): Map<unknown, unknown> {
    // In place, since the Map has its index of tuple keys.
    const memos: Map<unknown, unknown> = this.folds.byKey;
    this.folds.byKey.forEach(({ memo }, key) => memos.set(key, memo));
    return byValue(memos);
  }
}

export const injectBy = valueMethod({
  least: 2,
  block: "required",
  prepare({ name, args: [key, start] }) {
    if (typeof key !== "function") refuse(name, "a function that gives the key", key);
    if (typeof start !== "function") refuse(name, "a function that makes each first memo, such as () => 0", start);
    return { key: key as Callback, start: start as Callback };
  },
  checkSource: needsEnd,
  wire(wiring, call) {
    const folds: Folds = { byKey: new Map(), current: undefined };
    wiring.prepend(AdvanceFold, call, folds);
    wiring.prepend(StartFold, call, folds, call.setting.start);
    wiring.prepend(FindFold, call, folds, call.setting.key);
  },
});

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Folds the elements of each key, as `inject` does, from the memo that `start` makes for that key. It holds one memo
     * for each key.
     * @example
     * const sales = Enumerator.from([{ shop: "a", cents: 5 }, { shop: "b", cents: 1 }, { shop: "a", cents: 2 }]);
     * sales.injectBy((sale) => sale.shop, () => 0, (total, sale) => total + sale.cents); // => new Map([["a", 7], ["b", 1]])
     * @group Folding
     */
    injectBy<K, M>(
      key: (value: T, index: number) => K,
      start: (key: Settled<F, K>) => Answer<F, M>,
      block: (memo: M, value: T, index: number) => Answer<F, M>,
    ): Value<F, Map<Settled<F, K>, M>>;
  }
}
