import { expect } from "chai";
import { tsc } from "../support/helpers.js";

describe("the types", function () {
  this.timeout(120_000);

  it("are exact, and refuse what must not compile", async () => {
    expect(await tsc(["-p", "spec/types"])).to.equal("");
  });

  it("give a pass the iterator helpers, where the lib has them", async () => {
    expect(await tsc(["-p", "spec/types/esnext"])).to.equal("");
  });
});
