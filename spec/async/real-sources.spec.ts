import { EventEmitter, on, once } from "node:events";
import { createReadStream, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { expect } from "chai";
import { OneShotError } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { serveBooks } from "../../examples/book-server.js";
import { Catalogue } from "../../examples/paged-client.js";
import { eventually, rejectionOf, scratchFolder, sleep } from "../support/helpers.js";
import { asAsync, tracked } from "../support/tracked.js";

const { from } = AsyncEnumerator;
const failure = new Error("failure");

/** The ways to leave a source early; each reads its first value. */
const leavings = {
  "an early stop": (source) => from(source).first(),
  async "a close during a pull"(source) {
    await using e = from(source);
    const first = await e.next();
    void e.hasNext();
    return first;
  },
  async "an abort"(source) {
    const controller = new AbortController();
    const e = from(source, { signal: controller.signal });
    const first = await e.next();
    const pending = rejectionOf(e.next());
    controller.abort(failure);
    expect(await pending).to.equal(failure);
    return first;
  },
};

describe("real async sources", () => {
  const folder = scratchFolder();

  it("fetches only the pages that it needs, through a 429", async () => {
    await using server = await serveBooks(50);
    const catalogue = new Catalogue(server.url);
    expect((await catalogue.find({ pageSize: 3 }, (book) => book.id === 7)).id).to.equal(7);
    expect(server.log).to.eql(["200 from=0&size=3", "200 from=3&size=3", "429 from=6&size=3", "200 from=6&size=3"]);
    expect(await catalogue.count({ pageSize: 20, pause: 1 })).to.equal(50);
  });

  for (const [way, leave] of Object.entries(leavings)) {
    it(`releases the socket of a response on ${way}`, async () => {
      let isClosed = false;
      const server = createServer((_, response) => response.on("close", () => (isClosed = true)).write("chunk"));
      await once(server.listen(0, "127.0.0.1"), "listening");
      try {
        const { body } = await fetch(`http://127.0.0.1:${server.address().port}`);
        expect(Buffer.from(await leave(body)).toString()).to.equal("chunk");
        await eventually(() => isClosed);
        expect(body.locked).to.equal(false);
      } finally {
        server.close().closeAllConnections();
      }
    });

    it(`releases a file on ${way}, read as a stream or through readline`, async () => {
      writeFileSync(folder.file("lines"), "line\n".repeat(100_000));
      const stream = createReadStream(folder.file("lines"), { encoding: "utf8", highWaterMark: 4 });
      expect(await leave(stream)).to.equal("line");
      await eventually(() => stream.closed);

      const input = createReadStream(folder.file("lines"));
      expect(await leave(createInterface({ input }))).to.equal("line");
      await eventually(() => input.closed);
    });

    it(`destroys a Node stream that has gone quiet on ${way}`, async () => {
      const stream = new PassThrough({ objectMode: true });
      stream.write(1);
      expect([await leave(stream), stream.destroyed]).to.eql([1, true]);
    });

    it(`takes the listeners of events.on away on ${way}`, async () => {
      const emitter = new EventEmitter();
      const events = on(emitter, "tick");
      emitter.emit("tick", 1);
      expect([await leave(events), emitter.eventNames()]).to.eql([[1], []]);
    });
  }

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
