import { once } from "node:events";
import { createReadStream, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import * as http from "node:http";
import { createInterface } from "node:readline";
import * as readlinePromises from "node:readline/promises";
import { PassThrough, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, gzipSync } from "node:zlib";
import { expect } from "chai";
import { AsyncEnumerator } from "enumerant/async";
import { eventually, expectError, rejectionOf, scratchFolder } from "../support/helpers.js";
import { failure, listening, node, stop } from "./sources.js";

const { from, mergeSorted } = AsyncEnumerator;
const GONE = /^from: this readline interface had already .*, and its lines are gone; pass it on with no await/;
const LONG = Array.from({ length: 50_000 }, (_, n) => `${String(n).padStart(20, "0")}\n`).join("");
const FIRST = "0".repeat(20);

const linesOf = (input) => from(createInterface({ input }));

describe("a readline interface", () => {
  const folder = scratchFolder();
  before(() => {
    writeFileSync(folder.file("long"), LONG);
    writeFileSync(folder.file("long.gz"), gzipSync(LONG, { level: 0 }));
  });
  const longFile = (name = "long") => createReadStream(folder.file(name));

  describe("that has begun to read", () => {
    it("is refused under mergeSorted, which closes every file", async () => {
      const [handles, interfaces] = [[], []];
      for (let count = 0; count < 12; count++) handles.push(await open(folder.file("long")));
      for (const handle of handles) interfaces.push(handle.readLines());
      await once(interfaces[5].input, "data");
      expectError(await rejectionOf(mergeSorted(interfaces).count()), TypeError, GONE);
      await eventually(() => handles.every(({ fd }) => fd === -1));
    });

    const inputs = {
      "a file": () => longFile(),
      "a compressed file": () => longFile("long.gz").pipe(createGunzip()),
      "a child's output": () => node(`fs.createReadStream(${JSON.stringify(folder.file("long"))}).pipe(process.stdout)`).stdout, // prettier-ignore
    };
    for (const [name, make] of Object.entries(inputs)) {
      it(`${name} is refused, however many enumerators are made of it`, async () => {
        const input = make();
        const lines = readlinePromises.createInterface({ input });
        for (let bytes = 0; bytes < 10_000;) bytes += (await once(input, "data"))[0].length;
        from(lines);
        expectError(await rejectionOf(from(lines).count()), TypeError, GONE);
        expect(input.destroyed).to.equal(!name.includes("child"));
        input.resume();
      });
    }

    it("is refused after a native break, which has spent its iterator", async () => {
      const lines = createInterface({ input: longFile() });
      for await (const _ of lines) break;
      expectError(await rejectionOf(from(lines).count()), TypeError, GONE);
    });

    const waysToHear = {
      "a question": (lines) => new Promise((resolve) => lines.question("", resolve)),
      "a listener": (lines) => new Promise((resolve) => lines.on("line", resolve)),
      once: (lines) => once(lines, "line"),
      "its iterator": (lines) => lines[Symbol.asyncIterator]().next(),
    };
    for (const [name, hear] of Object.entries(waysToHear)) {
      it(`reads on after a line that went to ${name}`, async () => {
        const input = new PassThrough();
        const lines = createInterface({ input });
        await Promise.all([hear(lines), input.write("a\n")]);
        const e = from(lines);
        input.end("b\nc\n");
        expect(await e.toArray()).to.eql(["b", "c"]);
      });
    }

    it("reads on if no line had ended", async () => {
      const input = new PassThrough();
      const lines = createInterface({ input });
      await Promise.all([once(input, "data"), input.write("par")]);
      const e = from(lines);
      input.end("tial\nb\n");
      expect(await e.toArray()).to.eql(["partial", "b"]);

      const file = createReadStream(folder.file("long"), { highWaterMark: 16, end: 41 });
      const fileLines = createInterface({ input: file });
      await once(file, "data");
      expect(await from(fileLines).count()).to.equal(2);
    });

    it("reads on after a peer's greeting", async () => {
      const child = node(`console.log("ready"); process.stdin.pipe(process.stdout)`);
      const lines = createInterface({ input: child.stdout });
      await once(lines, "line");
      child.stdin.end("b\n");
      expect(await from(lines).toArray()).to.eql(["b"]);
    });

    it("is not mistaken for a new one over an input that was read before", async () => {
      const input = new PassThrough();
      input.write("a\n");
      expect(await linesOf(input).first()).to.equal("a");
      input.end("b\n");
      expect(await linesOf(input).toArray()).to.eql(["b"]);
    });
  });

  it("gives every line of a last chunk that is longer than its queue", async () => {
    const input = new PassThrough().end(LONG);
    expect(await linesOf(input).count()).to.equal(50_000);
  });

  describe("whose input is destroyed", () => {
    it("gives the lines that had come, and then rejects as a bare stream does", async () => {
      for (const text of ["a\nb\n", LONG]) {
        const input = new PassThrough();
        const e = linesOf(input);
        input.write(text);
        await e.peek();
        input.destroy();
        let count = 0;
        const { code } = await rejectionOf(e.each(() => count++));
        expect([count, code]).to.eql([text.split("\n").length - 1, "ERR_STREAM_PREMATURE_CLOSE"]);
      }
    });

    it("rejects if that came before the enumerator, or before the interface", async () => {
      const [destroyed, failed, ended] = [0, 1, 2].map(() => new PassThrough().on("error", () => {}));
      destroyed.destroy();
      failed.destroy(failure);
      await once(ended.end().resume(), "close");
      const errors = await Promise.all([destroyed, failed, ended].map((input) => rejectionOf(linesOf(input).first())));
      expect(errors.map(({ code }) => code)).to.eql(["ERR_STREAM_PREMATURE_CLOSE", "FAILURE", errors[0].code]);
    });

    it("rejects if it had ended or failed without autoDestroy", async () => {
      const ended = new PassThrough({ autoDestroy: false });
      const failed = new Readable({ autoDestroy: false, read() { throw failure; } }); // prettier-ignore
      await Promise.all([once(ended.end().resume(), "end"), once(failed.resume(), "error")]);
      const errors = await Promise.all([ended, failed].map((input) => rejectionOf(linesOf(input).toArray())));
      expect(errors.map(({ code }) => code)).to.eql(["ERR_STREAM_PREMATURE_CLOSE", "FAILURE"]);
    });

    it("ends if its user closes it in answer", async () => {
      const input = new PassThrough();
      const lines = createInterface({ input });
      const all = from(lines).toArray();
      input.on("close", () => lines.close()).destroy();
      expect(await all).to.eql([]);
    });
  });

  describe("that is stopped early", () => {
    it("closes a file that is piped into its input, through any number of transforms", async () => {
      for (const extra of [[], [new PassThrough()]]) {
        const file = longFile("long.gz");
        const input = [...extra, createGunzip()].reduce((source, next) => source.pipe(next), file);
        expect(await linesOf(input).first()).to.equal(FIRST);
        await eventually(() => file.closed);
      }
    });

    const joins = {
      nothing: (up) => up,
      pipe: (up) => up.pipe(new PassThrough()),
      "two pipes": (up) => up.pipe(new PassThrough()).pipe(new PassThrough()),
      pipeline: (up, input = new PassThrough()) => (void pipeline(up, input), input),
      "Readable.from": (up) => Readable.from(up, { objectMode: false }),
      "a stream that is logged too": (up) => up.on("data", () => {}),
    };
    for (const [name, join] of Object.entries(joins)) {
      it(`keeps what is written next for a later reader, through ${name}`, async () => {
        const up = new PassThrough();
        const input = join(up);
        const e = linesOf(input);
        up.write("a\n");
        expect(await e.first()).to.equal("a");
        up.write(LONG);
        await new Promise(setImmediate);
        const rest = linesOf(input).count();
        up.end("c\n");
        expect(await rest).to.equal(50_001);
      });
    }

    it("leaves a pipe with end: false as it was", async () => {
      const [up, input] = [new PassThrough(), new PassThrough()];
      up.pipe(input, { end: false });
      up.write("a\n");
      await linesOf(input).first();
      await once(up.end("b\n"), "end");
      expect(await linesOf(input.end("c\n")).toArray()).to.eql(["b", "c"]);
    });

    it("lets a pipeline finish", async () => {
      const input = createGunzip();
      const piping = pipeline(longFile("long.gz"), input);
      expect(await Promise.all([linesOf(input).first(), piping])).to.eql([FIRST, undefined]);
    });

    it("lets another reader of the file have all of it", async () => {
      for (const pipe of [(file) => file, (file) => file.pipe(new PassThrough())]) {
        const file = longFile();
        const copy = file.pipe(new PassThrough()).toArray();
        expect(await linesOf(pipe(file)).first()).to.equal(FIRST);
        expect(Buffer.concat(await copy)).to.have.length(LONG.length);
      }
    });

    it("keeps what a child writes next for a later reader", async () => {
      const child = node(`console.log("a"); process.stdin.pipe(process.stdout)`);
      expect(await linesOf(child.stdout).first()).to.equal("a");
      child.stdin.write("b\n");
      await eventually(() => child.stdout.readableLength);
      expect(await linesOf(child.stdout).first()).to.equal("b");
      await once(child.stdin.end(), "close");
    });

    it("keeps the rest of an HTTP response for a later reader", async () => {
      let sending;
      const server = http.createServer((_, response) => (sending = response).write("a\n"));
      const [response] = await once(http.get(await listening(server)), "response");
      expect(await linesOf(response).first()).to.equal("a");
      sending.end("b\n");
      await eventually(() => response.complete);
      expect(await linesOf(response).toArray()).to.eql(["b"]);
      await stop(server);
    });
  });
});
