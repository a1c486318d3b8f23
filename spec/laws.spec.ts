import { expect } from "chai";
import { Enumerable, Enumerator, Lazy, loop } from "enumerant";
import { AsyncEnumerable, AsyncEnumerator, AsyncLazy } from "enumerant/async";
import fc from "fast-check";
import { calls, lazyCalls, methodsOf, traitCalls } from "./support/calls.js";
import { rejectionOf, thrower, thrownBy } from "./support/helpers.js";
import { asAsync, counts, microtasks, naturals, tracked } from "./support/tracked.js";

const lists = fc.array(fc.integer({ min: 1, max: 7 }), { maxLength: 9 });
const settings = { seed: 7, numRuns: 15, examples: [[[]], [[1, 2, 3, 4, 5, 6, 7]]] };
const forAll = (check) => fc.assert(fc.property(lists, check), settings);
const forAllAsync = (check) => fc.assert(fc.asyncProperty(lists, check), settings);

const SEVEN = [1, 2, 3, 4, 5, 6, 7];
const failure = new Error("failure");
const closeFailure = new Error("close failure");

const words = (text) => text.split(" ");
const HAS_BLOCKLESS_FORM = words(
  "map collect flatMap collectConcat filterMap select filter findAll reject takeWhile dropWhile chunk find detect findIndex partition groupBy minBy maxBy minmaxBy sortBy",
);
const FORWARDS_NOTHING_BY_POSITION = words(
  "zip chain sliceBefore sliceAfter cycle all any none one findIndex first min max minBy maxBy count sum tally join inject reduce",
);
const GIVES_A_VALUE = words(
  "all every any some none one find detect findIndex include includes member first last sample min max",
);
const CURSOR = words(
  "close feed hasNext mark memoize next nextIf nextOr nextValues nextWhile offset peek peekOr peekValues putBack rest rewind size tee toString",
);

const isReceiver = (result, receiver) =>
  result === receiver || (result instanceof Enumerable && !(result instanceof Enumerator));

/** Everything that a call does: its result, read to the end, and the arguments of each call of its block. */
function observe(call, receiver, forwarded) {
  const seen = [];
  const watch =
    (block) =>
    (...args) => (seen.push(args.filter((arg) => typeof arg !== "function")), block(...args));
  const result = call.on(receiver, watch, forwarded);
  const isVisit = call.block && (isReceiver(result, receiver) || ["each", "eachWithIndex"].includes(call.name));
  return { result: isVisit ? "visited" : result instanceof Enumerator ? result.toArray() : result, seen };
}

/** The same for an async receiver, with blocks that wait. */
async function observeAsync(call, receiver, pause, forwarded) {
  const seen = [];
  let running = 0;
  const watch =
    (block) =>
    async (...args) => {
      expect(++running, "blocks at once").to.equal(1);
      seen.push(args.filter((arg) => typeof arg !== "function"));
      await microtasks(pause());
      running--;
      return block(...args);
    };
  const made = call.on(receiver, watch, forwarded);
  if (made instanceof AsyncEnumerator) return { result: await made.toArray(), seen };
  expect(made).to.be.instanceOf(Promise);
  const result = await made;
  return { result: result === receiver || ["each", "eachWithIndex"].includes(call.name) ? "visited" : result, seen };
}

function pauses(seed) {
  const amounts = Enumerator.from(fc.sample(fc.nat(3), { seed, numRuns: 37 })).cycle();
  return () => amounts.next();
}

function positionalClass(Base) {
  return class extends Base {
    constructor(items) {
      super();
      this.items = items;
    }
    *iterate(by = 0) {
      for (const n of this.items) yield n + by;
    }
  };
}

function namedClass(Base) {
  return class extends positionalClass(Base).argsFor("shifted", { using: { by: 0 } }) {
    shifted({ by }) {
      return this.iterate(by);
    }
  };
}

/** The order in which a comparator is asked is up to the sorting algorithm. */
const sortsWithComparator = (call) =>
  call.block?.length === 2 && (call.name === "sort" || (call.own.length && /^(min|max)$/.test(call.name)));

describe("the table of calls", () => {
  const namesIn = (table) => table.map((call) => call.name);

  it("has every method of the trait, and of a Lazy", () => {
    expect(methodsOf(Enumerable)).to.eql([...new Set([...namesIn(traitCalls), "pipe"])].sort());
    // `unzip` takes no numbers, so its own spec holds it to these laws.
    const others = ["pipe", "unzip", ...CURSOR];
    expect(methodsOf(Lazy)).to.eql([...new Set([...namesIn(calls), ...namesIn(lazyCalls), ...others])].sort());
  });

  it("is also that of the async twins", () => {
    expect(methodsOf(AsyncEnumerable)).to.eql(methodsOf(Enumerable));
    expect(methodsOf(AsyncEnumerator)).to.eql(methodsOf(Enumerator));
    const scheduled = words("batch flatMapConcurrent mapConcurrent mapUnordered prefetch throttle timeout");
    expect(methodsOf(AsyncLazy)).to.eql([...methodsOf(Lazy), ...scheduled].sort());
  });
});

