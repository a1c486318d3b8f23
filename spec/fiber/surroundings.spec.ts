import { execFileSync } from "node:child_process";
import { expect } from "chai";
import { fiber } from "enumerant/fiber";
import { expectError, thrownBy } from "../support/helpers.js";

const moduleOf = (body) =>
  `data:text/javascript,${encodeURIComponent(`export async function produce(emit) { ${body} }`)}`;
const producing = (body, options) => fiber(moduleOf(body), "produce", options);

describe("a fiber's producer", () => {
  const readers = {
    "for await": "for await (const chunk of process.stdin) emit(chunk);",
    "a listener": `await new Promise((resolve) => process.stdin.on("data", emit).on("end", resolve));`,
    readline: `const { stdin } = await import("node:process");
      for await (const line of (await import("node:readline")).createInterface({ input: stdin })) emit(line);`,
  };
  for (const [way, body] of Object.entries(readers)) {
    it(`is refused process.stdin, read by ${way}`, () => {
      expect(() => producing(body).toArray()).to.throw(TypeError, /cannot read process\.stdin; use lines\(0\)/);
    });
  }

  it("may look at process.stdin, and read standard input with lines(0)", () => {
    const body = `emit(!!process.stdin.isTTY);
      for (const line of (await import(${JSON.stringify(import.meta.resolve("enumerant/io"))})).lines(0)) emit(line);`;
    const program = `import { fiber } from "enumerant/fiber";
      console.log(fiber(${JSON.stringify(moduleOf(body))}, "produce").join());`;
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], { input: "a\nb\n" });
    expect(String(output)).to.match(/^false,?a,?b\n$/);
  });

  it("times out while the caller's clock is frozen", () => {
    performance.now = () => 0;
    try {
      expect(thrownBy(() => producing("for (;;);", { timeout: 20 }).first()).name).to.equal("TimeoutError");
    } finally {
      delete performance.now;
    }
  });

  it("throws WebAssembly's errors as they are, and others of their names as plain ones", () => {
    const { errors } = thrownBy(() =>
      producing(`class RuntimeError extends Error { name = "RuntimeError"; }
        const kinds = [WebAssembly.CompileError, WebAssembly.LinkError, WebAssembly.RuntimeError, RuntimeError];
        throw new AggregateError(kinds.map((Kind) => new Kind("bad")));`).first(),
    );
    const { CompileError, LinkError, RuntimeError } = WebAssembly;
    expect(errors.map(({ constructor }) => constructor)).to.eql([CompileError, LinkError, RuntimeError, Error]);
  });

  it("throws a SuppressedError as it is, where there is one", function () {
    if (!globalThis.SuppressedError) this.skip();
    const error = thrownBy(() => producing(`throw new SuppressedError(new RangeError("close"), "first");`).first());
    expect([error.constructor, error.suppressed]).to.eql([SuppressedError, "first"]);
    expectError(error.error, RangeError, "close");
  });
});
