import { getEventListeners, once } from "node:events";
import { createReadStream, readdirSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import * as http2 from "node:http2";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { expect } from "chai";
import { OneShotError } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { serveBooks } from "../../examples/book-server.js";
import { Catalogue } from "../../examples/paged-client.js";
import { eventually, expectError, rejectionOf, scratchFolder, sleep, thrower } from "../support/helpers.js";
import { asAsync, tracked } from "../support/tracked.js";
import { failure, listening, node, sources, stop } from "./sources.js";

const { chain, from } = AsyncEnumerator;
const reason = new Error("reason");

/** Descriptors, and the timers, handles and requests that keep a process alive. */
async function resources() {
  // By then mocha has set its own timer, and that of `sleep` is gone.
  await new Promise(setImmediate);
  const descriptors = process.platform === "win32" ? [] : readdirSync("/dev/fd").map((fd) => `descriptor ${fd}`);
  return [...descriptors, ...process.getActiveResourcesInfo()];
}

async function addedSince(before) {
  const left = await resources();
  for (const name of before) if (left.includes(name)) left.splice(left.indexOf(name), 1);
  return left;
}

/** Node closes in the background, so this gives it some seconds to make the list empty. */
async function expectNone(list) {
  for (let waited = 0; (await list()).length && waited < 2000; waited += 2) await sleep(2);
  expect(await list()).to.eql([]);
}

const textOf = (value) => (value instanceof Uint8Array ? Buffer.from(value).toString() : `${value.name ?? value}`);

/** The ways out that `for await` has too. Each is a block, which stops the loop by giving true. */
const blocks = {
  "its end": ({ finish }, index) => void (index || finish?.()),
  "its failure": ({ fail }, index) => void (index || fail?.()),
  "an early stop": () => true,
  "a throwing block": thrower(reason),
};

async function findNatively(source, block) {
  let index = 0;
  for await (const value of source) if (block(value, index++)) break;
}

/** Each brings a cursor to that moment, and gives the pull that is then pending. */
const moments = {
  "before the first pull": () => [],
  "during the first pull": (e) => [e.hasNext()],
  "between two pulls": async (e) => (await e.next(), []),
  "during a later pull": async (e) => (await e.next(), [e.hasNext(100_000)]),
};

describe("every real source", () => {
  const folder = scratchFolder();
  // Node opens some descriptors once, for good, when it first needs them.
  before(async () => {
    for (const make of Object.values(sources)) await compare(make, blocks["its end"], findNatively);
  });

  async function compare(make, block, find, isFaulty = false) {
    const made = await make(folder, isFaulty);
    let text = "";
    const outcome = await find(made.source, (value, index) => ((text += textOf(value)), block(made, index)), made).then(
      () => "done",
      (error) => error.code ?? error.message,
    );
    await made.tearDown?.();
    return { text, outcome };
  }

  const expectReleased = (made) => expectNone(() => (made.isReleased() ? [] : ["the source"]));

  for (const [name, make] of Object.entries(sources)) {
    describe(name, () => {
      for (const [way, block] of Object.entries(blocks)) {
        it(`does as for await does on ${way}, and leaves nothing`, async () => {
          const isFaulty = way === "its failure";
          const before = await resources();
          const find = (source, block, made) =>
            from(source)
              .findIndex(block)
              .finally(() => expectReleased(made));
          const ours = await compare(make, block, find, isFaulty);
          await expectNone(() => addedSince(before));
          // After `break`, readline leaves its file open.
          const native = (source, block) => findNatively(source, block).finally(() => closeFile(source));
          expect(ours).to.eql(await compare(make, block, native, isFaulty));
          expect(ours.outcome === "done").to.equal(way === "its end" || way === "an early stop");
          await expectNone(() => addedSince(before));
        });
      }

      for (const [moment, reach] of Object.entries(moments)) {
        for (const way of ["a close", "an abort"]) {
          it(`leaves nothing after ${way} ${moment}`, async () => {
            const before = await resources();
            const made = await make(folder, false);
            const controller = new AbortController();
            const e = from(made.source, { signal: controller.signal });
            const reached = reach(e);
            const pending = Array.isArray(reached) ? reached : await reached;
            const outcomes = Promise.all(pending.map((pull) => pull.catch((error) => error)));
            await (way === "a close" ? e.close() : controller.abort(reason));
            expect(await outcomes).to.eql(pending.map(() => (way === "a close" ? false : reason)));
            await expectReleased(made).finally(made.tearDown);
            await expectNone(async () => [
              ...(await addedSince(before)),
              ...getEventListeners(controller.signal, "abort"),
            ]);
          });
        }
      }
    });
  }
});

function closeFile({ input }) {
  if (input?.autoClose) input.destroy();
}

describe("real async sources", () => {
  const folder = scratchFolder();

  it("fetches only the pages that it needs, through a 429", async () => {
    await using server = await serveBooks(50);
    const catalogue = new Catalogue(server.url);
    expect((await catalogue.find({ pageSize: 3 }, (book) => book.id === 7)).id).to.equal(7);
    expect(server.log).to.eql(["200 from=0&size=3", "200 from=3&size=3", "429 from=6&size=3", "200 from=6&size=3"]);
    expect(await catalogue.count({ pageSize: 20, perSecond: 1000 })).to.equal(50);
  });

  it("keeps the output of a child that exits before its turn", async () => {
    const slow = node(`process.stdin.pipe(process.stdout)`);
    const quick = node(`console.log("out"); console.error("error")`);
    const all = chain(slow.stdout, quick.stdout, quick.stderr);
    await once(quick, "close");
    slow.stdin.end("slow\n");
    expect(await all.join("")).to.equal("slow\nout\nerror\n");
  });

  for (const method of ["zip", "mergeSorted", "joinSorted"]) {
    it(`keeps the output of a child that exits while ${method} waits for another`, async () => {
      const slow = node(`process.stdin.pipe(process.stdout)`);
      const quick = node(`process.stdout.write("b")`);
      const all = AsyncEnumerator[method]([slow, quick].map(({ stdout }) => stdout.setEncoding("utf8"))).toArray();
      await once(quick, "close");
      slow.stdin.end("a");
      expect([...new Set((await all).flat(2))]).to.eql(["a", "b"]);
    });
  }

  it("leaves a stream alone until it is read, and takes its own listeners away", async () => {
    const source = tracked();
    const idle = from(Readable.from(source));
    const child = node(`console.log("out")`);
    from(child.stdout);
    const piped = child.stdout.pipe(new PassThrough());
    await once(child, "close");
    expect([source.pulls, `${piped.read()}`, child.stdout.listenerCount("error")]).to.eql([0, "out\n", 0]);
    expect(child.stdout.listenerCount("resume")).to.equal(0);
    expect(await idle.first()).to.equal(1);
    await eventually(() => source.closes);
  });

  it("can still answer an HTTP/2 request after a close during a pull", async () => {
    const server = http2.createServer();
    const { host, port } = await listening(server);
    const client = http2.connect(`http://${host}:${port}`);
    const upload = client.request({ ":method": "POST" });
    const [request, response] = await once(server, "request");
    const e = from(request);
    void e.hasNext();
    await e.close();
    response.writeHead(413).end();
    const [headers] = await once(upload, "response");
    client.destroy();
    await stop(server);
    expect([headers[":status"], request.destroyed]).to.eql([413, true]);
  });

  it("reads all the lines of a file handle after a pause", async () => {
    writeFileSync(folder.file("lines"), "a\nb\n");
    const e = from((await open(folder.file("lines"))).readLines());
    await sleep(20);
    expect(await e.toArray()).to.eql(["a", "b"]);
  });

  it("refuses a readline interface whose lines have gone by, unless its iterator has kept them", async () => {
    const [lost, kept] = [0, 1].map(() => createInterface({ input: Readable.from(["a\nb\n"]) }));
    kept[Symbol.asyncIterator]();
    await Promise.all([once(lost, "close"), once(kept, "close")]);
    expectError(await rejectionOf(from(lost).toArray()), TypeError, /^from: this readline interface had already/);
    expect(await from(kept).toArray()).to.eql(["a", "b"]);
  });

  it("survives closing readline over a file that turns out to be missing", async () => {
    const input = createReadStream(folder.file("missing"));
    await from(createInterface({ input })).close();
    await new Promise((resolve) => input.on("close", resolve));
    expect(input.errored.code).to.equal("ENOENT");
  });

  it("guards an input that readline leaves open only until that has opened", async () => {
    writeFileSync(folder.file("there"), "");
    const [missing, there] = ["missing", "there"].map((name) =>
      createReadStream(folder.file(name), { autoClose: false }),
    );
    await Promise.all([missing, there].map((input) => from(createInterface({ input })).close()));
    await eventually(() => missing.errored && !there.pending);
    expect([missing.errored.code, there.destroyed, there.listenerCount("error")]).to.eql(["ENOENT", false, 0]);
    there.destroy();
  });

  it("reads a stream once, passes on its error, and can close one that it never read", async () => {
    for (const adapt of [(stream) => stream, Readable.toWeb]) {
      const e = from(adapt(Readable.from([1, 2])));
      expect(await e.toArray()).to.eql([1, 2]);
      expect(await rejectionOf(e.toArray())).to.be.instanceOf(OneShotError);
      expect(await rejectionOf(from(adapt(Readable.from(tracked([1], { fails: failure })))).toArray())).to.equal(
        failure,
      );
      const unread = new PassThrough();
      await from(adapt(unread)).close();
      expect(unread.destroyed).to.equal(true);
    }
  });

  it("reads all lines of readline, however late it starts, and only once", async () => {
    const input = Readable.from(["a\nb\n"]);
    const e = from(createInterface({ input }));
    await sleep(5);
    expect(await e.toArray()).to.eql(["a", "b"]);
    expect(await rejectionOf(e.toArray())).to.be.instanceOf(OneShotError);
  });

  it("finds out a function that gives the same stream twice, and still closes cleanly", async () => {
    for (const stream of [Readable.from([1]), ReadableStream.from([1])]) {
      const e = from(() => stream);
      expect(await e.toArray()).to.eql([1]);
      expect(await rejectionOf(e.toArray())).to.be.instanceOf(OneShotError);
      await from(stream).close();
    }
  });

  it("keeps an error that a stream meets before its first read", async () => {
    const stream = createReadStream(folder.file("missing"));
    const e = from(stream);
    await eventually(() => stream.closed);
    expect((await rejectionOf(e.first())).code).to.equal("ENOENT");
  });

  it("unlocks a web stream at its end", async () => {
    const stream = ReadableStream.from([1]);
    expect([await from(stream).toArray(), stream.locked]).to.eql([[1], false]);
  });

  it("feeds a Node stream and a web stream, which close it when they are left", async () => {
    for (const Stream of [Readable, ReadableStream]) {
      const source = tracked();
      const doubled = from(asAsync(source))
        .lazy()
        .map((n) => n * 2);
      expect(await from(Stream.from(doubled)).first(2)).to.eql([2, 4]);
      await eventually(() => source.closes === 1);
    }
  });
});
