import { isSkip } from "../core/reader.js";
import { countOf } from "../run/checks.js";
import { listMethod } from "../run/method.js";
import type { Stage } from "../run/stage.js";
import type { Form, List } from "../signatures/form.js";
import { sizeWithout } from "./drop.js";
import { copyOfFirst } from "./shared/native-copies.js";
import { Trailing } from "./shared/trailing.js";

class DropLast<T> extends Trailing<T> implements Stage<T> {
  push(value: T): boolean {
    const displaced = this.keep(value);
    return isSkip(displaced) || this.out.push(displaced as T);
  }

  /** It drops what is left. Having this says that it holds values, which no later one may overtake. */
  flush(): void {}
}

export const dropLast = listMethod({
  least: 1,
  prepare: countOf,
  stage: DropLast,
  size: sizeWithout,
  onArray: (items, { setting: count }) => copyOfFirst(items, sizeWithout(items.length, count)),
});

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Drops the last `count` elements. It reads that many ahead, and holds them.
     * @example
     * Enumerator.from(["a", "b", "total"]).dropLast(1); // => ["a", "b"]
     * @group Filtering
     */
    dropLast(count: number): List<F, T>;
  }
}
