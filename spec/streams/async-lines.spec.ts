import { once } from "node:events";
import { createReadStream, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { PassThrough } from "node:stream";
import { expect } from "chai";
import { asyncLines, OneShotError } from "enumerant/async";
import { lines } from "enumerant/io";
import fc from "fast-check";
import { listening, stop } from "../async/sources.js";
import { expectError, refusals, rejectionOf, rejections, results, scratchFolder } from "../support/helpers.js";
import { counts, tracked } from "../support/tracked.js";

const hex = (digits) => Buffer.from(digits, "hex");
const le = (text) => Buffer.from(text, "utf16le");
const be = (text) => le(text).swap16();
const bytewise = (bytes) => Array.from(Buffer.from(bytes), (byte) => Uint8Array.of(byte));
const failure = new Error("failure");

/** The lines, and then the error's class, line number and text. */
async function outcomeOf(enumerator) {
  const seen = [];
  try {
    for await (const line of enumerator) seen.push(line);
  } catch ({ name, message }) {
    seen.push({ name, problem: /:\d+: .*/.exec(message)[0] });
  }
  return seen;
}

function* cut(bytes, sizes) {
  for (let at = 0, turn = 0; at < bytes.length;) yield bytes.subarray(at, (at += sizes[turn++ % sizes.length]));
}

describe("asyncLines", () => {
  const folder = scratchFolder();
  const file = (contents) => (writeFileSync(folder.file("text"), contents), folder.file("text"));
  const read = (chunks, options?) => asyncLines(chunks, options).toArray();

  results([
    [() => Promise.all([[], [""], ["\n"], ["a\r", "", "\nb\r"]].map((it) => read(it))), [[], [], [""], ["a", "b"]]],
    [() => read(['"a\u2028b"\n']), ['"a\u2028b"']],
    [() => read(["", "\ufeffa\n", "\ufeffb\ud83d", "\ude00"]), ["a", "\ufeffb😀"]],
    [() => read([hex("61"), "b", hex("c3"), "", new ArrayBuffer(0), hex("a9")]), ["abé"]],
    [() => read([Uint8Array.of(97, 10).buffer, new DataView(Uint8Array.of(0, 98).buffer, 1)]), ["a", "b"]],
    [() => read(bytewise("a\n<>b<<>><><"), { separator: "<>" }), ["a\n", "b<", ">", "<"]],
    [() => read(bytewise("a\0b\0c\0"), { separator: "\0" }), ["a", "b", "c"]],
    [() => read(bytewise("abc--abc-"), { separator: "--", maxLineLength: 4 }), ["abc", "abc-"]],
    [() => read(bytewise("ab\0\ncd\n")), ["ab\0", "cd"]],
    [() => `${asyncLines(["a"])}`, '#<AsyncEnumerator: ["a"]:asyncLines>'],
  ]);

  it("gives the lines and the error that lines gives, however the bytes are cut", async () => {
    const texts = ["\n", "\r", "\r\n", "a", "é", "😀", "上", "\ufeff", "--", "-"];
    const savings = [
      [texts.map((it) => Buffer.from(it)), ["e9", "f09f", "80"], "", undefined],
      [texts.map((it) => Buffer.from(it)), ["ff"], "efbbbf", "latin1"],
      [texts.map(le), ["00d8", "61"], "fffe", undefined],
      [texts.map(be), ["dc00"], "", "utf-16be"],
      [["0a", "0d", "2d", "93fa", "967b"].map(hex), ["81"], "", "shift_jis"],
      [["0a", "2d", "9439fc36", "d6d0"].map(hex), ["9439"], "", "gb18030"],
      [["0a", "2d", "1b2442467c1b284261"].map(hex), ["1b24"], "", "iso-2022-jp"],
      [["0a", "2d", "80", "e9"].map(hex), ["93"], "", "windows-1252"],
    ];
    const files = fc.constantFrom(...savings).chain(([good, bad, mark, encoding]) => {
      const piece = fc.oneof({ arbitrary: fc.constantFrom(...good), weight: 15 }, fc.constantFrom(...bad.map(hex)));
      return fc.array(piece, { maxLength: 20 }).map((pieces) => [Buffer.concat([hex(mark), ...pieces]), encoding]);
    });
    const settings = fc.record({
      separator: fc.constantFrom(undefined, undefined, "-", "--", "\r\n", "😀"),
      maxLineLength: fc.constantFrom(undefined, 3),
    });
    const holds = async ([bytes, encoding], options, sizes) => {
      const expected = await outcomeOf(lines(file(bytes), { encoding, ...options }));
      expect(await outcomeOf(asyncLines(cut(bytes, sizes), { encoding, ...options }))).to.eql(expected);
    };
    const sizes = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1 });
    await fc.assert(fc.asyncProperty(files, settings, sizes, holds), { seed: 3, numRuns: 300 });
  });

  it("refuses UTF-32, and UTF-16 without its mark, as lines does, a byte at a time", async () => {
    const texts = ["ab", "a\nb", "one\r\ntwo\r\n", "привет", "x".repeat(40_000)];
    for (const bytes of [...texts.map(le), ...texts.map(be), hex("fffe000061000000"), hex("0000feff")]) {
      const expected = await outcomeOf(lines(file(bytes)));
      expect(expected).to.have.length(1).and.have.nested.property("0.name", "TypeError");
      expect(await outcomeOf(asyncLines(cut(bytes, [bytes.length > 99 ? 999 : 1])))).to.eql(expected);
    }
  });

  it("refuses it too when the first line had to be given before that showed", async () => {
    expect((await outcomeOf(asyncLines(bytewise(le("\nb"))))).at(-1).problem).to.match(
      /^:1: the text looks like UTF-16/,
    );
  });

  it("gives each line as soon as its end has come, and pulls no further", async () => {
    for (const [text, options] of [["a\rb"], ["\nb"], [le("\ufeffa\nb")], ["a--b", { separator: "--" }]]) {
      const bytes = bytewise(text);
      const source = tracked(bytes);
      await asyncLines(source, options).first();
      expect(counts(source)).to.eql({ pulls: bytes.length - (Buffer.isBuffer(text) ? 2 : 1), closes: 1 });
    }
  });

  it("reads a source that uses one buffer again, and a chunk of many pieces", async () => {
    function* reusing(bytes) {
      const buffer = Buffer.alloc(1);
      for (const byte of bytes) yield buffer.fill(byte);
    }
    expect(await read(reusing(Buffer.from("\ufeff😀\né")))).to.eql(["😀", "é"]);
    expect(await read(reusing(Buffer.from("ab\0\ncd\n")))).to.eql(["ab\0", "cd"]);
    expect(await asyncLines([Buffer.from("€€\n".repeat(30_000))]).tally()).to.eql(new Map([["€€", 30_000]]));
  });

  it("never passes half a line off as the last, after a failure, a close or an abort", async () => {
    const ends = {
      failure: [(input) => input.destroy(failure), failure],
      close: [(_, e) => e.close(), "end"],
      abort: [(_, __, controller) => controller.abort(failure), failure],
    };
    for (const [end, expected] of Object.values(ends)) {
      const [input, controller] = [new PassThrough(), new AbortController()];
      const e = asyncLines(input, { signal: controller.signal });
      input.write("whole\nhal");
      expect(await e.next()).to.equal("whole");
      const pending = e.nextOr("end").catch((error) => error);
      await end(input, e, controller);
      expect([await pending, input.destroyed]).to.eql([expected, true]);
    }
  });

  it("reads a stream once, carrying on from the cursor, and a function's afresh", async () => {
    const path = file("a\nb\nc");
    const e = asyncLines(createReadStream(path));
    expect([await e.next(), await e.peek(), await e.toArray()]).to.eql(["a", "b", ["b", "c"]]);
    expect(await rejectionOf(e.toArray())).to.be.instanceOf(OneShotError);
    const fresh = asyncLines(() => createReadStream(path, "utf8"));
    expect([await fresh.first(), await fresh.toArray()]).to.eql(["a", ["a", "b", "c"]]);
  });

  it("names the file in an error, and closes it", async () => {
    const stream = createReadStream(file(Buffer.concat([hex("610aff"), Buffer.alloc(200_000, "a")])));
    expectError(await rejectionOf(read(stream)), TypeError, /^asyncLines: .*text:2: the line is not valid utf-8/);
    expect(stream.destroyed).to.equal(true);
  });

  it("reads a fetch body as it comes, and hangs up on an early stop", async () => {
    const server = createServer((_, response) => response.write("one\ntw"));
    const { host, port } = await listening(server);
    const hungUp = once(server, "request").then(([, response]) => once(response, "close"));
    expect(await asyncLines((await fetch(`http://${host}:${port}`)).body).first()).to.equal("one");
    await hungUp;
    await stop(server).finally(server.closeAllConnections());
  });

  rejections([
    [() => read(tracked([1])), TypeError, "asyncLines: expected each chunk to be bytes or a string, but got 1"],
    [() => read([hex("c3"), "a"]), TypeError, /^asyncLines: input:1: the line is not valid utf-8/],
    [
      () => read(tracked(Array(9).fill("ab")), { maxLineLength: 5 }),
      RangeError,
      /^asyncLines: input:1: the line is longer/,
    ],
  ]);
  refusals([
    [
      () => asyncLines("a.txt"),
      TypeError,
      /^asyncLines: .* \(for a file, pass createReadStream\(path\); for a text, \[text\]\)/,
    ],
    [() => asyncLines(hex("61")), TypeError, /\(pass \[bytes\]\)/],
    [() => asyncLines(new Response("a")), TypeError, /\(pass its body\), but got Response$/],
    [() => asyncLines(null), TypeError, /^asyncLines: expected an async or sync iterable/],
    [
      () => asyncLines([], { separator: "" }),
      RangeError,
      'asyncLines({ separator }): expected a string of one character or more, but got ""',
    ],
    [() => asyncLines([], { separator: /,/ }), TypeError, /^asyncLines\(\{ separator \}\): expected a string/],
    [
      () => asyncLines([], { encoding: "hex" }),
      RangeError,
      /^asyncLines\(\{ encoding \}\): expected a TextDecoder label/,
    ],
    [() => asyncLines([], { signal: 1 }), TypeError, /^asyncLines: expected an AbortSignal/],
    [() => asyncLines([], "utf8"), TypeError, /^asyncLines: expected options among/],
  ]);
});
