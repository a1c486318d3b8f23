// TypeScript to JavaScript, with the rewrites that a user's minifier cannot make.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";
import { orderMembers } from "./members.js";
import { collapseCodeTemplate, emptyCodeTemplate } from "./templates.js";

const { factory } = ts;

/** A TypeScript transformer that offers every node to `rewrite`, children first. */
const transformer = (rewrite) => (context) =>
  function visit(node) {
    return rewrite(ts.visitEachChild(node, visit, context));
  };

/** The declarations have the doc comments. `removeComments` would drop a bundler's annotations too. */
function dropDocComment(node) {
  return ts.getOriginalNode(node).jsDoc ? ts.setEmitFlags(node, ts.EmitFlags.NoLeadingComments) : node;
}

/** The fields of an operator that hold one of a few words, and those words. */
const CHOICE = /\b(gives|block|predicate|arity|takesAnyValue|order)$/;
const WORDS = new Map(
  // An arity may also be 1 or 2, so "kept" stands third.
  [
    "value optional block beforeBlock blockFirst",
    "list later argument orBlock fallbackLast",
    "visits required kept operatorLast",
    "sequence",
  ].flatMap((words, at) => words.split(" ").map((word) => [word, at + 1])),
);

function numberChoice(node) {
  if (!ts.isStringLiteral(node) || !WORDS.has(node.text)) return node;
  const { name, left } = ts.isConditionalExpression(node.parent) ? node.parent.parent : node.parent;
  return CHOICE.test((name ?? left)?.getText()) ? factory.createNumericLiteral(WORDS.get(node.text)) : node;
}

/** React Native's preset refuses `static {}`, which TypeScript also emits for a static field. */
function lowerStaticBlock(node) {
  if (!ts.isClassStaticBlockDeclaration(node)) return node;
  const name = factory.createUniquePrivateName("#static");
  const run = factory.createImmediatelyInvokedArrowFunction(node.body.statements);
  const modifiers = [factory.createModifier(ts.SyntaxKind.StaticKeyword)];
  return factory.createPropertyDeclaration(modifiers, name, undefined, undefined, run);
}

export const sourceOf = (importer, path) => resolve(dirname(importer), path.replace(/\.js$/, ".ts"));
const numbersIn = (text) =>
  [...text.matchAll(/^(?:export )?const ([A-Z_]+) = ([\d_]+);$/gm)].map(([, ...pair]) => pair);

/** V8 does not treat an export as a constant, and a minifier folds only the constants at the head of a file. */
const inlineNumbers = (context) => (file) => {
  const imported = file.statements
    .filter((node) => ts.isImportDeclaration(node) && node.moduleSpecifier.text.startsWith("."))
    .flatMap((node) =>
      numbersIn(readFileSync(sourceOf(file.fileName, node.moduleSpecifier.text), "utf8")).filter(([name]) =>
        node.importClause.namedBindings.elements?.some((element) => element.getText() === name),
      ),
    );
  const numbers = new Map([...imported, ...numbersIn(file.text)]);
  const isRead = (node) => ts.isIdentifier(node) && numbers.has(node.text) && node.parent.name !== node;
  return transformer((node) =>
    isRead(node) && !ts.isTypeQueryNode(node.parent) ? factory.createNumericLiteral(numbers.get(node.text)) : node,
  )(context)(file);
};

const usesOwnCall = (node) =>
  node.kind === ts.SyntaxKind.ThisKeyword || node.text === "arguments" || ts.forEachChild(node, usesOwnCall);

/** A top-level function becomes a constant, which V8 folds and which minifies better. So it is not hoisted. */
function arrowFunction(node) {
  if (!ts.isFunctionDeclaration(node) || node.asteriskToken || usesOwnCall(node)) return node;
  const { modifiers = [], name, parameters, body } = node;
  const only = (kind) => modifiers.filter((modifier) => modifier.kind === kind);
  const arrow = factory.createArrowFunction(
    only(ts.SyntaxKind.AsyncKeyword),
    undefined,
    parameters,
    undefined,
    undefined,
    body,
  );
  const declaration = factory.createVariableDeclaration(name, undefined, undefined, arrow);
  return factory.createVariableStatement(
    only(ts.SyntaxKind.ExportKeyword),
    factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
  );
}

const arrowFunctions = () => (file) => factory.updateSourceFile(file, file.statements.map(arrowFunction));

const { options } = ts.convertCompilerOptionsFromJson(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config.compilerOptions,
  ".",
);

export function emit(text, fileName, transformers) {
  const compilerOptions = { ...options, module: ts.ModuleKind.Preserve };
  const { outputText, sourceMapText } = ts.transpileModule(text, { fileName, compilerOptions, transformers });
  return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), map: sourceMapText };
}

/** Stryker wraps each literal in a test, and its own functions assign to themselves, so two rewrites must stay out. */
const isInstrumented = Boolean(process.env.INSTRUMENTED);

export function transpile(text, fileName, generatesCode) {
  const shrinkTemplate = generatesCode ? collapseCodeTemplate : emptyCodeTemplate;
  const shrinkWord = isInstrumented ? (node) => node : numberChoice;
  return emit(text, fileName, {
    before: [
      inlineNumbers,
      transformer((node) => dropDocComment(orderMembers(shrinkWord(shrinkTemplate(node)), fileName))),
    ],
    after: [transformer(lowerStaticBlock), ...(isInstrumented ? [] : [arrowFunctions])],
  });
}
