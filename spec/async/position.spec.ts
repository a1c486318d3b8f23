import { expect } from "chai";
import { Enumerator, OneShotError } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { rejectionOf, rejections, results, sleep } from "../support/helpers.js";
import { asAsync, counts, microtasks, silentSource, tracked } from "../support/tracked.js";

const { chain, from, joinSorted, merge, mergeSorted, produce, product, zip } = AsyncEnumerator;
const reason = new Error("reason");

/** Gives 1, 2 and 3 once it is opened. */
function gated() {
  let open;
  const gate = new Promise((resolve) => (open = resolve));
  const e = from(async function* () {
    await gate;
    yield* [1, 2, 3];
  });
  return [e, open];
}

describe("a read through rest() that is abandoned", () => {
  const closing = (reader) => [reader.nextOr(undefined), () => reader.close()];
  const aborting = (read) => (rest) => {
    const controller = new AbortController();
    const pending = read(rest, { signal: controller.signal }).catch((error) => void expect(error).to.equal(reason));
    return [pending, () => controller.abort(reason)];
  };

  /** Each starts to read one value, and gives the promise of it and the way to give up. */
  const atAnyMoment = {
    "an aborted method": aborting((rest, options) => from(rest, options).first()),
    "an aborted step": aborting((rest, options) => from(rest, options).next()),
    "an aborted chain": aborting((rest, options) => chain([], rest, options).first()),
    "an aborted lazy step": aborting((rest, options) => from(rest, options).lazy().map(Number).next()),
    "its own close": closing,
    "the close of a cursor over it": (rest) => closing(from(rest)),
    "the return of a pass"(rest) {
      const pass = rest[Symbol.asyncIterator]();
      return [pass.next().then(({ value }) => value), () => pass.return()];
    },
  };
  for (const [name, start] of Object.entries(atAnyMoment)) {
    it(`by ${name} gives the value or leaves it, at any moment`, async () => {
      const outcomes = new Set();
      for (let moment = -1; moment < 30; moment++) {
        const [e, open] = gated();
        const [pending, abandon] = start(e.rest());
        if (moment >= 0) await (open(), microtasks(moment));
        await abandon();
        open();
        const got = await pending;
        outcomes.add(got);
        expect(await e.rest().toArray(), `moment ${moment}`).to.eql(got ? [2, 3] : [1, 2, 3]);
      }
      expect(outcomes).to.eql(new Set([undefined, 1]));
    });
  }

  const slowToClose = () => ({ next: async () => ({ value: 0 }), return: () => sleep(5) });
  const whileSilent = {
    zip: (rest, options) => zip([slowToClose(), rest, slowToClose()], options),
    mergeSorted: (rest, options) => mergeSorted([slowToClose(), rest], options),
    merge: (rest, options) => merge(rest, silentSource(), options),
    mapConcurrent: (rest, options) => from(rest, options).lazy().mapConcurrent(2, String),
    batch: (rest, options) => from(rest, options).lazy().batch(2, 5),
  };
  for (const [name, make] of Object.entries(whileSilent)) {
    it(`by an aborted ${name} leaves the value`, async () => {
      const [e, open] = gated();
      const [pending, abandon] = aborting((rest, options) => make(rest, options).first())(e.rest());
      await sleep(0);
      abandon();
      open();
      expect([await pending, await e.rest().toArray()]).to.eql([undefined, [1, 2, 3]]);
      await sleep(15);
    });
  }

  it("from among many that overlap leaves the others their order", async () => {
    const [e, open] = gated();
    const rests = Array.from({ length: 6 }, () => e.rest());
    const reads = rests.flatMap((rest) => [rest.peekOr("end"), rest.nextOr("end")]);
    await Promise.all([5, 0, 2].map((at) => rests[at].close()));
    open();
    expect(await Promise.all(reads)).to.eql(["end", 1, "end", 2, 3, "end"].flatMap((value) => [value, value]));
  });

  it("by merge or batch gives back what they had read ahead", async () => {
    const [a, b] = [from([1, 2]), from([3, 4])];
    expect([await merge(a.rest(), b.rest()).first(), await a.next(), await b.next()]).to.eql([1, 2, 3]);
    let arrive;
    const e = from(() => [1, new Promise((resolve) => (arrive = resolve)), 3]);
    for await (const slice of e.rest().lazy().batch(5, 0)) {
      arrive(2);
      await sleep(20);
      expect(slice).to.eql([1]);
      break;
    }
    expect(await e.rest().toArray()).to.eql([2, 3]);
  });

  it("leaves the value to memoize and to the other branch of a tee", async () => {
    for (const share of [(e) => Array(2).fill(e.memoize()), (e) => e.tee()]) {
      const [e, open] = gated();
      const [one, other] = share(e);
      const [pending, abandon] = aborting((source, options) => from(source, options).first())(one);
      abandon();
      open();
      expect([await pending, await other.toArray()]).to.eql([undefined, [1, 2, 3]]);
    }
  });
});

