import { expect } from "chai";
import { deleteIf, keepIf, loop, mapInPlace } from "enumerant";
import { refusals, results, thrower, thrownBy } from "../support/helpers.js";

const isEven = (n) => n % 2 === 0;
const failure = new Error("failure");

describe("changing a collection in place", () => {
  results([
    [() => [deleteIf([1, 2, 3, 4], isEven), keepIf([1, 2, 3, 4], isEven), keepIf([2], isEven)], [[1, 3], [2, 4], [2]]],
    [() => [deleteIf(new Set([1, 2]), isEven), keepIf(new Set([1, 2]), isEven)], [new Set([1]), new Set([2])]],
    [
      () =>
        deleteIf(
          new Map([
            ["a", 1],
            ["b", 2],
          ]),
          ([, n], i) => isEven(n) && i === 1,
        ),
      new Map([["a", 1]]),
    ],
    [() => deleteIf([..."abcd"]).withIndex((_, i) => isEven(i)), ["b", "d"]],
    [() => [mapInPlace([5, 5], (n, i) => n + i), keepIf([1, 2]).size], [[5, 6], 2]],
    [
      () => [
        ...deleteIf(
          class extends Array {
            *[Symbol.iterator]() {
              yield this[0];
            }
          }.of(2, 3),
          isEven,
        ),
      ],
      [3],
    ],
  ]);

  it("returns the collection itself, and never shows a block one that is half done", () => {
    const array = [1, 2, 3];
    expect(deleteIf(array, (n) => (expect(array).to.eql([1, 2, 3]), n < 3))).to.equal(array);
    expect(mapInPlace(array, String)).to.equal(array);
  });

  it("keeps the elements not yet judged when the block throws", () => {
    const [deleted, mapped] = [
      [1, 2, 3, 4],
      [1, 2, 3],
    ];
    expect(thrownBy(() => deleteIf(deleted, (n) => (n === 3 ? thrower(failure)() : isEven(n))))).to.equal(failure);
    expect(thrownBy(() => mapInPlace(mapped, (n) => (n === 2 ? thrower(failure)() : -n)))).to.equal(failure);
    expect([deleted, mapped]).to.eql([
      [1, 3, 4],
      [-1, 2, 3],
    ]);
  });

  it("is driven by next and feed, to the end or until it is closed", () => {
    const array = [1, 2, 3, 4];
    const e = deleteIf(array);
    e.feed(e.next() === 1);
    e.next();
    e.rewind();
    expect(array).to.eql([2, 3, 4]);
    expect(loop(() => e.feed(isEven(e.next()))))
      .to.equal(array)
      .and.eql([3]);
  });

  refusals([
    [() => deleteIf("abc", isEven), TypeError, 'deleteIf: expected an array, a Set or a Map, but got "abc"'],
    [() => keepIf([], undefined), TypeError, "keepIf: expected a function as the block, but got undefined"],
    [() => mapInPlace(new Set(), isEven), TypeError, "mapInPlace: expected an array, but got Set"],
  ]);
});
