import { expect } from "chai";
import { takeLeftOpen } from "./tracked.js";

// FAST_PATH=on compiles every run from its first element; FAST_PATH=off compiles none.
const { FAST_PATH } = process.env;
let reset;

const unhandled = [];
process.on("unhandledRejection", (reason) => unhandled.push(reason));

export const mochaHooks = {
  async beforeAll() {
    // Not imported at the top: Stryker loads this file before it switches on a mutant that acts as the library loads.
    const { configure } = await import("enumerant");
    const { thresholds } = await import("../../dist/engine/compile.js");
    const usual = FAST_PATH === "on" ? { lookUp: 0, compile: 0 } : { ...thresholds };
    reset ??= () => {
      Object.assign(thresholds, usual);
      configure({ maxBuffer: 50_000_000, compile: FAST_PATH !== "off" });
    };
  },
  beforeEach: () => reset(),
  async afterEach() {
    await new Promise(setImmediate);
    const problems = { leftOpen: takeLeftOpen(), unhandled: unhandled.splice(0) };
    try {
      expect(problems).to.eql({ leftOpen: 0, unhandled: [] });
    } catch (error) {
      // Fails the test rather than the hook, which would end the whole run.
      this.test.error(error);
    }
  },
};
