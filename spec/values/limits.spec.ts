import { expect } from "chai";
import { Enumerator } from "enumerant";
import { expectError, runModule, thrownBy } from "../support/helpers.js";

const { range } = Enumerator;

/** What a call on `names(count)`, a source of unknown size, gives in a heap that is small by default. */
function inHeap(call, { before = "", flags = [], megabytes = 96 } = {}) {
  const program = `
    import { Enumerator } from "enumerant";
    ${before}
    const names = (count) => Enumerator.from(function* () { for (let n = 0; n < count; n++) yield "k" + n; });
    try { console.log(${call}); } catch (error) { console.log(String(error)); }`;
  return runModule(program, [`--max-old-space-size=${megabytes}`, ...flags]);
}

const HEAP_IS_FULL = /^RangeError: \w+: cannot hold .*the heap is full/;

describe("a runaway", () => {
  it("is refused at once if its size could never fit", () => {
    let calls = 0;
    const vast = range(0, Number.MAX_SAFE_INTEGER);
    expectError(
      thrownBy(() => vast.map(() => calls++)),
      RangeError,
      /^map: cannot hold more than 112813858 elements/,
    );
    expect([calls, vast.lazy().map(String).first(1), vast.takeWhile((n) => n < 1)]).to.eql([0, ["0"], [0]]);
  });

  it("ends in a RangeError when it fills a heap of 1 GB, before V8 gives up on slow collections", async () => {
    expect(await inHeap("names(Infinity).map((name) => name)", { megabytes: 1024 })).to.match(HEAP_IS_FULL);
  }).timeout(120_000);

  for (const call of ["map((name) => name)", "map((name) => Array(500).fill(name))", "toSet()"]) {
    it(`ends in a RangeError before ${call} reaches the limit of a small heap`, async () => {
      // In so small a heap, whether V8 gives up short of the limit depends on how busy the machine is.
      const flags = ["--no-detect-ineffective-gcs-near-heap-limit"];
      expect(await inHeap(`names(Infinity).${call}`, { flags })).to.match(HEAP_IS_FULL);
    });
  }

  it("is not suspected in what fills four fifths of the heap", async () =>
    expect(await inHeap("names(2_400_000).toArray().length")).to.equal("2400000\n"));

  for (const [call, flags] of [
    ["groupBy((name) => name)", []],
    ["tally()", []],
    ["uniq()", ["--max-semi-space-size=64"]],
  ]) {
    it(`ends in a RangeError before the table of ${call} doubles beyond the heap ${flags}`, async () => {
      const options = { flags: [...flags, "--no-detect-ineffective-gcs-near-heap-limit"], megabytes: 64 };
      expect(await inHeap(`names(Infinity).${call}`, options)).to.match(HEAP_IS_FULL);
    });
  }

  for (const width of [2, 8]) {
    it(`ends in a RangeError before the ${width} columns of unzip grow beyond the heap`, async () => {
      const call = `Enumerator.produce(Array(${width}).fill(0), (row) => row).lazy().select(Boolean).unzip()`;
      expect(await inHeap(call, { flags: ["--no-detect-ineffective-gcs-near-heap-limit"] })).to.match(HEAP_IS_FULL);
    });
  }

  it("is not suspected in a table that is full, and needs no more room", async () => {
    const call = "names(2 ** 20).chain(names(9)).toSet().size";
    expect(await inHeap(call, { megabytes: 72 })).to.equal(`${2 ** 20}\n`);
  });

  it("is not suspected because of the garbage that an earlier one left", async () => {
    const call = "[Infinity, 50_000, 1_000_000].map((n) => { try { return names(n).toArray().length; } catch {} })";
    const options = { flags: ["--no-detect-ineffective-gcs-near-heap-limit"], megabytes: 64 };
    expect(await inHeap(`${call}.join()`, options)).to.equal(",50000,1000000\n");
  });

  it("is held to maxBuffer alone on a host that does not tell of its heap", async () => {
    for (const host of ["delete process.getBuiltinModule;", "process.getBuiltinModule = () => {};"])
      expect(await inHeap("names(50_000).toArray().length", { before: host })).to.equal("50000\n");
  });
});
