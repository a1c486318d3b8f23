import { runInNewContext as foreign } from "node:vm";
import { Enumerator } from "enumerant";
import * as f from "enumerant/facets";
import { results } from "../support/helpers.js";

const { from } = Enumerator;
const id = (x) => x;

describe("a built-in of another realm", () => {
  results([
    [() => +from([new Date(1), foreign("new Date(3)"), foreign("new Date(2)")]).max(), 3],
    [() => from([new Date(1), foreign("new Date(1)"), [new Date(1)], foreign("[new Date(1)]")]).uniq().length, 2],
    [() => from([foreign("new Date(1)")]).include(new Date(1)), true],
    [() => from(["a", "b"]).grep(foreign("/b/")), ["b"]],
    [() => from([1, [2], 3]).grep(foreign("new Set([1, [2]])")), [1, [2]]],
    [
      () =>
        from([[1]])
          .tally(foreign("new Map([[[1], 5]])"))
          .get([1]),
      6,
    ],
    [
      () => [Error, TypeError, RangeError, Object].map((Kind) => from([foreign("new TypeError()")]).grep(Kind).length),
      [1, 1, 0, 1],
    ],
    [
      () => ["String", "Object", "Array"].map((name) => from(["a", [], {}]).grep(foreign(name))),
      [["a"], [[], {}], [[]]],
    ],
    [() => from([foreign("new (class Date {})()"), Object.create(null)]).grep(Date), []],
    [() => from([1, 2]).grep(foreign("(function (n) { return n > 1; })")), [2]],
    [() => f.graph([1], () => foreign("new Map([[1, 2]])")), new Map([[1, 2]])],
    [() => f.hinge([1], foreign("new Map()"), (map, n) => map.set(n, 2)).get(1), 2],
    [() => f.recursively(foreign("[1, [2]]")).map(id), [1, [2]]],
    [() => f.visit([foreign("new Set([1])")], { type: Set }, id), [[1]]],
    [() => f.expand([foreign("new String('ab')")]).map(String), ["ab"]],
  ]);
});
