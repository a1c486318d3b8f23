import { expect } from "chai";
import { takeLeftOpen } from "./tracked.js";

const unhandled = [];
process.on("unhandledRejection", (reason) => unhandled.push(reason));

export const mochaHooks = {
  async beforeEach() {
    // Not imported at the top: Stryker loads this file before it switches on a mutant that acts as the library loads.
    const { resetSettings } = await import("./settings.js");
    resetSettings();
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
