import { expect } from "chai";
import { fiber } from "enumerant/fiber";
import { expectError, results, thrownBy } from "../support/helpers.js";
import { ways } from "./listeners.js";

const listeners = new URL("listeners.js", import.meta.url);
const producers = new URL("producers.js", import.meta.url);
const shared = () => new Int32Array(new SharedArrayBuffer(4));

describe("a fiber that is stopped early", () => {
  for (const way of Object.keys(ways)) {
    it(`runs the finally of a producer that emits from a listener and awaits ${way}`, () => {
      const [stopped, failed] = [shared(), shared()];
      expect(fiber(listeners, "listens", { args: [way, stopped] }).first()).to.equal(1);
      const error = thrownBy(() => fiber(listeners, "listens", { args: [way, failed, false] }).first());
      expectError(error, TypeError, /^fiber: the emitted value function listens cannot be cloned/);
      expect([stopped[0], failed[0]]).to.eql([1, 1]);
    });
  }

  results([
    [() => [false, true].map((isTicking) => fiber(listeners, "deaf", { args: [isTicking] }).first()), [1, 1]],
    [() => fiber(listeners, "resolvesLast").first(), 1],
  ]);

  for (const fault of ["throws", "strays", "leavesRejected", "exits", "stalls", "emitsFunction"]) {
    it(`with prefetch, gives what lockstep gives of a producer that later ${fault}`, () => {
      expect(fiber(producers, "faultyLater", { args: [fault], prefetch: 4 }).first()).to.equal(1);
    });
  }

  it("with prefetch, still reports a failure of the clean-up", () => {
    const error = thrownBy(() => fiber(producers, "faultyFinally", { args: ["throws", 99], prefetch: 4 }).first());
    expectError(error, RangeError, "bad row");
  });
});

describe("a fiber whose producer returns with work pending", () => {
  for (const [name, args] of [
    ["onlyListens", []],
    ["onlyListens", ["header"]],
    ["forgetsToAwait", []],
  ]) {
    it(`reports the late emit of ${name}(${args}), after the values before it`, () => {
      for (const prefetch of [0, 4]) {
        const seen = [];
        const error = thrownBy(() => fiber(producers, name, { args, prefetch }).forEach((value) => seen.push(value)));
        expectError(
          error,
          TypeError,
          new RegExp(`^fiber: emit was called after ${name} had returned; return a promise`),
        );
        expect(seen).to.eql(args);
      }
    });
  }

  it("ends with the result if that work emits nothing", () => {
    expect(fiber(producers, "leavesTimer", { timeout: 900 }).each(() => {})).to.equal("done");
  });
});
