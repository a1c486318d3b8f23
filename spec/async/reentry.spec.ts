import { expect } from "chai";
import { Enumerator, OneShotError } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import fc from "fast-check";
import { expectError, rejectionOf, sleep } from "../support/helpers.js";
import { asAsync, counts, microtasks, naturals, tracked } from "../support/tracked.js";

const { from, zip } = AsyncEnumerator;
const failure = new Error("failure");
const RUNNING = /already running/;

async function drain(e) {
  const all = [];
  while (await e.hasNext()) all.push(await e.next());
  return all;
}

describe("a block that awaits its own async cursor", () => {
  it("gets what it would get from the sync cursor", async () => {
    const call = fc.constantFrom(["nextOr", "end"], ["peekOr", "end"], ["peekOr", "end", 1], ["hasNext"]);
    const chains = {
      map: (lazy, block) => lazy.map(block),
      select: (lazy, block) => lazy.tap(block).select((n) => n % 3),
      take: (lazy, block) => lazy.take(4).map(block),
      flatMap: (lazy, block) => lazy.flatMap((n) => [n, -n]).map(block),
      "before a flatMap": (lazy, block) => lazy.map(block).flatMap((n) => [n, -n]),
      chain: (lazy, block) => lazy.map(block).chain([8, 9]),
      uniq: (lazy, block) => lazy.map(block).uniq((n) => n % 3),
      eachSlice: (lazy, block) => lazy.map(block).eachSlice(2),
    };
    const refused = (error) => (RUNNING.test(error.message) ? "refused" : Promise.reject(error));

    const agrees = async (chain, inside, outside, pause, isAsyncSource) => {
      const [wanted, got] = [[], []];
      const [source, twin] = [0, 1].map(() => tracked([1, 2, 3, 4, 5, 6]));
      const sync = chains[chain](Enumerator.from(source).lazy(), (n) => {
        for (const [name, ...args] of inside[n] ?? []) {
          try {
            wanted.push([n, sync[name](...args)]);
          } catch (error) {
            wanted.push([n, refused(error)]);
          }
        }
        return n;
      });
      const e = chains[chain](from(isAsyncSource ? asAsync(twin, () => pause) : twin).lazy(), async (n) => {
        for (const [name, ...args] of inside[n] ?? []) {
          try {
            got.push([n, await e[name](...args)]);
          } catch (error) {
            got.push([n, refused(error)]);
          }
        }
        await microtasks(pause);
        return n;
      });
      const answers = outside.map(([name, ...args]) => sync[name](...args));
      const overlapping = await Promise.all(outside.map(([name, ...args]) => e[name](...args)));
      expect([overlapping, await drain(e), got, counts(twin)]).to.eql([
        answers,
        await drain(sync),
        wanted,
        counts(source),
      ]);
    };
    const inside = fc.array(fc.array(call, { maxLength: 2 }), { maxLength: 7 });
    const chain = fc.constantFrom(...Object.keys(chains));
    await fc.assert(fc.asyncProperty(chain, inside, fc.array(call), fc.nat(3), fc.boolean(), agrees), {
      seed: 9,
      numRuns: 600,
    });
  });

  it("keeps the order when it looks ahead from every element", async () => {
    const e = from("pqrs")
      .lazy()
      .map(async (x) => (await e.hasNext(), x));
    expect(await drain(e)).to.eql([..."pqrs"]);
  });

  it("is refused if it would look ahead for ever", async () => {
    const e = from(naturals)
      .lazy()
      .map(async (x) => (await e.hasNext(), x));
    expectError(await rejectionOf(e.next()), TypeError, RUNNING);
  });

  it("can put back what it took, which then follows its own value", async () => {
    const e = from([1, 2, 3, 4])
      .lazy()
      .map(async (n) => {
        if (n === 1) e.putBack(await e.next(), await e.next());
        return n;
      });
    expect(await drain(e)).to.eql([1, 2, 3, 4]);
  });

  it("can gather the elements that follow, by nextWhile or rest", async () => {
    for (const gather of [(e) => e.nextWhile(async (n) => n < 4), (e) => e.rest().first(2)]) {
      const e = from(asAsync(tracked([1, 2, 3, 4])))
        .lazy()
        .map(async (n) => (n === 1 ? [n, ...(await gather(e))] : n));
      expect(await drain(e)).to.eql([[1, 2, 3], 4]);
    }
  });

  it("fails in its own place, and not after what it looked at", async () => {
    const e = from(tracked())
      .lazy()
      .map(async (n) => (n === 1 ? (await e.peek(), Promise.reject(failure)) : n));
    expect(await Promise.all([e.next(), e.next()].map(rejectionOf))).to.eql([failure, failure]);
  });

  it("still gives its value if the source fails under its look ahead", async () => {
    const e = from(tracked([1], { fails: failure }))
      .lazy()
      .map((n) => e.peek().catch((error) => [n, error]));
    expect([await e.next(), await rejectionOf(e.next())]).to.eql([[1, failure], failure]);
  });

  it("does not keep a close or an abort waiting", async () => {
    for (const way of ["close", "abort"]) {
      const controller = new AbortController();
      const inner = [];
      const e = from([1, new Promise(() => {})], { signal: controller.signal })
        .lazy()
        .map(() => (inner[0] = e.nextOr("end")));
      const outer = e.nextOr("end");
      await sleep(0);
      const outcomes = Promise.all([outer, ...inner].map((call) => call.catch((error) => error)));
      await (way === "close" ? e.close() : controller.abort(failure));
      expect(await outcomes).to.eql(Array(2).fill(way === "close" ? "end" : failure));
    }
  });

  it("does not let a caller from outside go ahead", async () => {
    const e = from([1, 2, 3, 4])
      .lazy()
      .map(async (n) => (n === 1 && (await e.peek()), await sleep(2), n));
    const calls = [e.next(), e.next()];
    await sleep(0);
    expect(await Promise.all([...calls, e.next()])).to.eql([1, 2, 3]);
  });
});

