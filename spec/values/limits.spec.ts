import { expect } from "chai";
import { Enumerator } from "enumerant";
import { expectError, runModule, thrownBy } from "../support/helpers.js";

const { range } = Enumerator;

/** What a call on `names(count)`, a source of unknown size, gives in a small heap. */
function inSmallHeap(call, before = "") {
  const program = `
    import { Enumerator } from "enumerant";
    ${before}
    const names = (count) => Enumerator.from(function* () { for (let n = 0; n < count; n++) yield "k" + n; });
    try { console.log(${call}); } catch (error) { console.log(String(error)); }`;
  return runModule(program, ["--max-old-space-size=96"]);
}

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

  for (const call of ["map((name) => name)", "map((name) => Array(500).fill(name))", "toSet()"]) {
    it(`ends in a RangeError when ${call} fills the heap`, async () =>
      expect(await inSmallHeap(`names(Infinity).${call}`)).to.match(
        /^RangeError: \w+: cannot hold .*the heap is full/,
      ));
  }

  it("is not suspected in what fills four fifths of the heap", async () =>
    expect(await inSmallHeap("names(2_400_000).toArray().length")).to.equal("2400000\n"));

  it("is held to maxBuffer alone on a host that does not tell of its heap", async () => {
    for (const host of ["delete process.getBuiltinModule;", "process.getBuiltinModule = () => {};"])
      expect(await inSmallHeap("names(50_000).toArray().length", host)).to.equal("50000\n");
  });
});
