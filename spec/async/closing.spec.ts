import { expect } from "chai";
import { AsyncEnumerator } from "enumerant/async";
import { rejectionOf, sleep } from "../support/helpers.js";

const { from } = AsyncEnumerator;
const failure = new Error("failure");

function endless(options = {}) {
  return new ReadableStream({ pull: (to) => to.enqueue(Uint8Array.of(1)), ...options });
}

describe("closing a web stream", () => {
  const pairs = {
    "a cloned Response"() {
      const response = new Response(endless());
      return [response.clone().body, response.body];
    },
    "a tee": () => endless().tee(),
    "a tee of bytes": () => endless({ type: "bytes" }).tee().reverse(),
  };
  for (const [name, make] of Object.entries(pairs)) {
    it(`does not wait for the other branch of ${name}, which can still be read`, async () => {
      const [one, other] = make();
      expect([await from(one).first(), await from(other).first(3)].flat()).to.eql(Array(4).fill(Uint8Array.of(1)));
      const [unread] = make();
      await from(unread).close();
      expect(await unread.getReader().read()).to.eql({ value: undefined, done: true });
    });
  }

  it("waits for the cancel of any other, and reports its error", async () => {
    const stream = endless({ cancel: () => sleep(5).then(() => Promise.reject(failure)) });
    expect(await rejectionOf(from(stream).first())).to.equal(failure);
  });
});
