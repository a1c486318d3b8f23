import { checkCount, refuseNumber } from "../core/check.js";
import { leftoversOf, setOneShot, spend } from "../core/one-shot.js";
import { isEnd, type Reader } from "../core/reader.js";
import { type Recipe, RECIPE, RUNS_AHEAD, type Size, sizeOf, SPENT } from "../core/recipe.js";
import type { MethodMaker } from "../run/install.js";
import { DERIVE } from "../run/method-call.js";
import type { Runtime } from "../run/runtime.js";
import type { Deferred, Form } from "../signatures/form.js";
import { viewOf, ViewRecipe } from "./shared/views.js";

const MOST_BRANCHES = 1_000_000;

class Branch extends ViewRecipe {
  constructor(
    source: Recipe,
    readonly reader: Reader,
  ) {
    super("tee", source, RUNS_AHEAD);
    setOneShot(this, true);
  }

  override open(): Reader {
    spend(this);
    return this.reader;
  }

  override close(): unknown {
    return this.flags & SPENT ? undefined : this.open().close();
  }

  override measure(): Size {
    return sizeOf(this.source);
  }
}

/** Branches that share one pass. Its buffer starts at the first value that an open branch has yet to read. */
function branchesOf(source: Recipe, count: number, runtime: Runtime): Recipe[] {
  const position = new runtime.Position(source, true);
  /** How far into the buffer each branch is; `Infinity` once it has closed. */
  const places = new Array<number>(count).fill(0);

  const forget = (): void => {
    while (position.waiting > 0 && !places.includes(0)) {
      position.takeStored();
      for (let at = 0; at < places.length; at++) places[at]--;
    }
  };

  return places.map((_, at) => {
    const checkRoom = (): void => position.checkRoom("tee", "read in step or close the reader behind");
    // A branch that is closed while it waits wants nothing more.
    const place = (): number => (places[at] === Infinity ? -1 : places[at]);
    const take = (): unknown => {
      const value = position.storedOrEnd(places[at]);
      if (!isEnd(value) && places[at]++ === 0) forget();
      return value;
    };
    const close = (reason: unknown): unknown => {
      if (places[at] === Infinity) return;
      places[at] = Infinity;
      if (places.some((other) => other < Infinity)) return forget();
      return runtime.closeAll([position, ...leftoversOf(source, !!position.reader || position.isOver)], reason);
    };
    return new Branch(source, viewOf(position, checkRoom, place, take, close));
  });
}

export const tee: MethodMaker = ({ runtime }) =>
  function (count = 2) {
    if (checkCount("tee", count, 1) > MOST_BRANCHES) refuseNumber("tee", `${MOST_BRANCHES} readers at most`, count);
    return branchesOf(this[RECIPE], count as number, runtime).map((branch) => this[DERIVE](branch));
  };

/** `N` of `T` as a tuple, or an array where `N` is not a small literal. */
export type Repeated<T, N extends number, Made extends T[] = []> = number extends N
  ? T[]
  : N extends Made["length"]
    ? Made
    : Made["length"] extends 32
      ? T[]
      : Repeated<T, N, [...Made, T]>;

declare module "../signatures/collection.js" {
  interface EnumeratorMethods<T, R, F extends Form> {
    /**
     * Gives `count` one-shot enumerators, two by default, that share one pass. It holds the gap between the first and the
     * last that is open, up to `maxBuffer`, and closes the source when all have closed.
     * @example
     * const [left, right] = Enumerator.from([1, 2, 3].values()).tee();
     * right.next(); // => 1
     * Enumerator.zip([left, right]).toArray(); // => [[1, 2], [2, 3]]
     * @group Stepping
     */
    tee<N extends number = 2>(count?: N): Repeated<Deferred<F, T, R>, N>;
  }
}
