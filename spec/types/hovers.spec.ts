import { expect } from "chai";
import ts from "typescript";
import { editorOn, PRELUDE } from "../support/compiler.js";

describe("a hover", function () {
  this.timeout(120_000);

  const HOVERS = {
    'numbers.inject("", (text, n) => text + n)':
      "inject<string>(initial: string, block: (memo: string, value: number, index: number) => string): string",
    'numbers.inject("*")': '"/"',
    "users.sum((user) => user.age)": "sum(block: (value: User, index: number) => number): number",
    "users.sortBy((user) => user.age)": "sortBy(block: (value: User, index: number) => Comparable): User[]",
    "lazy.select((n) => n > 1)": "select(block: (value: number, index: number) => unknown): Lazy<number, unknown>",
    "stream.max((a, b) => a - b)": "(a: number, b: number) => number | PromiseLike<number>",
    "shifted.map(4, String)": "map<string>(by: number, block: (value: number, index: number) => string): string[]",
    "dice.map({ sides: 4 }, String)": "block: (value: number, index: number) => string]): string[]",
  };
  const text = PRELUDE + Object.keys(HOVERS).join(";\n");
  let editor;
  before(() => (editor = editorOn(text)));

  for (const [call, signature] of Object.entries(HOVERS)) {
    it(`shows the parameters and a sentence for ${call}`, () => {
      const { displayParts, documentation } = editor.hoverAt(text.indexOf(call) + call.indexOf(".") + 1);
      expect(ts.displayPartsToString(displayParts)).to.include(signature);
      expect(ts.displayPartsToString(documentation)).to.match(/^[A-Z].+\./);
    });
  }

  it("names no form and no alias of a block, in any method of any receiver", () => {
    const receivers = ["numbers", "lazy", "stream", "asyncLazy", "shifted", "dice"];
    const { program, file } = editorOn(PRELUDE + receivers.join(";\n"));
    const checker = program.getTypeChecker();
    const parameters = file.statements
      .slice(-receivers.length)
      .flatMap(({ expression }) => checker.getTypeAtLocation(expression).getProperties())
      .flatMap((method) =>
        checker
          .getTypeOfSymbol(method)
          .getCallSignatures()
          .filter((signature) => !signature.getJsDocTags().some(({ name }) => name === "hidden"))
          .flatMap((signature) => signature.parameters)
          .map((parameter) => checker.getTypeOfSymbol(parameter))
          .map((type) => `${method.name}: ${checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)}`),
      );
    expect(parameters.length).to.be.above(500);
    // These stay as they are until a call gives their type parameters; the rows above show such a call.
    const settled = parameters.filter((parameter) => !/^(inject|scan): .*Widened<|^zip: .*Row</.test(parameter));
    expect(settled.filter((parameter) => /Form<|\b(Block|Guard|Reducer|Comparator)</.test(parameter))).to.eql([]);
  });
});