describe("an async source with one position", () => {
  /** Each iterator is fresh, but all read one queue, as those of a database cursor do. */
  function handle(step = "next") {
    const rows = [1, 2, 3];
    return {
      closes: 0,
      [step]: async () => rows.shift() ?? null,
      close() {
        this.closes++;
      },
      async *[Symbol.asyncIterator]() {
        try {
          while (rows.length) yield rows.shift();
        } finally {
          this.close();
        }
      },
    };
  }
  const disguised = () => ({ ...handle("fetch") });

  const makers = {
    "a handle with next": () => [handle()],
    "a handle with read": () => [handle("read")],
    "any source with once": () => [disguised(), { once: true }],
    "one with a signal": () => [disguised(), { once: true, signal: new AbortController().signal }],
  };
  for (const [name, make] of Object.entries(makers)) {
    it(`${name} keeps what was peeked for the first pass, and refuses a second`, async () => {
      const [source, options] = make();
      const e = from(source, options);
      expect([await e.peek(), await e.toArray(), source.closes]).to.eql([1, [1, 2, 3], 1]);
      for (const again of [e.toArray(), e.next()]) expect(await rejectionOf(again)).to.be.instanceOf(OneShotError);
      expect(() => e.rewind()).to.throw(OneShotError);
    });
  }

  it("keeps what one enumerator peeked for another over the same source", async () => {
    for (const source of [handle(), [1, 2, 3].values()]) {
      expect([await from(source).peek(), await from(source).next(), await from(source).toArray()]).to.eql([
        1,
        1,
        [2, 3],
      ]);
    }
  });

  it("reads on behind what was put back before its first read", async () => {
    for (const make of [from, Enumerator.from]) {
      const e = make([1, 2].values());
      e.putBack(0);
      expect([await e.peek(1), await e.toArray()]).to.eql([1, [0, 1, 2]]);
    }
  });

  it("keeps what a sync cursor peeked", async () => {
    const iterator = [1, 2, 3].values();
    expect([Enumerator.from(iterator).peek(), await from(iterator).next()]).to.eql([1, 1]);
  });

  it("is replayed under once: false", async () => {
    const table = { close() {}, next() {}, [Symbol.asyncIterator]: asAsync([1, 2])[Symbol.asyncIterator] };
    const e = from(table, { once: false });
    expect([await e.next(), await e.toArray(), await e.toArray(), await e.next()]).to.eql([1, [1, 2], [1, 2], 2]);
  });

  it("hands over to a pass after the calls that are waiting, a reset among them", async () => {
    const e = from(asAsync(tracked([1, 2, 3]))[Symbol.asyncIterator]());
    const mark = e.mark();
    const calls = [e.next(), e.next(), mark.reset(), e.next(), e.putBack(0), e.toArray()];
    expect(await Promise.all(calls)).to.eql([1, 2, undefined, 1, undefined, [0, 2, 3]]);
    expect(() => mark.reset()).to.throw(TypeError, "reset:");
    expect(await rejectionOf(e.next())).to.be.instanceOf(OneShotError);
  });

  it("can be chained in front of itself again and again", async () => {
    const source = tracked();
    let e = from(asAsync(source)[Symbol.asyncIterator]());
    for (let round = 0; round < 6000; round++) {
      e = chain([await e.next()], e);
      await e.next();
      await e.next();
    }
    expect(await e.next()).to.equal(12_001);
    await e.close();
    expect(counts(source)).to.eql({ pulls: 12_001, closes: 1 });
  });

  it("takes a signal from inside along to the chain that carries on", async () => {
    const controller = new AbortController();
    const e = from([0].values())
      .lazy()
      .flatMap(() => from([1, new Promise(() => {})], { signal: controller.signal }));
    await e.next();
    const pending = rejectionOf(chain(e).toArray());
    await sleep(0);
    controller.abort(reason);
    expect(await pending).to.equal(reason);
  });

  it("forgets the run of a nextWhile that is aborted", async () => {
    const controller = new AbortController();
    const e = from([1, new Promise(() => {})], { signal: controller.signal });
    const pending = rejectionOf(e.nextWhile(Boolean));
    await sleep(0);
    controller.abort(reason);
    expect([await pending, await rejectionOf(e.next())]).to.eql([reason, reason]);
  });
});

describe("more ways to make an async enumerator", () => {
  const signal = AbortSignal.abort(reason);
  const rowsOf = async (...args) => {
    const rows = [];
    return [await product(...args, async (row) => (await null, rows.push(row.join("")))), rows];
  };
  async function* upTo(end = 1) {
    for (let n = 1; n <= end; n++) yield n;
  }

  results([
    [() => rowsOf("ab", upTo(2)), [undefined, ["a1", "a2", "b1", "b2"]]],
    [() => rowsOf("a", { signal: undefined }), [undefined, ["a"]]],
    [() => product("a", upTo).toArray(), [["a", 1]]],
    [() => [produce(1, String, { size: 3 }).size, produce(String, { size: () => 4, signal }).size], [3, 4]],
    [() => produce({ n: 1 }, ({ n }) => ({ n: n + 1 })).first(2), [{ n: 1 }, { n: 2 }]],
    [
      () => Promise.all([from(upTo).toArray(2), from(upTo).lazy().map(String).force(2)]),
      [
        [1, 2],
        ["1", "2"],
      ],
    ],
    [() => mergeSorted([[3, 1], upTo()], { by: async (n) => -n, compare: async (a, b) => a - b }).toArray(), [3, 1, 1]],
    [
      () => joinSorted([upTo(2), [2]]).toArray(),
      [
        [1, [1], []],
        [2, [2], [2]],
      ],
    ],
  ]);

  rejections([
    [() => product("a", { signal }, (row) => row), Error, "reason"],
    [() => product(5, (row) => row), TypeError, /^product: expected an async or sync iterable/],
    [() => mergeSorted([[1]], { signal }).first(), Error, "reason"],
    [() => joinSorted([[1]], { signal }).first(), Error, "reason"],
    [() => from([]).toArray(1), TypeError, /^toArray: expected no arguments/],
  ]);
});
