import { expect } from "chai";
import { AsyncEnumerator } from "enumerant/async";
import fc from "fast-check";
import { refusals, rejectionOf } from "../support/helpers.js";
import { asAsync, silentSource, tracked } from "../support/tracked.js";
import { useFakeClock, wait } from "./clock.js";

const { from, joinSorted, mergeSorted, range, zip, zipKeyed } = AsyncEnumerator;
const concurrent = true;
const failure = new Error("failure");

/** Each of its pulls takes 10 ms, the one for its end too. */
const slow = (items) =>
  async function* () {
    for (const item of items) yield await wait(10, item);
    await wait(10);
  };

describe("concurrent lockstep, on the clock", () => {
  const { timeline } = useFakeClock();

  it("zip asks for all of a row at once", async () => {
    const sources = [[1, 2], [3, 4], [5]].map(slow);
    expect(await timeline(zip(sources, { concurrent, mode: "longest" }))).to.equal("1,3,5@10 2,4,@20 end@30");
    expect(await timeline(zip(sources, { concurrent: false }))).to.equal("1,3,5@60 end@90");
  });

  it("zip keeps an error in its place, which may be past the end", async () => {
    const sources = [slow([1]), tracked([2], { fails: failure })];
    expect(await timeline(zip(sources, { concurrent }))).to.equal("1,2@10 end@20");
    expect(await timeline(zip(sources, { concurrent, mode: "longest" }))).to.equal("1,2@30 failure@40");
  });

  it("zipKeyed does too", async () => {
    const rows = zipKeyed({ a: slow([1]), b: slow([2]) }, { concurrent });
    expect(await timeline(rows.lazy().map(({ a, b }) => a + b))).to.equal("3@10 end@20");
  });

  it("mergeSorted asks for the first of each at once", async () => {
    expect(await timeline(mergeSorted([[1, 4], [2], [3]].map(slow), { concurrent }))).to.equal(
      "1@10 2@20 3@30 4@40 end@50",
    );
  });

  it("joinSorted asks at once all the sources that have a key", async () => {
    const keys = joinSorted(
      [
        [1, 2],
        [1, 3],
        [1, 2],
      ].map(slow),
      { concurrent, compare: async (a, b) => a - b },
    );
    expect(await timeline(keys.lazy().map(([key]) => key))).to.equal("1@20 2@30 3@40 end@40");
  });
});

describe("concurrent lockstep", () => {
  const methods = {
    zip,
    "zip, longest": (sources, options) => zip(sources, { ...options, mode: "longest" }),
    "zip, strict": (sources, options) => zip(sources, { ...options, mode: "strict" }),
    zipKeyed: (sources, options) => zipKeyed({ ...sources }, options),
    mergeSorted,
    joinSorted,
  };
  const sorted = fc.array(fc.nat(4), { maxLength: 5 }).map((list) => list.sort());
  const sources = fc.array(fc.record({ items: sorted, pause: fc.nat(9), fails: fc.constantFrom(0, 0, 0, failure) }), {
    maxLength: 4,
  });

  for (const [name, method] of Object.entries(methods)) {
    it(`${name} gives the same elements and the same end`, async () => {
      const outcome = async (plans, wanted, options) => {
        const opened = plans.map(({ items, fails }) => tracked(items, { fails }));
        const rows = [];
        const e = method(
          opened.map((source, at) => asAsync(source, () => plans[at].pause)),
          options,
        );
        const end = await e.any((row) => rows.push(row) === wanted).catch(({ message }) => message);
        // A merge or a join that gets to its stop has needed every value that it asked for.
        return { rows, end, pulls: end === true && opened.map(({ pulls }) => pulls) };
      };
      const holds = async (plans, wanted) =>
        expect(await outcome(plans, wanted, { concurrent })).to.eql(await outcome(plans, wanted)) && true;
      await fc.assert(fc.asyncProperty(sources, fc.nat(6), holds), { seed: 4, numRuns: 200 });
    });

    it(`${name} fails without waiting for a later source that is silent, and closes that`, async () => {
      const silent = silentSource();
      expect(await rejectionOf(method([tracked([], { fails: failure }), silent], { concurrent }).first())).to.equal(
        failure,
      );
      expect(silent.closes).to.equal(1);
    });

    it(`${name} reads in turn the sources that share a cursor`, async () => {
      const pairs = [
        (cursor = range(0, 9)) => [cursor.rest(), cursor.rest()],
        (cursor = from([0, 1, 2, 3, 4, 5].values())) => [cursor.rest(), cursor.rest().rest()],
      ];
      for (const pair of pairs) {
        const rows = (options, [a, b] = pair()) => method([a.lazy().select((n) => n % 3), b], options).first(2);
        expect(await rows({ concurrent })).to.eql(await rows({}));
      }
    });

    refusals([[() => method([], { concurrent: 2 }), TypeError, /: expected true or false as concurrent, but got 2$/]]);
  }

  it("leaves with a cursor the value that a row did not need", async () => {
    const numbers = range(1);
    expect([await zip([["a"], numbers.rest()], { concurrent }).toArray(), await numbers.next()]).to.eql([
      [["a", 1]],
      2,
    ]);
    const late = from(["a"])
      .lazy()
      .chain(
        from([0])
          .lazy()
          .select(() => wait(1, false)),
      );
    expect([await zip([late, numbers.rest()], { concurrent }).toArray(), await numbers.next()]).to.eql([[["a", 3]], 4]);
  });
});
