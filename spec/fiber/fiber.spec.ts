import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { Enumerator, loop } from "enumerant";
import { fiber } from "enumerant/fiber";
import {
  expectError,
  refusals,
  results,
  runModule,
  scratchFolder,
  sleep,
  thrownBy,
  eventually,
} from "../support/helpers.js";

const url = new URL("producers.js", import.meta.url);
const shared = () => new Int32Array(new SharedArrayBuffer(8));
const prelude = `import { fiber } from "enumerant/fiber"; const url = ${JSON.stringify(url)};`;

describe("a fiber", () => {
  const folder = scratchFolder();
  const items = [0, -0, 1.5, NaN, "a", undefined, 2n, new Map([[1, new Date(0)]])];

  results([
    [() => [0, 3].map((prefetch) => fiber(url, "list", { args: items, prefetch }).toArray()), [items, items]],
    [() => fiber(url, "count", { prefetch: 5 }).lazy().take(5000).sum(), (5000 * 4999) / 2],
    [
      () => fiber(url, "shapes").pipe((e) => [e.nextValues(), e.nextValues(), e.nextValues(), e.hasNext()]),
      [[], [1, 2], [[1, 2]], false],
    ],
    [() => fiber(url, "echo").each((n) => ({ n })), [{ n: 1 }, { n: 2 }]],
    [() => fiber(url, "echo", { prefetch: 1 }).each((n) => n), [undefined, undefined]],
    [
      () =>
        fiber(fileURLToPath(url), "list", { args: [1] })
          .each(2)
          .toArray(),
      [1, 2],
    ],
    [() => fiber(url, "list").pipe((e) => [e instanceof Enumerator, `${e}`]), [true, "#<Enumerator: fiber(list)>"]],
  ]);

  it("starts at first use, is suspended in emit, and unwinds on rewind and close", async () => {
    const progress = shared();
    const e = fiber(url, "count", { args: [progress] });
    await sleep(100);
    expect([progress[0], e.next(), e.peek()]).to.eql([0, 0, 1]);
    await sleep(20);
    expect([...progress]).to.eql([2, 0]);
    e.rewind();
    expect([...progress]).to.eql([2, 1]);
    progress.fill(0);
    e.next();
    e.close();
    expect([...progress]).to.eql([1, 1]);
  });

  it("takes a feed, refuses one that cannot be cloned, and gives its result", () => {
    const e = fiber(url, "echo");
    e.next();
    expectError(
      thrownBy(() => e.feed(() => {})),
      TypeError,
      "fiber: the fed value function cannot be cloned for another thread; send plain data",
    );
    e.feed(false);
    expect(loop(() => e.next())).to.eql([false, undefined]);
  });

  it("waits for an async finally on an early stop, and reports an error from one", () => {
    expect(fiber(url, "cleansUp", { args: [folder.file("log")] }).first()).to.equal(1);
    expect(readFileSync(folder.file("log"), "utf8")).to.equal("cleaned");
    expectError(
      thrownBy(() => fiber(url, "faultyFinally", { args: ["throws"] }).first()),
      RangeError,
      "bad row",
    );
    expect(fiber(url, "faultyFinally", { args: ["spins"], timeout: 1000 }).first()).to.equal(1);
  });

  it("with prefetch, runs that far ahead and no further", async () => {
    const progress = shared();
    using e = fiber(url, "count", { args: [progress], prefetch: 4 });
    e.next();
    await eventually(() => progress[0] >= 5);
    await sleep(30);
    expect(progress[0]).to.equal(5);
  });

  it("with prefetch, hands each value over as it is made", () => {
    const gate = shared();
    const e = fiber(url, "gated", { args: [gate], prefetch: 1024, timeout: 10_000 });
    expect(e.next()).to.equal("first");
    Atomics.store(gate, 0, 1);
    Atomics.notify(gate, 0);
    expect([e.next(), e.hasNext()]).to.eql(["second", false]);
  });

  it("with prefetch, does not report a failure beyond where the caller stopped", async () => {
    const e = fiber(url, "faulty", { args: ["throws"], prefetch: 8 });
    expect(e.next()).to.equal(1);
    await sleep(50);
    expect(() => e.close()).not.to.throw();
  });

  it("finds the export of a CommonJS module", () => {
    writeFileSync(folder.file("old.cjs"), "module.exports = Object.fromEntries([['one', (emit) => emit(1)]]);");
    expect(fiber(folder.file("old.cjs"), "one").toArray()).to.eql([1]);
  });

  const faults = {
    throws: [RangeError, "bad row"],
    throwsMany: [AggregateError, "All promises were rejected"],
    strays: [RangeError, "bad row"],
    leavesRejected: [Error, "left rejected"],
    exits: [Error, /^fiber: the thread of faulty exited with code 3 before the producer returned/],
    stalls: [Error, "fiber: faulty awaits a promise that nothing will settle"],
    spins: [Error, "fiber: faulty gave no value within the timeout of 1000 ms, so its thread was ended"],
    emitsFunction: [TypeError, /^fiber: the emitted value function never cannot be cloned/],
    swallows: [TypeError, /^fiber: the emitted value function never cannot be cloned/],
    returnsFunction: [TypeError, /^fiber: the result function never cannot be cloned/],
  };
  for (const [fault, [Kind, message]] of Object.entries(faults)) {
    it(`reports a producer that ${fault}, after its values`, () => {
      for (const prefetch of [0, 8]) {
        const e = fiber(url, "faulty", { args: [fault], prefetch, timeout: fault === "spins" ? 1000 : Infinity });
        expect([e.next(), e.next()]).to.eql([1, "two"]);
        expectError(
          thrownBy(() => e.next()),
          Kind,
          message,
        );
      }
    });
  }

  it("carries an error's stack, cause, name and properties, and a thrown value that is no error", () => {
    const [error, named, text] = ["throws", "throwsNamed", "throwsText"].map((fault) =>
      thrownBy(() => fiber(url, "faulty", { args: [fault], prefetch: 4 }).count()),
    );
    expect(error.stack).to.match(/^RangeError: bad row\n.*producers\.js/);
    expect([error.cause.message, { ...error }]).to.eql(["root", { code: "E_ROW", callback: "function callback" }]);
    expect([named.name, named.cause.name, text]).to.eql(["ParseError", "ParseError", "text"]);
  });

  it("keeps the class and code of a DOMException, and of errors inside others", () => {
    const [dom, outer] = ["throwsDomException", "throwsNested"].map((fault) =>
      thrownBy(() => fiber(url, "faulty", { args: [fault] }).count()),
    );
    const [aborted, inner] = outer.errors;
    expect([dom, aborted, inner].map(({ constructor, name, code }) => [constructor, name, code])).to.eql([
      [DOMException, "DataCloneError", 25],
      [DOMException, "AbortError", 20],
      [TypeError, "TypeError", "E_INNER"],
    ]);
    expect([inner.cause, outer.details.list[0]]).to.have.ordered.members([aborted, inner]);
    expect(dom.stack).to.match(/producers\.js[^]*fiber\.spec\.ts/);
  });

  it("reports running out of memory, after its values", async () => {
    const program = `${prelude} try { fiber(url, "faulty", { args: ["hogs"] }).each((x) => console.log(x)); } catch (error) { console.log(error.message); }`;
    expect(await runModule(program, ["--max-old-space-size=48"])).to.match(
      /^1\ntwo\nfiber: the thread of faulty ran out of memory/,
    );
  });

  it("prints in order, and does not keep the process alive when abandoned", async () => {
    expect(await runModule(`${prelude} globalThis.kept = fiber(url, "talks"); console.log(kept.next());`)).to.equal(
      "from the producer\n1\n",
    );
  });

  it("works inside a user's own worker", async () => {
    const inside = `import(${JSON.stringify(import.meta.resolve("enumerant/fiber"))}).then(({ fiber }) => console.log(fiber("${url}", "count").first(2)))`;
    expect(
      await runModule(
        `import { Worker } from "node:worker_threads"; new Worker(${JSON.stringify(inside)}, { eval: true });`,
      ),
    ).to.equal("[ 0, 1 ]\n");
  });

  // Only Linux lists a process's threads.
  if (existsSync("/proc/self/task") && readdirSync("/proc/self/task").length) {
    const counting = `${prelude}
      import { readdirSync } from "node:fs";
      import { setTimeout as sleep } from "node:timers/promises";
      const threads = () => readdirSync("/proc/self/task").length;
      const before = threads();
      const settle = async () => { for (let tries = 0; tries < 500 && threads() > before; tries++) { gc(); await sleep(10); } return threads() - before; };`;

    it("leaves no thread behind after 200 are opened and closed", async function () {
      this.timeout(180_000);
      const program = `${counting}
        for (let n = 0; n < 200; n++) { const e = fiber(url, "count"); e.next(); e.close(); }
        console.log(await settle());`;
      expect(await runModule(program, ["--expose-gc"])).to.equal("0\n");
    });

    it("unwinds and ends its thread once it is collected", async () => {
      const program = `${counting}
        const progress = new Int32Array(new SharedArrayBuffer(8));
        (() => fiber(url, "count", { args: [progress] }).next())();
        console.log(threads() > before, await settle(), progress[1]);`;
      expect(await runModule(program, ["--expose-gc"])).to.equal("true 0 1\n");
    });
  }

  refusals([
    [() => fiber(new URL("missing.js", url), "list").next(), Error, /^Cannot find module .*missing\.js/],
    [
      () => fiber(url, "absent").next(),
      TypeError,
      /^fiber: expected the name of a function that .*producers\.js exports \(cleansUp, count, .*\), but got "absent"$/,
    ],
    [() => fiber(url, "generator").next(), TypeError, /^fiber: expected a function that calls emit/],
    [() => fiber("./producers.js", "list"), TypeError, /^fiber: expected a URL or an absolute path, such as new URL/],
    [() => fiber(url), TypeError, "fiber: expected the name of an export, but got undefined"],
    [() => fiber(url, "list", { args: 1 }), TypeError, "fiber: expected an array as args, but got 1"],
    [
      () => fiber(url, "list", { args: [String] }),
      TypeError,
      /^fiber: the arguments \[function String\] cannot be cloned/,
    ],
    [() => fiber(url, "list", { prefetch: -1 }), RangeError, /^fiber\(\{ prefetch \}\): expected a whole number/],
    [
      () => fiber(url, "list", { prefetch: 2 ** 25 }),
      RangeError,
      /^fiber\(\{ prefetch \}\): expected 16777216 at most/,
    ],
    [
      () => fiber(url, "list", { timeout: 0 }),
      RangeError,
      "fiber({ timeout }): expected more than 0 milliseconds, but got 0",
    ],
    [() => fiber(url, "list", { prefetch: 1 }).feed(1), TypeError, /^feed: this source runs ahead/],
  ]);
});
