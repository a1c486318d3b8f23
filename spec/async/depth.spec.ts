import { expect } from "chai";
import { AsyncEnumerator } from "enumerant/async";
import { rejectionOf } from "../support/helpers.js";

const DEPTH = 5000;
const reason = new Error("reason");

describe("an async lazy flatMap that recurses 5,000 deep", () => {
  function* levelOf(depth, closed) {
    try {
      yield* [depth, depth];
    } finally {
      closed.push(depth);
    }
  }

  const kinds = {
    generators: levelOf,
    async *"async generators"(depth, closed) {
      yield* levelOf(depth, closed);
    },
  };

  for (const [kind, level] of Object.entries(kinds)) {
    function walk(closed, options, depth = 1) {
      return AsyncEnumerator.from(() => level(depth, closed), options)
        .lazy()
        .flatMap(() => (depth < DEPTH ? walk(closed, undefined, depth + 1) : ["a", "b", "c"]));
    }

    const insideOut = Array.from({ length: DEPTH }, (_, at) => DEPTH - at);

    it(`over ${kind} gives its values to a method, and closes from the inside out`, async () => {
      const closed = [];
      expect([await walk(closed).first(4), closed]).to.eql([["a", "b", "c", "a"], insideOut]);
    });

    it(`over ${kind} gives them to a cursor, and closes on an abort`, async () => {
      const closed = [];
      const controller = new AbortController();
      const e = walk(closed, { signal: controller.signal });
      expect([await e.next(), await e.nextValues()]).to.eql(["a", ["b"]]);
      controller.abort(reason);
      expect([await rejectionOf(e.next()), closed]).to.eql([reason, insideOut]);
    });
  }
});
