import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, fstatSync, openSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { OneShotError } from "enumerant";
import { lines } from "enumerant/io";
import fc from "fast-check";
import {
  expectError,
  refusals,
  results,
  root,
  run,
  scratchFolder,
  sleep,
  thrower,
  thrownBy,
} from "../support/helpers.js";

const READ_SIZE = 65_536;
const hex = (digits) => Buffer.from(digits, "hex");
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const le = (string) => Buffer.from(string, "utf16le");
const be = (string) => le(string).swap16();

/** Each way to save text, and the options that it needs. */
const SAVINGS = {
  "UTF-8": [(string) => Buffer.from(string)],
  "UTF-8 with a mark": [(string) => Buffer.from(`\ufeff${string}`)],
  "UTF-16LE with a mark": [(string) => le(`\ufeff${string}`)],
  "UTF-16BE with a mark": [(string) => be(`\ufeff${string}`)],
  "UTF-16LE by name": [le, { encoding: "utf-16" }],
  "UTF-16BE by name": [be, { encoding: "UTF-16BE" }],
  "a mark that outranks the name": [(string) => be(`\ufeff${string}`), { encoding: "latin1" }],
};

/** The lines that come before the error, and the error. */
function untilError(enumerator) {
  const before = [];
  return [before, thrownBy(() => enumerator.forEach((line) => before.push(line)))];
}