for (const call of [...calls, ...lazyCalls]) {
  const isLazyOnly = lazyCalls.includes(call);
  const from = (source, options) =>
    isLazyOnly ? Enumerator.from(source, options).lazy() : Enumerator.from(source, options);
  const fromAsync = (source) => (isLazyOnly ? AsyncEnumerator.from(source).lazy() : AsyncEnumerator.from(source));
  const expected = (items) =>
    observe(
      call,
      from(() => items),
    );
  const finish = (result) =>
    result instanceof Enumerator || result instanceof AsyncEnumerator ? result.toArray() : result;
  const defers = call.needs === undefined ? call.label === "reverseEach()" : !GIVES_A_VALUE.includes(call.name);

  describe(call.label, () => {
    if (call.needs !== undefined) {
      it("pulls no more than it needs, and closes once when it stops early", async () => {
        const wanted = { pulls: call.needs, closes: Math.min(call.needs, 1) };
        for (const stop of [
          (e) => e.first(),
          (e) => (e.hasNext(), e.close()),
          (e) => {
            for (const _ of e) break;
          },
        ]) {
          const source = tracked();
          const result = call.on(Enumerator.from(source).lazy());
          expect(result instanceof Enumerator, "is deferred").to.equal(defers);
          if (defers) {
            expect(source.opens, "opens before it is read").to.equal(0);
            stop(result);
          }
          expect(counts(source)).to.eql(wanted);
        }
        const source = tracked(naturals);
        const result = call.on(AsyncEnumerator.from(asAsync(source)).lazy());
        await (result instanceof AsyncEnumerator ? result.first() : result);
        expect(counts(source)).to.eql(wanted);
      });
    }

    if (call.block) {
      it("closes once when its block throws, and reports that error rather than one from closing", async () => {
        const source = tracked(SEVEN, { closeFails: closeFailure });
        expect(thrownBy(() => finish(call.on(from(source), () => thrower(failure))))).to.equal(failure);
        const hadEnded = source.pulls > SEVEN.length;
        expect(counts(source).closes).to.equal(hadEnded ? 0 : 1);

        const twin = tracked(SEVEN, { closeFails: closeFailure });
        expect(
          await rejectionOf(finish(call.on(fromAsync(asAsync(twin)), () => () => Promise.reject(failure)))),
        ).to.equal(failure);
        expect(counts(twin)).to.eql(counts(source));
      });
    }

    if (call.needs !== 0) {
      it("passes on its source's error, and neither pulls nor closes it again", async () => {
        const source = tracked([], { fails: failure });
        expect(thrownBy(() => finish(call.on(from(source))))).to.equal(failure);
        expect(await rejectionOf(finish(call.on(fromAsync(asAsync(source)))))).to.equal(failure);
        expect(counts(source)).to.eql({ pulls: 2, closes: 0 });
      });
    }

    it("gives the same on a second pass, and on arrays, Sets, generators and callback producers", () => {
      forAll((items) => {
        const distinct = [...new Set(items)];
        const wanted = expected(distinct).result;
        const sources = [
          distinct,
          new Set(distinct),
          function* () {
            yield* distinct;
          },
          Enumerator.fromEach((emit) => distinct.forEach((n) => emit(n))),
        ];
        for (const source of sources) {
          const receiver = from(source);
          expect([observe(call, receiver).result, observe(call, receiver).result]).to.eql([wanted, wanted]);
        }
      });
    });

    it("agrees in lazy form", () => {
      forAll((items) => void expect(observe(call, from(() => items).lazy())).to.eql(expected(items)));
    });

    if (defers) {
      it("has a true size, and the same elements in every pass and through the cursor", () => {
        forAll((items) => {
          const deferred = call.on(Enumerator.from(items).lazy());
          const stepped = [];
          loop(() => stepped.push(deferred.next()));
          expect([stepped, [...deferred], deferred.toArray()]).to.eql(Array(3).fill(expected(items).result));
          expect(deferred.size).to.be.oneOf([undefined, stepped.length]);
        });
      });
    }

    if (call.block && HAS_BLOCKLESS_FORM.includes(call.name)) {
      it("agrees in blockless form, given its block later or fed by the cursor", async () => {
        await forAllAsync(async (items) => {
          const { result, seen } = expected(items);
          const waiting = Enumerator.from(items)[call.name](...call.own);
          expect(finish(waiting.each(call.block))).to.eql(result);
          expect(finish(waiting.withIndex().each(([n, i]) => call.block(n, i)))).to.eql(result);
          let index = 0;
          expect(finish(loop(() => waiting.feed(call.block(waiting.next(), index++))))).to.eql(result);
          expect(index).to.equal(seen.length);
          expect(waiting.size).to.be.oneOf([undefined, items.length]);

          const twin = AsyncEnumerator.from(items)[call.name](...call.own);
          expect(await finish(await twin.withIndex().each(async ([n, i]) => call.block(n, i)))).to.eql(result);
        });
      });
    }

    if (traitCalls.includes(call)) {
      it("agrees in forwarded form", async () => {
        const forms = [
          [namedClass, [{ by: 1 }], 1],
          FORWARDS_NOTHING_BY_POSITION.includes(call.name) ? [positionalClass, [], 0] : [positionalClass, [1], 1],
        ];
        await forAllAsync(async (items) => {
          for (const [classOver, forwarded, by] of forms) {
            const wanted = expected(items.map((n) => n + by));
            expect(observe(call, new (classOver(Enumerable))(items), forwarded)).to.eql(wanted);
            expect(
              (await observeAsync(call, new (classOver(AsyncEnumerable))(items), () => 0, forwarded)).result,
            ).to.eql(wanted.result);
          }
        });
      });
    }

    it("agrees in async form, on results, blocks, pulls and closes", async () => {
      const pause = pauses(call.label.length);
      await forAllAsync(async (items) => {
        const [source, twin] = [tracked(items), tracked(items)];
        const wanted = observe(call, from(source));
        const got = await observeAsync(call, fromAsync(asAsync(twin, pause)), pause);
        expect(got.result).to.eql(wanted.result);
        if (!sortsWithComparator(call)) expect(got.seen).to.eql(wanted.seen);
        expect(counts(twin)).to.eql(counts(source));
      });
    });
  });
}
