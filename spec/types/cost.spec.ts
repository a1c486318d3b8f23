import { expect } from "chai";
import { editorOn } from "../support/compiler.js";

/** The compiler's own count, which is the same on every run. Each chain has its own types, so none reuses another's. */
function instantiations(chain) {
  const chains = Array.from(
    { length: 100 },
    (_, n) => `declare const rows${n}: { id: number; name: string }[]; ${chain.replace("rows", `rows${n}`)};`,
  );
  const editor = editorOn(['import { Enumerator } from "enumerant";', ...chains].join("\n"));
  expect(editor.errors()).to.eql([]);
  return editor.program.getInstantiationCount();
}

describe("checking 100 five-step chains", function () {
  this.timeout(120_000);

  it("takes at most twice the instantiations of Array methods", () => {
    const steps = `
      .map((row) => ({ key: row.id, name: row.name }))
      .filter((row) => row.key > 1)
      .flatMap((row) => [row, row])
      .map((row) => ({ size: row.name.length }))
      .reduce((total, row) => total + row.size, 0)`;
    expect(instantiations(`Enumerator.from(rows).lazy()${steps}`) / instantiations(`rows${steps}`)).to.be.within(1, 2);
  });
});
