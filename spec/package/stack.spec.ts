import { expect } from "chai";
import { Enumerable, Enumerator as E, enumFor, keepIf, Lazy, loop } from "enumerant";
import { AsyncEnumerator as A, asyncLoop } from "enumerant/async";
import { cluster, recursively } from "enumerant/facets";
import { fiber } from "enumerant/fiber";
import { lines } from "enumerant/io";

class Mixed extends Enumerable.argsFor("iterate", { using: { last: "a" } }) {
  *iterate({ last }) {
    yield* [1, last];
  }
}

const same = (value) => value;
const deep = (e) => [1, 2, 3, 4, 5, 6].reduce((chain) => chain.map(same).select(same), e.lazy());
const later = async function* (...values) {
  for (const value of values) yield await new Promise((resolve) => setImmediate(resolve, value));
};

const MISTAKES = {
  "the end": () => deep(E.from([])).next(),
  "sort": () => E.from([1, "a"]).sort(),
  "nested tuples": () => E.from([1, "a"]).sortBy((value) => [[[value]]]),
  "a long chain": () => deep(E.from([1, "a"])).max(),
  "a collection": () => new Mixed().minmax(),
  "sum": () => deep(E.from([1, {}])).sum(),
  "a second pass": (e = deep(E.from([1].values()))) => [e.toArray(), e.toArray()],
  "a source's result": () => deep(E.from(() => 1)).next(),
  "a source out of order": () => deep(E.mergeSorted([[2, 1]])).toArray(),
  "re-entry": (e = E.from(function* () { yield e.next(); })) => deep(e.rest()).next(),
  "an async block": () => loop(async () => {}),
  "enumFor": () => enumFor({}, "missing").next(),
  "keepIf": () => keepIf(1, same),
  "a facet": () => cluster(1, same),
  "a recursive facet": () => recursively([[[[1]]]]).map(1),
  "a directory": () => deep(lines(".")).next(),
  "a missing producer": () => deep(fiber(new URL("missing.js", import.meta.url), "produce")).next(),
}; // prettier-ignore

const ASYNC_MISTAKES = {
  "the end": () => deep(A.from(later())).next(),
  "sort": () => A.from(later(1, "a")).sort(),
  "a long chain": () => deep(A.from(later(1, "a"))).max(),
  "sum": () => A.from(later(1, {})).sum(),
  "a second pass": (e = deep(A.from(later(1)))) => e.toArray().then(() => e.toArray()),
  "a source's result": () => deep(A.from(() => 1)).next(),
  "a source out of order": () => A.mergeSorted([later(2, 1)]).toArray(),
  "a step's source": () => deep(A.mergeSorted([later(2, 1)])).peek(1),
  "a block that is none": () => asyncLoop(1),
}; // prettier-ignore

describe("an error's stack, at the default ten frames", () => {
  const limit = Error.stackTraceLimit;
  beforeEach(() => (Error.stackTraceLimit = 10));
  afterEach(() => (Error.stackTraceLimit = limit));

  async function errorOf(action) {
    try {
      await action();
    } catch (error) {
      return error;
    }
  }

  for (const [side, mistakes] of Object.entries({ sync: MISTAKES, async: ASYNC_MISTAKES })) {
    for (const [name, mistake] of Object.entries(mistakes)) {
      it(`shows the caller: ${side}, ${name}`, async () => {
        expect((await errorOf(mistake)).stack).to.include("errorOf");
        expect(Error.stackTraceLimit).to.equal(10);
      });
    }
  }

  it("is left alone where the user threw it", async () => {
    const error = new Error("mine");
    const { stack } = error;
    const failing = () =>
      A.from(later(1))
        .lazy()
        .map(() => Promise.reject(error));
    expect([await errorOf(() => failing().next()), await errorOf(() => failing().toArray())]).to.eql([error, error]);
    expect(error.stack).to.equal(stack);
  });

  it("shows the caller of any method that is given a bad argument", async () => {
    const makers = [() => E.from([1, 2]), () => E.from([1, 2]).lazy(), () => new Mixed(), () => A.from([1, 2])];
    const names = [E, Lazy, Enumerable, Object.getPrototypeOf(E)].flatMap(({ prototype }) =>
      Object.getOwnPropertyNames(prototype),
    );
    const calls = makers.flatMap((make) =>
      [...new Set(names)]
        .filter((name) => name !== "constructor" && typeof make()[name] === "function")
        .map((name) => () => make()[name](Symbol("bad"))),
    );
    const errors = (await Promise.all(calls.map(errorOf))).filter(Boolean);
    expect(errors.length).to.be.above(100);
    expect(errors.filter(({ stack }) => !stack.includes("errorOf")).map(String)).to.eql([]);
  });
});
