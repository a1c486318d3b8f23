// What only a whole chunk shows. Names and lines stay, so that a stack trace can be read without its source map.
import { minify } from "terser";
import ts from "typescript";
import { mentionsIn, nameOf } from "./mentions.js";
import { orderDeclarations } from "./order.js";
import { emit } from "./transpile.js";

const { factory } = ts;

/** Whether it is evaluated once, as part of another top-level constant. */
const isInConstant = (node) =>
  ts.findAncestor(node, ts.isVariableStatement) &&
  !ts.findAncestor(node, (it) => ts.isFunctionLike(it) || ts.isClassLike(it));

/** A constant that only one other mentions, as a table does an operator, is written out there. */
const inlineConstants = (context) => (file) => {
  const mentions = mentionsIn(file);
  const inlined = new Map();
  const rest = file.statements.filter(({ declarationList }) => {
    const [{ name, initializer } = {}, second] = declarationList?.declarations ?? [];
    const [, use, another] = mentions.get(name?.text) ?? [];
    if (!use || another || second || !initializer || use === name) return true;
    if (!isInConstant(use)) return true;
    inlined.set(use, initializer);
  });
  const visit = (node) => {
    if (ts.isShorthandPropertyAssignment(node) && inlined.has(node.name)) {
      return factory.createPropertyAssignment(node.name.text, visit(node.name));
    }
    return inlined.has(node) ? visit(inlined.get(node)) : ts.visitEachChild(node, visit, context);
  };
  return visit(factory.updateSourceFile(file, rest));
};

/** What a constant is, if making it has no effect and needs nothing else: a function of so many parameters, say. */
function kindOf({ declarationList }) {
  const [{ initializer } = {}, second] = declarationList?.declarations ?? [];
  if (!initializer || second) return undefined;
  if (ts.isArrowFunction(initializer)) return `${initializer.parameters.length}`;
  return /^(Symbol|new WeakMap)\(\)$/.exec(initializer.getText())?.[0];
}

/**
 * Orders the core so that like stands beside like, which compresses better. First come the constants of each kind, and
 * then the other declarations. Last come those that are only exported, which a user's bundle may drop, and the
 * statements that finish prototypes, which no declaration reads.
 */
const groupStatements = () => (file) => {
  const mentions = mentionsIn(file);
  const isNeededHere = (node) => {
    const name = nameOf(node);
    const uses = mentions.get(name?.text)?.filter((mention) => !ts.isExportSpecifier(mention.parent));
    return name && uses?.length !== 1;
  };
  const needed = file.statements.filter(isNeededHere);
  const grouped = needed.filter(kindOf).sort((a, b) => kindOf(a).localeCompare(kindOf(b), "en"));
  const declarations = file.statements.filter((node) => !ts.isExpressionStatement(node));
  return factory.updateSourceFile(file, [...new Set([...grouped, ...needed, ...declarations, ...file.statements])]);
};

const TERSER = {
  module: true,
  mangle: false,
  // A function that stands apart does so to keep its caller small enough for V8 to inline.
  compress: {
    ecma: 2022,
    passes: 3,
    hoist_funs: true,
    pure_getters: true,
    inline: 1,
    reduce_funcs: false,
    keep_fargs: false,
    lhs_constants: false,
    keep_classnames: true,
  },
  format: { beautify: true, indent_level: 2, preserve_annotations: true },
  sourceMap: true,
};

/** The chunks whose size is limited. */
const TIGHT = ["core", "enumerator"];

const forChunk = (name, rewrite, chunks = TIGHT) => ({
  name,
  renderChunk: (text, chunk) => (chunks.includes(chunk.name) ? rewrite(text) : null),
});

export const compress = [
  forChunk("constants", (text) => emit(text, "chunk.js", { before: [inlineConstants] })),
  forChunk("groups", (text) => emit(text, "chunk.js", { before: [groupStatements] }), ["core"]),
  forChunk("order", (text) => emit(text, "chunk.js", { before: [orderDeclarations] }), ["enumerator"]),
  forChunk("terser", (text) => minify(text, TERSER)),
];
