import { relative, sep } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { SHARING, shortName } from "../../build/names.js";

const pathOf = (node) => relative(".", node.getSourceFile().fileName).replaceAll(sep, "/");
const isInLib = (node) => pathOf(node).startsWith("lib/");
// That file describes Node's streams, since it may not import them.
const isOurs = (node) => isInLib(node) && !(pathOf(node) === "lib/async/streams.ts" && ts.isPropertySignature(node));

/** The uses of these property names that a new name would break: a host's or a user's property, or a quoted name. */
function unsafeUses(program, names) {
  const checker = program.getTypeChecker();
  const found = new Set();

  const propertyOf = (type, name) => {
    const whole = checker.getApparentType(checker.getNonNullableType(type));
    return (whole.isUnion() ? whole.types : [whole]).flatMap((part) => part.getProperty(name)?.declarations ?? []);
  };
  const isDeclaredByUs = (declarations) => declarations.length > 0 && declarations.every(isOurs);

  const isSafe = (node) => {
    const { parent, text } = node;
    if (ts.isStringLiteral(node)) {
      const isKey = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
      return !(isKey || ts.isElementAccessExpression(parent) || parent.expression?.text === "hasMethod");
    }
    if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
      return isDeclaredByUs(propertyOf(checker.getTypeAtLocation(parent.expression), text));
    }
    if (ts.isObjectBindingPattern(parent.parent) && (parent.propertyName ?? parent.name) === node) {
      return isDeclaredByUs(propertyOf(checker.getTypeAtLocation(parent.parent), text));
    }
    if (ts.isObjectLiteralExpression(parent.parent) && parent.name === node) {
      const wanted = checker.getContextualType(parent.parent);
      return !wanted || propertyOf(wanted, text).every(isOurs);
    }
    return true;
  };

  const visit = (node) => {
    if ((ts.isIdentifier(node) || ts.isStringLiteral(node)) && names.includes(node.text) && !isSafe(node)) {
      found.add(`${node.text} in ${pathOf(node)}`);
    }
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(isInLib).forEach(visit);
  return [...found];
}

const OBJECT_KINDS = [
  ts.isClassLike,
  ts.isInterfaceDeclaration,
  ts.isObjectLiteralExpression,
  ts.isTypeLiteralNode,
  ts.isIntersectionTypeNode,
];

/** The properties of one class, interface or object in lib/ that `rename` would give one name. */
function clashes(program, rename) {
  const checker = program.getTypeChecker();
  const found = new Set();
  const visit = (node) => {
    if (OBJECT_KINDS.some((isKind) => isKind(node))) {
      const contracts = node.heritageClauses?.flatMap((clause) => [...clause.types]) ?? [];
      const names = [node, ...contracts].flatMap((each) => checker.getTypeAtLocation(each).getProperties());
      const owners = new Map();
      for (const { name } of names) {
        if ((owners.get(rename(name)) ?? name) !== name) found.add(`${owners.get(rename(name))} and ${name}`);
        owners.set(rename(name), name);
      }
    }
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(isInLib).forEach(visit);
  return [...found];
}

/** The properties that may be looked for on an object of another kind: the optional ones, and those read through a cast. */
function probed(program) {
  const found = new Set();
  const visit = (node) => {
    const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
    const isOptional = isMember && (node.questionToken || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient);
    // Nothing else ever stands in for an operator or a template.
    if (isOptional && !/^lib\/operators\/(operator|template)\.ts$/.test(pathOf(node))) found.add(node.name?.text);
    if (ts.isPropertyAccessExpression(node) && ts.isAsExpression(node.expression.expression ?? node)) {
      found.add(node.name.text);
    }
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().filter(isInLib).forEach(visit);
  return found;
}

describe("the property names that the build shortens", () => {
  let program;
  before(function () {
    this.timeout(60_000);
    const { fileNames, options } = ts.parseJsonConfigFileContent(
      ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
      ts.sys,
      ".",
    );
    program = ts.createProgram(fileNames, options);
  });
  after(() => (program = undefined));

  it("belong to no host and no user", () => {
    expect(unsafeUses(program, SHARING.flat())).to.eql([]);
  }).timeout(60_000);

  it("are distinct on every object", () => {
    expect(clashes(program, shortName)).to.eql([]);
    expect(clashes(program, (name) => (name === "gives" ? "block" : name))).to.include("gives and block");
  }).timeout(60_000);

  it("are not shared where an object may lack one", () => {
    const names = probed(program);
    expect(names).to.include.keys("holder", "pause", "loop");
    expect(SHARING.filter((sharers) => sharers.length > 1 && sharers.some((name) => names.has(name)))).to.eql([]);
  }).timeout(60_000);

  it("would be caught if they did", () => {
    expect(unsafeUses(program, ["store", "method", "once", "throw"])).to.include.members([
      "store in lib/fiber/channel.ts",
      "method in lib/async/streams.ts",
      "once in lib/core/source.ts",
      "throw in lib/core/reader.ts",
    ]);
  }).timeout(60_000);
});
