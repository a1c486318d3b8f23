import { expect } from "chai";
import { StopIteration } from "enumerant";
import { AsyncEnumerable, AsyncEnumerator } from "enumerant/async";
import { rejectionOf, sleep } from "../support/helpers.js";

const { from, merge, mergeSorted, zip } = AsyncEnumerator;

async function* slowly(...values) {
  for (const value of values) yield (await sleep(0), value);
}

const unsorted = () => mergeSorted([slowly(2, 1)]);

class Mixed extends AsyncEnumerable {
  iterate = () => slowly(1, "a");
}

describe("an async error of ours", () => {
  const calls = {
    "a bad argument": () => from([]).first(-1),
    "a method": () => from(slowly(1, "a")).sort(),
    "a method of the trait": () => new Mixed().max(),
    "a strict zip": () => zip([slowly(1), []], { mode: "strict" }).toArray(),
    "a source that runs in the background": () => merge(unsorted()).toArray(),
    "a pass over rest": () => unsorted().rest().toArray(),
    "a pass over memoize": () => unsorted().memoize().toArray(),
    "a branch of a tee": () => unsorted().tee(1)[0].toArray(),
    "a step at the end": () => from(slowly()).next(),
    "a step that fails": () => unsorted().peek(1),
    "nextWhile over a source that fails": () => unsorted().nextWhile(Boolean),
    async "for await"() {
      for await (const _ of unsorted());
    },
  };

  for (const [name, call] of Object.entries(calls)) {
    it(`shows the caller's line once, from ${name}`, async () => {
      async function theCaller() {
        await call();
      }
      const { stack } = await rejectionOf(theCaller());
      expect(stack.match(/theCaller .*trace\.spec/g), stack).to.have.lengthOf(1);
    });
  }

  it("does not grow when it is thrown again", async () => {
    const e = unsorted();
    const { stack } = await rejectionOf(e.peek(1));
    expect((await rejectionOf(e.peek(1))).stack).to.equal(stack);
  });

  it("is told from a user's, which keeps its stack", async () => {
    for (const error of [new TypeError("mine"), new StopIteration()]) {
      const { stack } = error;
      const e = from(slowly.bind(null, 1))
        .lazy()
        .map(() => Promise.reject(error));
      for (const method of ["next", "toArray"]) {
        expect(await rejectionOf((async () => void (await e[method]()))())).to.equal(error);
      }
      expect(error.stack).to.equal(stack);
    }
  });
});
