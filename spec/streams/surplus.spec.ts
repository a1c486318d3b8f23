import { expect } from "chai";
import { Enumerator } from "enumerant";
import { AsyncEnumerator, asyncLines, retrying } from "enumerant/async";
import { refusals } from "../support/helpers.js";

describe("surplus arguments of the stream steps", () => {
  const lazy = AsyncEnumerator.from([1]).lazy();
  const drain = { drain: true };

  // prettier-ignore
  refusals([
    [() => lazy.mapConcurrent(2, String, drain), TypeError, "mapConcurrent: expected only (limit or { limit, ahead, drain }, block), but got {drain: true}"],
    [() => lazy.mapUnordered(2, String, drain), TypeError, /^mapUnordered: expected only/],
    [() => lazy.flatMapConcurrent(2, String, true), TypeError, /^flatMapConcurrent: expected only/],
    [() => lazy.batch(2, 10, drain), TypeError, /^batch: expected only/],
    [() => lazy.prefetch(2, 3), TypeError, "prefetch: expected only (count), but got the number 3 as argument 2"],
    [() => lazy.throttle(2, 10, drain), TypeError, /^throttle: expected only/],
    [() => lazy.timeout(5, String), TypeError, /^timeout: expected only/],
    [() => lazy.rescue(TypeError, String), TypeError, /^rescue: expected only a handler .* but got function String$/],
    [() => Enumerator.from([]).through(String, Number), TypeError, /^through: expected only a stage/],
    [() => retrying(String, {}, 3), TypeError, /^retrying: expected only/],
    [() => asyncLines([], {}, "utf8"), TypeError, /^asyncLines: expected only/],
  ]);

  it("lets undefined pass, and anything but options where the method has always ignored it", async () => {
    const chain = lazy.timeout(Infinity, undefined).mapConcurrent(2, String, null).batch(2, 10, 0);
    expect(await chain.toArray()).to.eql([["1"]]);
  });
});
