// A declaration file spells these types out, so each name in them must be exported. That is a strict test only from an
// installed package, where CI compiles this folder too.
import { Enumerable, Enumerator } from "enumerant";
import { AsyncEnumerable, AsyncEnumerator } from "enumerant/async";

const using = { sides: 6 };
const unexported = Symbol();
class Unexported {
  id = 1;
}

export const Faces = Enumerable.argsFor("faces", { using })<number>;
export const Dated = Enumerable.mixin(Date)<number>;
export const Pages = AsyncEnumerable.argsFor("pages", { using })<number>;
export class Dice extends Faces {}
export class Secret extends Enumerable.argsFor(unexported, { fixed: [new Unexported()] })<number> {}

export const genericClass = <T>() => class extends Enumerable.argsFor("faces", { using })<T> {};
export const asyncInstance = () => new (class extends Pages {})();

export const { max, sum, zip, toMap } = Enumerator.from([1]);
export const { inject, select } = new Dice();
export const statics = [Enumerator.from, Enumerator.zip, Enumerator.product, AsyncEnumerator.from] as const;
export const { fromEach, produce, merge, product, zip: zipAsync, mergeSorted, joinSorted } = AsyncEnumerator;
export const { range, chain, concat, interleave, unfold, combinations, permutations, zipKeyed, joinBy } = Enumerator;
export const others = [Enumerator.fromEach, Enumerator.produce, Enumerator.mergeSorted, Enumerator.joinSorted] as const;
export const twins = [
  AsyncEnumerator.concat,
  AsyncEnumerator.unfold,
  AsyncEnumerator.zipKeyed,
  AsyncEnumerator.joinBy,
] as const;
export const { windows, unzip, injectBy } = Enumerator.from([1]);
export class Extended<T> extends Enumerator<T> {}
