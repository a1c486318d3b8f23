import { Readable } from "node:stream";
import { mock } from "node:test";
import { expect } from "chai";
import { Enumerator, Lazy } from "enumerant";
import { AsyncEnumerator, AsyncLazy } from "enumerant/async";
import { progress } from "enumerant/io";
import { refusals, rejectionOf, run, thrownBy } from "../support/helpers.js";

describe("progress", () => {
  let now, written, closings;
  const outputWith = (traits) => ({ write: (text) => written.push(text), ...traits });
  const pipe = outputWith({});
  const terminal = (columns) => outputWith({ isTTY: true, columns });
  const drawn = () => written.map((text) => text.slice(1, text.indexOf("\x1b[K")));
  const failure = new Error("no");

  /** Each element takes `ms`. */
  function* paced(count, ms, error) {
    try {
      for (let n = 0; n < count; n++) {
        now += ms;
        yield n;
      }
      if (error) throw error;
      return "done";
    } finally {
      closings++;
    }
  }

  beforeEach(() => {
    [now, written, closings] = [0, [], 0];
    mock.method(performance, "now", () => now);
  });
  afterEach(() => mock.restoreAll());

  it("gives a lazy chain of the same elements, with their size, and writes nothing before it runs", () => {
    const shown = progress([1, 2, 3], { output: terminal(80) });
    expect([shown instanceof Lazy, shown.size, written]).to.eql([true, 3, []]);
    expect([shown.toArray(), shown.toArray()].flat()).to.eql([1, 2, 3, 1, 2, 3]);
    expect(written.filter((text) => /3\/3 100%.*\n$/.test(text))).to.have.length(2);
  });

  it("gives an AsyncLazy for each kind of async source", async () => {
    const letters = async function* () {
      yield* "ab";
    };
    for (const source of [letters, letters(), Readable.from(["a", "b"]), AsyncEnumerator.from("ab")]) {
      const shown = progress(source, { output: pipe });
      expect([shown instanceof AsyncLazy, await shown.toArray()]).to.eql([true, ["a", "b"]]);
    }
    expect(written).to.eql(Array(4).fill("2  in 0.0s\n"));
  });

  it("passes on feeds and the source's result", () => {
    const shown = progress(
      function* () {
        return yield 1;
      },
      { output: pipe },
    );
    shown.next();
    shown.feed("fed");
    expect(thrownBy(() => shown.next()).result).to.equal("fed");
  });

  it("writes a plain line every ten seconds to what is no terminal", () => {
    progress(paced(250, 100), { label: "rows", total: 1000, output: pipe }).count();
    expect(written).to.eql([
      "rows  100/1,000 10%  10/s  1m 30s left\n",
      "rows  200/1,000 20%  10/s  1m 20s left\n",
      "rows  250/1,000 25%  10/s  in 25s\n",
    ]);
  });

  it("redraws one line on a terminal, ten times a second", () => {
    progress(paced(20, 10), { label: "rows", total: 20, output: terminal(44) }).count();
    expect(drawn()).to.eql([
      "rows  ░░░░░░░░░░░░░░░░░░░░░░░░  0/20 0%",
      "rows  ████░░░░  10/20 50%  100/s  0.1s left",
      "rows  ███████  20/20 100%  100/s  0.0s left",
      "rows  █████████  20/20 100%  100/s  in 0.2s",
    ]);
    expect(written.join("").indexOf("\n")).to.equal(written.join("").length - 1);
  });

  it("fits any width, with a wide label and a count past the total", () => {
    for (let columns = 2; columns < 70; columns++) {
      written = [];
      progress(paced(30, 50), { label: "注文を読む", total: 20, output: terminal(columns) }).count();
      for (const line of drawn()) expect(line.replace(/[注文を読む]/g, "xx").length).to.be.below(columns);
      if (columns > 2) expect(drawn().at(-1)).to.include("30");
    }
  });

  it("seldom reads the clock in a fast loop, yet redraws soon after it turns slow", () => {
    progress(Enumerator.chain(paced(1000, 0), paced(40, 100)), { output: terminal(80) }).count();
    expect(performance.now.mock.callCount()).to.be.below(110);
    expect(written.length).to.be.above(40 - 16);
  });

  it("keeps control characters out of the label", () => {
    progress([], { label: "a\x1b[2J\r\nb\u009b\u202ec", output: pipe }).count();
    expect(written).to.eql(["a [2J b c  0  in 0.0s\n"]);
  });

  it("does not buffer a callback producer", () => {
    const endless = Enumerator.fromEach((emit) => {
      for (let n = 0; ; n++) emit(n);
    });
    expect([progress(endless, { output: pipe }).first(2), written]).to.eql([[0, 1], ["2  in 0.0s\n"]]);
  });

  const WAYS_OUT = {
    "the end": [5, (shown) => shown.toArray()],
    "an early stop": [2, (shown) => shown.first(2)],
    "a block's error": [1, (shown) => shown.each(() => [].reduce(Math.max))],
    "the source's error": [5, (shown) => shown.toArray(), failure],
    "the source's error under a cursor": [5, (shown) => shown.peek(9), failure],
    "closing the cursor": [1, async (shown) => (await shown.next(), shown.close())],
    break: [
      1,
      async (shown) => {
        for await (const _ of shown) break;
      },
    ],
  };
  for (const [name, [count, leave, error]] of Object.entries(WAYS_OUT)) {
    it(`writes one last line with the true count, and closes the source, after ${name}`, async () => {
      for (const Kind of [Enumerator, AsyncEnumerator]) {
        const shown = progress(Kind.from(paced(5, 1000, error)), { output: pipe });
        await Promise.allSettled([(async () => leave(shown))()]);
      }
      expect([written, closings]).to.eql([Array(2).fill(`${count}  1/s  in ${count}.0s\n`), 2]);
    });
  }

  it("writes a last line after an abort", async () => {
    const controller = new AbortController();
    const shown = progress(AsyncEnumerator.range(1, Infinity, 1).lazy(), { output: pipe });
    const running = AsyncEnumerator.from(shown, { signal: controller.signal }).each((n) => {
      if (n === 3) controller.abort(failure);
    });
    expect([await rejectionOf(running), written]).to.eql([failure, ["3  in 0.0s\n"]]);
  });

  it("writes to standard error by default", async () => {
    const program = `process.stderr.write = (text) => process.stdout.write("stderr: " + text);
      require("enumerant/io").progress("abc").count()`;
    expect(await run(process.execPath, ["--input-type=commonjs", "-e", program])).to.match(/^stderr: 3 .* in /);
  });

  it("writes a last line at process.exit, and leaves no listener after a run", async () => {
    const program = `const listeners = process.listenerCount("exit");
      const shown = require("enumerant/io").progress("abc", { output: process.stdout });
      shown.count();
      shown.each((letter) => letter === "b" && process.exit(process.listenerCount("exit") - listeners - 1))`;
    expect(await run(process.execPath, ["--input-type=commonjs", "-e", program])).to.match(
      /^3 .* in .*\n2 .* in .*\n$/,
    );
  });

  refusals([
    [() => progress(() => Readable.from([]), { output: pipe }).count(), TypeError, /use AsyncEnumerator/],
    [() => progress(5), TypeError, /^progress: expected an iterable/],
    [() => progress([], { lable: "a" }), TypeError, /^progress: expected options among { label, total, output }/],
    [() => progress([], { label: 5 }), TypeError, "progress({ label }): expected a string, but got 5"],
    [() => progress([], { total: 1.5 }), RangeError, /^progress\({ total }\): expected a whole number/],
    [() => progress([], { output: 2 }), TypeError, /^progress\({ output }\): expected a writable stream/],
  ]);
});
