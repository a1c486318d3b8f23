import { install } from "@sinonjs/fake-timers";
import { expect } from "chai";

export const wait = (ms, value?) => new Promise((resolve) => setTimeout(resolve, ms, value));
export const never = () => new Promise(() => {});

/** Gives each test of the suite a fake clock that starts at 0. A timer that a test leaves fails it. */
export function useFakeClock(toFake = ["setTimeout", "clearTimeout", "performance"]) {
  let clock;
  beforeEach(() => void (clock = install({ toFake })));
  afterEach(function () {
    const left = clock.countTimers();
    clock.uninstall();
    if (left) this.test.error(new Error(`${left} timers were left`));
  });

  /** Moves the clock on, from timer to timer, until the promise settles, and no further. */
  async function settle(promise) {
    let isSettled = false;
    promise.finally(() => (isSettled = true)).catch(() => {});
    for (let turns = 0; await clock.tickAsync(0), !isSettled; turns++) {
      expect(turns, "turns without settling").to.be.below(2000);
      if (clock.countTimers()) clock.next();
    }
    return promise;
  }

  /** Reads it all, and gives "value@time" for each value, and then for the end or the error. */
  async function timeline(e, pause = () => undefined) {
    const events = [];
    const note = (event) => events.push(`${event}@${clock.now}`);
    const reading = e.forEach(async (value) => (note(value), await pause(value)));
    await settle(reading).then(
      () => note("end"),
      (error) => note(error.name === "Error" ? error.message : error.name),
    );
    return events.join(" ");
  }

  return { settle, timeline, tick: (ms) => clock.tickAsync(ms), now: () => clock.now };
}
