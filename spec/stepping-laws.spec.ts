import { expect } from "chai";
import { Enumerator } from "enumerant";
import fc from "fast-check";
import { calls, lazyCalls } from "./support/calls.js";
import { counts, tracked } from "./support/tracked.js";
import { steps, twins } from "./support/twins.js";

const sortedLists = fc.array(fc.integer({ min: 1, max: 7 }), { maxLength: 9 }).map((list) => list.sort());
const settings = { seed: 7, numRuns: 6, examples: [[[]], [[1, 2, 3, 4, 5, 6, 7]]] };
const forAll = (check) => fc.assert(fc.asyncProperty(sortedLists, check), settings);

/** Each gives back the elements of a sorted list, by way of one tool. */
const asSources = {
  mergeSorted: (Class, items) => Class.mergeSorted([0, 1, 2].map((lane) => items.filter((_, at) => at % 3 === lane))),
  joinSorted: (Class, items) =>
    Class.joinSorted([items.slice(0, 3), items.slice(3)])
      .lazy()
      .flatMap(([, left, right]) => [...left, ...right]),
  async tee(Class, items) {
    const [ahead, behind] = Class.from(items.values()).tee();
    await ahead.first(3);
    return behind;
  },
  async putBack(Class, items) {
    const e = Class.from(items.values());
    e.putBack(...(await e.nextWhile((n) => n < 4)));
    return e;
  },
  async mark(Class, items) {
    const e = Class.from(items.values());
    const mark = e.mark();
    await steps(e, 4);
    mark.reset();
    return e.rest();
  },
};

/** Each reads all of an enumerator, by way of one tool. */
const asReaders = {
  nextWhile: (_, e) => e.nextWhile(() => true),
  async "looking ahead"(_, e) {
    const seen = [];
    while (await e.hasNext(seen.length)) seen.push(await e.peekOr("none", seen.length));
    return seen;
  },
  async putBack(_, e) {
    e.putBack(...(await steps(e, 2)));
    return steps(e);
  },
  async mark(_, e) {
    using mark = e.mark();
    await steps(e, 2);
    mark.reset();
    return await steps(e);
  },
  async tee(_, e) {
    const [ahead, behind] = e.tee();
    await ahead.first(2);
    return behind.toArray();
  },
  mergeSorted: (Class, e) => Class.mergeSorted([[], e], { by: () => 0 }).toArray(),
  joinSorted: async (Class, e) => (await Class.joinSorted([[], e], { by: () => 0 }).first())?.[2] ?? [],
};

/** A call's result, read to the end. Some give their receiver, which a one-shot one cannot show again. */
async function outcome(call, receiver) {
  const result = await call.on(receiver);
  return result === receiver && call.block ? "the receiver" : result?.hasNext ? result.toArray() : result;
}

function defers(call) {
  const receiver = Enumerator.from([1]).lazy();
  const result = call.on(receiver);
  return result instanceof Enumerator && !(call.block && result === receiver);
}

for (const { name, Class, own } of twins) {
  describe(`the laws of the stepping tools of ${name}`, () => {
    for (const call of [...calls, ...lazyCalls]) {
      it(`${call.label} gives over each of them what it gives over a list`, () =>
        forAll(async (items) => {
          const expected = await outcome(call, Class.from(items).lazy());
          for (const [tool, make] of Object.entries(asSources)) {
            const source = await make(Class, items);
            // A cycle reads its source again.
            const receiver = call.name === "cycle" ? source.memoize() : source;
            expect(await outcome(call, receiver.lazy()), tool).to.eql(expected);
          }
        }));

      if (!defers(call)) continue;

      it(`${call.label} gives to each of them what it gives to a pass, with the same pulls and closes`, () =>
        forAll(async (items) => {
          const plain = tracked(items);
          const expected = await call.on(Class.from(own(plain)).lazy()).toArray();
          for (const [tool, read] of Object.entries(asReaders)) {
            const source = tracked(items);
            expect(await read(Class, call.on(Class.from(own(source)).lazy())), tool).to.eql(expected);
            expect(counts(source), tool).to.eql(counts(plain));
          }
        }));
    }
  });
}
