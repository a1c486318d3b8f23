import { expect } from "chai";
import { configure } from "enumerant";
import { thresholds } from "../../dist/engine/compile.js";
import { takeLeftOpen } from "./tracked.js";

// FAST_PATH=on compiles every run from its first element; FAST_PATH=off compiles none.
const { FAST_PATH } = process.env;
const usual = FAST_PATH === "on" ? { lookUp: 0, compile: 0 } : { ...thresholds };

const unhandled = [];
process.on("unhandledRejection", (reason) => unhandled.push(reason));

export const mochaHooks = {
  beforeEach() {
    Object.assign(thresholds, usual);
    configure({ maxBuffer: 50_000_000, compile: FAST_PATH !== "off" });
  },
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
