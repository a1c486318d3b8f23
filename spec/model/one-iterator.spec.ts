import { deepStrictEqual } from "node:assert";
import { Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import fc from "fast-check";
import { asAsync, tracked } from "../support/tracked.js";
import { runs } from "./runs.js";

const ITEMS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/** Each gives the list of what it consumed. */
const steps = {
  next: async (e) => [await e.nextOr([])].flat(),
  nextWhile: (e, n) => e.nextWhile((_, index) => index < n),
  rest: (e, n) => e.rest().first(n),
  look: async (e, n) => (await e.hasNext(n), []),
  putBack: async (e, n) => (e.putBack(...(await steps.nextWhile(e, n))), []),
  async backtrack(e, n) {
    await e.hasNext();
    const mark = e.mark();
    await steps.rest(e, n);
    mark.reset();
    mark.release();
    return [];
  },
};

const passes = {
  toArray: (e) => e.toArray(),
  lazy: (e) => e.lazy().map(Number).toArray(),
  chain: (e) => e.chain([]).toArray(),
  memoize: (e) => e.memoize().toArray(),
  tee: (e) => e.tee(1)[0].toArray(),
  rest: (e) => e.rest().toArray(),
};

const sides = [
  [Enumerator, (source) => source[Symbol.iterator]()],
  [AsyncEnumerator, (source) => asAsync(source, () => 1)[Symbol.asyncIterator]()],
];

describe("several enumerators over one iterator", () => {
  for (const [Class, iterate] of sides) {
    it(`give each element once, in order, whichever ${Class.name} is asked`, async () => {
      const holds = async (script, last, pass) => {
        const source = tracked(ITEMS);
        const iterator = iterate(source);
        const pool = [0, 1, 2].map(() => Class.from(iterator));
        const given = [];
        // Once the end has been found, another enumerator over the same iterator cannot know.
        const hasEnded = () => source.pulls > ITEMS.length && given.length === ITEMS.length;
        for (const [at, name, n] of script) if (!hasEnded()) given.push(...(await steps[name](pool[at], n)));
        if (!hasEnded()) given.push(...(await passes[pass](pool[last])));
        deepStrictEqual([given, source.misuses], [ITEMS, 0]);
      };
      const step = fc.tuple(fc.nat(2), fc.constantFrom(...Object.keys(steps)), fc.nat(3));
      const property = fc.asyncProperty(fc.array(step), fc.nat(2), fc.constantFrom(...Object.keys(passes)), holds);
      await fc.assert(property, runs(300));
    });
  }
});