describe("lines", () => {
  const folder = scratchFolder();
  const file = (contents) => (writeFileSync(folder.file("text"), contents), folder.file("text"));
  const read = (contents, options?) => lines(file(contents), options).toArray();

  results([
    [
      () => ["", "\ufeff", "\n", "a", "a\n\n", "\r\r\n\n\r"].map((it) => read(it)),
      [[], [], [""], ["a"], ["a", ""], ["", "", "", ""]],
    ],
    [() => read("a\u2028b\fc\n\ufeffd\n\ufeffe\n"), ["a\u2028b\fc", "\ufeffd", "\ufeffe"]],
    [
      () => ["a\0b\nc\n", "ab\0\ncd\n", "\0\0\0\0\0\0log\n"].map((it) => read(it)),
      [["a\0b", "c"], ["ab\0", "cd"], ["\0\0\0\0\0\0log"]],
    ],
    [() => read("a\0b\0", { encoding: "utf8" }), ["a\0b\0"]],
    [
      () =>
        [pathToFileURL(file("a")), pathToFileURL(file("a")).href, { href: pathToFileURL(file("a")).href }].map((url) =>
          lines(url).first(),
        ),
      ["a", "a", "a"],
    ],
    [() => read("abc\r\nabc", { maxLineLength: 3 }), ["abc", "abc"]],
    [() => read("a\r\n\n;b;;c;", { separator: ";" }), ["a\r\n\n", "b", "", "c"]],
    [() => read("a\0b\0", { separator: "\0" }), ["a", "b"]],
    [() => read(le("\ufeffa::b:"), { separator: "::" }), ["a", "b:"]],
    [() => read(le("\ufeff\0a\nb"), { encoding: "utf-16le" }), ["\0a", "b"]],
    [() => read(le("\ufeff\0"), { encoding: "utf-16be" }), ["\0"]],
    [() => read(be("\0\ufeffa"), { encoding: "utf-16be" }), ["\0\ufeffa"]],
    [() => `${lines("a.txt")}`, "#<Enumerator: lines(a.txt)>"],
  ]);

  for (const [name, [save, options]] of Object.entries(SAVINGS)) {
    it(`reads ${name} with each line end, wherever a read ends`, () => {
      // 上 and 不 hold the bytes of LF and CR in UTF-16.
      const sample = ["é€", "", "😀上不 ", "z"];
      const width = save("aa").length - save("a").length;
      for (const end of ["\n", "\r\n", "\r"]) {
        for (let short = 0; short < 32; short++) {
          const expected = ["first", "x".repeat(READ_SIZE / width - 8 - short), ...sample];
          expect(read(save(expected.join(end) + (short % 2 ? end : "")), options)).to.eql(expected);
        }
      }
    });
  }

  it("reads legacy encodings, wherever a read ends", () => {
    const samples = {
      "windows-1252": ["80e993", "€é“"],
      shift_jis: ["93fa967b", "日本"],
      gb18030: ["9439fc36", "😀"],
      "iso-2022-jp": ["1b2442467c1b2842", "日"],
    };
    for (const [encoding, [digits, word]] of Object.entries(samples)) {
      for (let short = 0; short < 9; short++) {
        const padding = "x".repeat(READ_SIZE - short);
        const saved = join(padding, hex(digits), "\r\n", hex(digits), "\n", hex(digits));
        expect(read(saved, { encoding })).to.eql([padding + word, word, word]);
      }
    }
  });

  it("agrees with splitting the whole text", () => {
    const piece = fc.constantFrom("\n", "\r", "\r\n", "a", "é", "😀", "上", "€".repeat(21_845), "x".repeat(32_767));
    const property = fc.property(
      fc.array(piece, { maxLength: 30, size: "max" }),
      fc.constantFrom(...Object.values(SAVINGS)),
      (pieces, [save, options]) => {
        const expected = pieces.join("").split(/\r\n|\r|\n/);
        if (expected.at(-1) === "") expected.pop();
        expect(read(save(pieces.join("")), options)).to.eql(expected);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it("finds a separator wherever a read ends", () => {
    for (let short = 0; short < 9; short++) {
      const first = "x".repeat(READ_SIZE - short);
      expect(read(`${first}<€><<€>z<€`, { separator: "<€>" })).to.eql([first, "<", "z<€"]);
    }
  });

  it("gives every line before bytes that do not decode, and then names theirs", () => {
    const faults = [
      ["utf-8", Buffer.from, "e9"],
      ["utf-16le", le, "00d8"],
      ["shift_jis", Buffer.from, "81"],
    ];
    for (const [encoding, save, digits] of faults) {
      for (const count of [0, 1, 5, 8191, 8192, 20_000]) {
        for (const after of ["", "\r\nmore\r\n"]) {
          const path = file(join(save("line 1\r\n".repeat(count)), hex(digits), save(after)));
          const [before, error] = untilError(lines(path, { encoding }));
          expect(before).to.eql(Array(count).fill("line 1"));
          expectError(
            error,
            TypeError,
            `lines: ${path}:${count + 1}: the line is not valid ${encoding}; pass the file's own encoding, such as { encoding: "windows-1252" }`,
          );
        }
      }
    }
  });

  it("refuses UTF-16 without its mark before it gives a line, and says which it is", () => {
    for (const [save, encoding] of [
      [le, "utf-16le"],
      [be, "utf-16be"],
    ]) {
      for (const sample of ["ab", "one\r\ntwo\r\n", "\nb", "привет", "你好\n你好\n"]) {
        const [before, { message }] = untilError(lines(file(save(sample))));
        expect([before, message]).to.eql([
          [],
          `lines: ${folder.file("text")}:1: the text looks like UTF-16 without a byte-order mark; pass { encoding: "${encoding}" }`,
        ]);
      }
    }
  });

  it("opens a path afresh for each pass, and not before", () => {
    const e = lines(folder.file("later"));
    writeFileSync(folder.file("later"), "a\nb");
    expect([e.next(), e.toArray(), e.next()]).to.eql(["a", ["a", "b"], "b"]);
    writeFileSync(folder.file("later"), "c");
    e.rewind();
    expect([e.next(), e.hasNext()]).to.eql(["c", false]);
  });

  it("reads a descriptor once, and leaves it open", () => {
    const descriptor = openSync(file("a\nb\nc"), "r");
    const e = lines(descriptor);
    expect([e.next(), e.rest().toArray()]).to.eql(["a", ["b", "c"]]);
    expectError(
      thrownBy(() => e.rewind()),
      OneShotError,
      /lines\(descriptor \d+\) can be read only once/,
    );
    e.close();
    expect(fstatSync(descriptor).size).to.equal(5);
    closeSync(descriptor);
  });

  if (existsSync("/proc/self/fd")) {
    it("closes the file on every way out", () => {
      const count = () => readdirSync("/proc/self/fd").length;
      const before = count();
      const cursor = lines(file("a\nb\n"));
      cursor.next();
      expect(count()).to.equal(before + 1);
      cursor.rewind().next();
      cursor.close();
      lines(file("a\nb\n")).first();
      read("a\nb");
      thrownBy(() => lines(file("a\nb")).forEach(thrower(new Error())));
      thrownBy(() => read(hex("610aff")));
      thrownBy(() => read("abc", { maxLineLength: 1 }));
      thrownBy(() => lines(folder.path).next());
      expect(count()).to.equal(before);
    });
  }

  it("names a file that cannot be read, and keeps the code", () => {
    const [missing, directory] = [folder.file("missing"), folder.path].map((path) =>
      thrownBy(() => lines(path).next()),
    );
    expect([missing.code, missing.path, directory.code]).to.eql(["ENOENT", folder.file("missing"), "EISDIR"]);
    expect(directory.message).to.equal(
      `lines: cannot read ${folder.path}: EISDIR: it is a directory; pass a file in it`,
    );
  });

  if (process.platform === "linux") {
    describe("on a path that is no regular file", () => {
      const PROGRAM = `import { lines } from "enumerant/io";
        const e = lines(process.argv[1]).lazy().map(String);
        e.peek();
        console.log(e.toArray());
        try { e.toArray(); } catch (error) { console.log(error.name); }`;
      const ways = {
        "/dev/stdin": `printf 'a\\nb' | "$@" /dev/stdin`,
        "a process substitution": `"$@" <(printf 'a\\nb')`,
        "a named pipe": `mkfifo "$0"; printf 'a\\nb' > "$0" & "$@" "$0"`,
      };

      for (const [name, script] of Object.entries(ways)) {
        it(`reads ${name} once, and loses nothing to a peek`, async () => {
          const node = [process.execPath, "--input-type=module", "-e", PROGRAM];
          expect(await run("bash", ["-c", script, folder.file("pipe"), ...node])).to.equal(
            "[ 'a', 'b' ]\nOneShotError\n",
          );
        });
      }

      it("takes a path that does not exist yet for a file", () => {
        const e = lines(folder.file("later"));
        e.putBack("h");
        writeFileSync(folder.file("later"), "a\nb");
        expect([e.toArray(), e.next()]).to.eql([["a", "b"], "h"]);
      });

      it("goes by what the path is when it is first read", () => {
        const e = lines(folder.file("device"), { separator: "\0" });
        symlinkSync("/dev/zero", folder.file("device"));
        expect(e.first()).to.equal("");
        expect(() => e.first()).to.throw(OneShotError);
      });
    });

    describe("on a terminal", () => {
      // util-linux's `script` gives a command a real terminal, whose keys are its own input.
      const hasScript = spawnSync("script", ["--version"]).status === 0;

      for (const source of ["0", '"/dev/stdin"', '"/dev/tty"']) {
        (hasScript ? it : it.skip)(`ends lines(${source}) where cat would`, async () => {
          const program = `import { lines } from "enumerant/io"; console.log(JSON.stringify(lines(${source}).toArray()));`;
          const command = `'${process.execPath}' --input-type=module -e '${program}'`;
          const child = spawn("script", ["-qec", command, "/dev/null"], { cwd: root });
          child.stdin.write("a\nb\x04\x04");
          expect(await text(child.stdout)).to.include('["a","b"]');
        });
      }
    });
  }

  describe("on standard input", () => {
    const start = (program, stdin = "pipe") =>
      spawn(process.execPath, ["--input-type=module", "-e", `import { lines } from "enumerant/io"; ${program}`], {
        cwd: root,
        stdio: [stdin, "pipe", "inherit"],
      });
    const ECHO = `console.log("ready"); for (const line of lines(0)) console.log(line);`;

    for (const [kind, prelude] of Object.entries({ blocking: "", "non-blocking": "process.stdin;" })) {
      it(`gives each line of a slow, ${kind} pipe as it arrives`, async () => {
        const child = start(prelude + ECHO);
        const reply = async () => String(await once(child.stdout, "data"));
        expect(await reply()).to.equal("ready\n");
        for (const [sent, line] of [
          ["\ufeffé\r", "é"],
          ["\n😀\n", "😀"],
        ]) {
          const replied = reply();
          for (const byte of le(sent)) await sleep(5).then(() => child.stdin.write(Buffer.of(byte)));
          expect(await replied).to.equal(`${line}\n`);
        }
        child.stdin.end(le("last"));
        expect(await text(child.stdout)).to.equal("last\n");
      });
    }

    it("reads a redirected file, and a later call carries on from an earlier one", async () => {
      const descriptor = openSync(file("a\r\nb\r\nc\r\n"), "r");
      const child = start(
        `const first = lines(0).first();
        try { lines(0, { encoding: "latin1" }).next(); } catch (error) { console.log(error.message); }
        console.log(first, lines(0).toArray(), lines(0).toArray());`,
        descriptor,
      );
      closeSync(descriptor);
      expect(await text(child.stdout)).to.match(
        /^lines: expected the options that standard input is .*\na \[ 'b', 'c' \] \[\]\n$/,
      );
    });
  });

  refusals([
    [
      () => read("ab\nabc", { maxLineLength: 2 }),
      RangeError,
      /text:2: the line is longer than 2 characters; raise maxLineLength/,
    ],
    [() => read("x".repeat(300_000), { maxLineLength: 200_000 }), RangeError, /text:1: the line is longer than 200000/],
    [() => read(hex("fffe000061000000")), TypeError, /text:1: the text is UTF-32/],
    [() => read(hex("fffe61000a0062")), TypeError, /text:2: the line is not valid utf-16le/],
    [() => lines(), TypeError, "lines: expected a path, a file URL or a descriptor, but got undefined"],
    [() => lines(""), TypeError, 'lines: expected a path, a file URL or a descriptor, but got ""'],
    [() => lines({ fd: 0 }), TypeError, /^lines: expected a path, a file URL or a descriptor \(pass its fd\)/],
    [() => lines(new URL("data:,a")), TypeError, /but got "data:,a"$/],
    [() => lines(-1), RangeError, "lines: expected a descriptor, such as 0 for standard input, but got -1"],
    [
      () => lines("a", "utf8"),
      TypeError,
      'lines: expected options among { encoding, maxLineLength, separator }, but got "utf8"',
    ],
    [() => lines("a", { encoding: "hex" }), RangeError, /^lines\(\{ encoding \}\): expected a TextDecoder label/],
    [() => lines("a", { encoding: 8 }), TypeError, /^lines\(\{ encoding \}\): expected a TextDecoder label/],
    [() => lines("a", { separator: "" }), RangeError, /^lines\(\{ separator \}\): expected a string of one character/],
    [() => lines("a", { maxLineLength: -1 }), RangeError, /^lines\(\{ maxLineLength \}\): expected a whole number/],
  ]);
});
