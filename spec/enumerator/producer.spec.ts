import { expect } from "chai";
import { configure, Enumerable, Enumerator, loop } from "enumerant";
import { expectError, refusals, thrower, thrownBy } from "../support/helpers.js";

const { fromEach } = Enumerator;
const failure = new Error("failure");

function endless(log = []) {
  return fromEach((emit) => {
    let n = 0;
    try {
      loop(() => emit(++n));
    } finally {
      log.push(n);
    }
  });
}

describe("a callback producer", () => {
  it("is stopped by an error that says to let it through", () => {
    let caught;
    const e = Enumerator.fromEach((emit) => {
      try {
        emit(1);
      } catch (error) {
        throw (caught = error);
      }
    });
    expect([e.first(), String(caught)]).to.eql([
      1,
      "Error: enumerant is stopping this producer; let this error through",
    ]);
  });

  it("gets each block's result from emit, and gives its own", () => {
    const e = fromEach((emit, ...args) => [emit(1), emit(1, 2), emit(), args], { size: 3 });
    expect([e.size, e.each("a").each("b", (x) => [x])]).to.eql([3, [[1], [[1, 2]], [undefined], ["a", "b"]]]);
    expect(e.withIndex().each(([, i]) => i)).to.eql([0, 1, 2, []]);
    const replies = [];
    Enumerator.chain(
      fromEach((emit) => replies.push(emit(1)))
        .lazy()
        .map((n) => -n),
    ).each((n) => n * 2);
    expect(replies).to.eql([-2]);
  });

  const routes = {
    directly: (e) => e,
    "in a lazy chain": (e) => e.lazy().map((n) => n),
    "in a chain": (e) =>
      Enumerator.chain(
        [],
        e.lazy().map((n) => n),
        [0],
      ),
    "under flatMap": (e) =>
      Enumerator.from([1, 2])
        .lazy()
        .flatMap(() => e),
    "in a product": (e) =>
      Enumerator.product([0], e)
        .lazy()
        .map((row) => row[1]),
    "without a block": (e) => e.map(),
    "in a collection": (e) => Object.assign(new Enumerable(), { iterate: () => e }),
  };
  for (const [route, derive] of Object.entries(routes)) {
    it(`is stopped early by unwinding, ${route}`, () => {
      const log = [];
      expect([derive(endless(log)).first(3), log]).to.eql([[1, 2, 3], [3]]);
    });
  }

  it("cannot carry on, or hide a block's error, by catching", () => {
    const stubborn = fromEach((emit) => {
      for (const n of [1, 2, 3]) thrownBy(() => emit(n));
      return "finished";
    });
    const seen = [];
    expect([
      stubborn.find((n) => seen.push(n)),
      seen,
      stubborn
        .lazy()
        .take(1)
        .each(() => {}),
    ]).to.eql([1, [1], undefined]);
    expect(thrownBy(() => stubborn.map(thrower(failure)))).to.equal(failure);
  });

  it("reports an error from its finally, unless a block's came first", () => {
    const cleanup = new Error("cleanup");
    const e = fromEach((emit) => {
      try {
        emit(1);
      } finally {
        thrower(cleanup)();
      }
    });
    expect([thrownBy(() => e.first()), thrownBy(() => e.map(thrower(failure)))]).to.eql([cleanup, failure]);
  });

  it("is buffered for the cursor, with its result or error after its values", () => {
    const log = [];
    const e = fromEach((emit) => log.push(emit(1, 2), emit(undefined), emit(), emit([3])));
    expect([e.nextValues(), log.length, e.nextValues(), e.nextValues(), e.nextValues(), loop(() => e.next())]).to.eql([
      [1, 2],
      4,
      [undefined],
      [],
      [[3]],
      4,
    ]);
    const failing = fromEach((emit) => (emit(1), thrower(failure)()));
    expect([failing.next(), thrownBy(() => failing.next())]).to.eql([1, failure]);
  });

  it("is not buffered beyond maxBuffer, unless its size is known", () => {
    configure({ maxBuffer: 3 });
    const log = [];
    expectError(
      thrownBy(() => endless(log).next()),
      RangeError,
      /^fromEach \(next and for...of buffer all of it, even under take\): cannot hold more than 3/,
    );
    const five = (emit) => [1, 2, 3, 4, 5].forEach((n) => emit(n));
    expect([log, [...fromEach(five, { size: 5 })]]).to.eql([[4], [1, 2, 3, 4, 5]]);
  });

  refusals([
    [
      () => endless().feed(1),
      TypeError,
      "feed: this source runs ahead of the cursor, so it cannot take 1; use one that waits, such as a generator",
    ],
    [() => endless().lazy().map(Number).rest().feed(1), TypeError, /^feed: this source runs ahead/],
    [() => fromEach(() => {}, { size: Infinity }).next(), RangeError, /^fromEach .*: the source's size is Infinity/],
    [
      () => fromEach((emit) => emit).each(() => {})(1),
      TypeError,
      /^fromEach: emit was called after the producer had returned; use AsyncEnumerator/,
    ],
    [() => fromEach([1]), TypeError, "fromEach: expected a function as the block, but got [1]"],
    [
      () => fromEach(async () => {}),
      TypeError,
      /^fromEach: expected a plain function \(a generator goes to from, an async one to AsyncEnumerator/,
    ],
    [() => fromEach(() => {}, { size: 0.5 }), RangeError, /^fromEach\(\{ size \}\)/],
  ]);
});