describe("other calls from inside an async run", () => {
  it("lets a predicate look further ahead", async () => {
    const e = from(asAsync(tracked("a->-b")));
    const isArrow = async (c) => c === "-" && (await e.hasNext(1)) && (await e.peek(1)) === ">";
    const calls = [e.next(), e.nextIf(isArrow), e.next(), e.nextIf(isArrow), e.nextWhile(() => e.hasNext(1)), e.next()];
    expect(await Promise.all(calls)).to.eql(["a", "-", ">", undefined, ["-"], "b"]);
  });

  it("answers a call that nothing waits for in its turn", async () => {
    const calls = [];
    const slices = from([1, 2, 3, 4])
      .lazy()
      .tap((n) => void (n === 1 && calls.push(slices.next())))
      .eachSlice(2);
    const numbers = from(async function* () {
      calls.push(numbers.next());
      yield* [5, 6];
    });
    expect([await slices.next(), await numbers.next(), ...(await Promise.all(calls))]).to.eql([[1, 2], 5, [3, 4], 6]);
  });

  const selfReaders = {
    "a generator that steps its cursor": (body) => body((e) => e.next()),
    "a generator that steps the zip that it is in": (body) =>
      body(
        (e) => e.peek(),
        (source) => zip([source]),
      ),
    "a generator that reads past its memoize": (body) =>
      body(
        (e) => e.toArray(),
        (source) => from(source).memoize(),
      ),
  };
  for (const [name, make] of Object.entries(selfReaders)) {
    it(`refuses ${name}, and runs its finally`, async () => {
      const log = [];
      const e = make((read, wrap = from) =>
        wrap(async function* () {
          try {
            yield await read(e);
          } finally {
            log.push("finally");
          }
        }),
      );
      expectError(await rejectionOf(e.next()), TypeError, RUNNING);
      expect(log).to.eql(["finally"]);
    });
  }

  it("refuses a generator that steps its own pass", async () => {
    const pass = from(async function* () {
      yield await pass.next();
    })[Symbol.asyncIterator]();
    expectError(await rejectionOf(pass.next()), TypeError, RUNNING);
  });

  it("closes or rewinds when the step has its answer", async () => {
    for (const [way, after] of Object.entries({ close: "end", rewind: 1 })) {
      const log = [];
      const e = from(async function* () {
        try {
          yield 1;
          await e[way]();
          yield 2;
          yield 3;
        } finally {
          log.push("finally");
        }
      });
      expect([await e.next(), await e.next(), await e.nextOr("end"), log]).to.eql([1, 2, after, ["finally"]]);
      await e.close();
    }
  });

  it("reads no further once a block has closed the cursor, and gives an error from closing to the next step", async () => {
    const source = tracked(naturals, { closeFails: failure });
    const e = from(source)
      .lazy()
      .select(() => void e.close());
    expect([await e.nextOr("end"), await rejectionOf(e.next())]).to.eql(["end", failure]);
    expect(counts(source)).to.eql({ pulls: 1, closes: 1 });
  });

  it("is closed for a pass that starts before the step has its answer", async () => {
    const e = from([1, 2].values());
    const judged = e.nextIf(() => (e.close(), sleep(5).then(() => true)));
    await sleep(0);
    expect([(await rejectionOf(e.toArray())) instanceof OneShotError, await judged]).to.eql([true, 1]);
  });

  it("gives a pass over rest the value whose block closed the cursor", async () => {
    const e = from(tracked())
      .lazy()
      .tap((n) => n === 2 && e.close());
    expect(await e.rest().toArray()).to.eql([1, 2]);
  });
});
