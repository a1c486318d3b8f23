import { expect } from "chai";

let open = new Set();

/** How many tracked runs were opened and neither ended nor closed. Any fails the test that left it. */
export function takeLeftOpen() {
  const { size } = open;
  open = new Set();
  return size;
}

export function* naturals() {
  for (let n = 1; ; n++) yield n;
}

/**
 * A source that counts its opens, pulls and closes. `misuses` counts pulls and closes after its end.
 * `fails` is thrown in place of the end, and `closeFails` by closing.
 */
export function tracked(items = naturals, { fails, closeFails, result } = {}) {
  const source = {
    opens: 0,
    pulls: 0,
    closes: 0,
    misuses: 0,
    fed: [],
    [Symbol.iterator]() {
      const inner = typeof items === "function" ? items() : items[Symbol.iterator]();
      const runs = open.add(inner);
      source.opens++;
      return {
        next(fed) {
          if (!runs.has(inner)) source.misuses++;
          source.pulls++;
          source.fed.push(fed);
          const step = inner.next();
          if (!step.done) return step;
          runs.delete(inner);
          if (fails) throw fails;
          return { done: true, value: result };
        },
        return() {
          if (!runs.delete(inner)) source.misuses++;
          source.closes++;
          if (closeFails) throw closeFails;
          return { done: true, value: undefined };
        },
      };
    },
  };
  return source;
}

export function counts({ pulls, closes, misuses }) {
  expect(misuses, "uses after the end").to.equal(0);
  return { pulls, closes };
}

export async function microtasks(count) {
  while (count-- > 0) await null;
}

/** The same source as an async one, which waits `pause()` microtasks around each step. */
export function asAsync(source, pause = () => 0) {
  return {
    [Symbol.asyncIterator]() {
      const iterator = source[Symbol.iterator]();
      const later = (method) => async (fed) => {
        await microtasks(pause());
        return iterator[method](fed);
      };
      return { next: later("next"), return: later("return") };
    },
  };
}

/** An async source whose pulls settle only when it is closed. */
export function silentSource() {
  const source = {
    opens: 0,
    pulls: 0,
    closes: 0,
    [Symbol.asyncIterator]() {
      const done = { done: true, value: undefined };
      let settle;
      const closed = new Promise((resolve) => (settle = resolve));
      const runs = open.add(closed);
      source.opens++;
      return {
        next: () => (source.pulls++, closed),
        return: () => (runs.delete(closed), source.closes++, settle(done), closed),
      };
    },
  };
  return source;
}
