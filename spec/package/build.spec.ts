import { expect } from "chai";
import { transpile } from "../../build/transpile.js";

const evaluate = (text, generatesCode) =>
  new Function("code", `${transpile(text, "sample.ts", generatesCode).code}; return result;`)(String.raw);

describe("the build", () => {
  const template = "const result = code`\n  if (a) {\n    return ${1 + 1}\n      + b;\n  }\n  else\n    c;\n`;";

  it("takes the layout out of a loop template, and keeps words apart", () => {
    expect(evaluate(template, true).trim()).to.equal("if(a){return 2 +b}else c;");
  });

  it("empties a loop template where there is no code generator", () => {
    expect(evaluate(template, false)).to.equal("");
  });

  it("leaves other templates alone", () => {
    expect(evaluate("const result = String.raw`a\n  b` + `\n c`;", false)).to.equal("a\n  b\n c");
  });

  it("emits no static block, and keeps their order", () => {
    const text = "const result = []; class A { static a = result.push(1); static { result.push(this.name); } }";
    expect(transpile(text, "sample.ts", true).code).not.to.match(/static\s*{/);
    expect(evaluate(text, true)).to.eql([1, "A"]);
  });
});
