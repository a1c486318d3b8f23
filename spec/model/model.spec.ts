import { deepStrictEqual } from "node:assert";
import { Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import fc from "fast-check";
import { forceFastPath } from "../support/settings.js";
import { asAsync, takeLeftOpen } from "../support/tracked.js";
import { Model, Undecided } from "./reference.js";
import { play, scripts } from "./script.js";
import { runs } from "./runs.js";

const sync = (Enumerator) => ({
  Enumerator,
  adapt: (source) => source,
  settle() {},
  abandon(e, _way, _waits, then) {
    try {
      e.hasNext();
    } catch (error) {
      if (error instanceof Undecided) throw error;
    }
    return then();
  },
});

const NONE = Symbol();

/** Ways to start a read of `e` and give it up. Each gives the promise of a list, and the function that gives up. */
const abandonments = [
  (e) => {
    const controller = new AbortController();
    return [AsyncEnumerator.from(e.rest(), { signal: controller.signal }).first(1), () => controller.abort()];
  },
  (e) => {
    const controller = new AbortController();
    const reader = AsyncEnumerator.from(e.rest(), { signal: controller.signal });
    return [reader.next().then(Array.of), () => controller.abort()];
  },
  ...[(rest) => rest, (rest) => rest.lazy().take(1), (rest) => AsyncEnumerator.chain(rest)].map((wrap) => (e) => {
    const reader = wrap(e.rest());
    return [reader.nextOr(NONE).then((value) => (value === NONE ? [] : [value])), () => reader.close()];
  }),
];

/** Its sources can be held up, so that a read is sure to be pending when it is given up. */
function async() {
  let gate;
  let pulls = 0;
  const settle = () => new Promise(setImmediate);
  return {
    Enumerator: AsyncEnumerator,
    isAsync: true,
    settle,
    adapt: (source) => ({
      [Symbol.asyncIterator]() {
        const iterator = asAsync(source, () => pulls++ % 3)[Symbol.asyncIterator]();
        return { ...iterator, next: () => iterator.next().finally(() => gate) };
      },
    }),
    async abandon(e, way, waits, then) {
      let open;
      gate = new Promise((resolve) => (open = resolve));
      const [read, giveUp] = abandonments[way % abandonments.length](e);
      const given = read.then(
        (list) => e.putBack(...list),
        () => {},
      );
      await settle();
      void giveUp();
      await given;
      open();
      if (waits) await settle();
      return then();
    },
  };
}

async function agreesWithModel(script, kind) {
  const expected = (await play(script, sync(Model))).trace;
  takeLeftOpen();
  const decided = { ...script, commands: script.commands.slice(0, expected.length) };
  const { trace, misuses } = await play(kind.isAsync ? decided : script, kind);
  deepStrictEqual(trace.slice(0, expected.length), expected);
  deepStrictEqual({ misuses, leftOpen: takeLeftOpen() }, { misuses: 0, leftOpen: 0 });
  return trace;
}

describe("any mix of steps, passes, views and meddling blocks", () => {
  it("gives what the model gives and closes each source once, with and without generated loops", async () => {
    const holds = async (script) => {
      forceFastPath(false);
      const plain = await agreesWithModel(script, sync(Enumerator));
      forceFastPath(true);
      deepStrictEqual(await agreesWithModel(script, sync(Enumerator)), plain);
    };
    await fc.assert(fc.asyncProperty(scripts, holds), runs(1000));
  });

  it("does so on the async classes, where reads are also given up", async () => {
    const holds = async (script) => void (await agreesWithModel(script, async()));
    await fc.assert(fc.asyncProperty(scripts, holds), runs(1000));
  });
});
