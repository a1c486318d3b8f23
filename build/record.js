// Records the text of every stage, and of each declaration that is tagged `@copied`, for lib/run/copy.ts. It cannot be
// taken at run time, since a user's compiler may have rewritten the code to call helpers that a copy would not have.
import { transformSync } from "esbuild";
import ts from "typescript";

const parse = (text) => ts.createSourceFile("module.ts", text, ts.ScriptTarget.Latest, true);

const isStage = ({ heritageClauses = [] }) =>
  heritageClauses.some(({ types }) => types.some(({ expression }) => expression.text === "Stage"));

const isCopied = (node) =>
  (ts.isClassDeclaration(node) && isStage(node)) ||
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "copied");

/** The names that the module's top level binds. */
function boundBy(node) {
  if (ts.isImportDeclaration(node)) return node.importClause.namedBindings.elements?.flatMap(boundBy) ?? [];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(boundBy);
  if (node.name?.elements) return node.name.elements.flatMap(boundBy);
  return node.name ? [node.name.text] : [];
}

/** The names that a piece of JavaScript reads, other than as properties. */
function namesIn(node, names = new Set()) {
  const isRead = ts.isIdentifier(node) && (node.parent.name !== node || ts.isShorthandPropertyAssignment(node.parent));
  if (isRead) names.add(node.text);
  ts.forEachChild(node, (child) => void namesIn(child, names));
  return names;
}

const isLet = (node) => ts.isVariableStatement(node) && node.declarationList.flags & ts.NodeFlags.Let;

export const record = {
  name: "record",
  transform(source, id) {
    const { statements } = parse(source);
    const records = statements.filter(isCopied).map((node) => {
      const name = node.name.text;
      const declaration = source.slice(
        node.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)?.end ?? node.getStart(),
        node.end,
      );
      const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
      const text = transformSync(declaration, { loader: "ts", target: "es2022", tsconfigRaw }).code.trim();
      const read = namesIn(parse(text));
      const isUsed = (other) => other !== name && read.has(other);
      // A copy gets the values of what it uses, so it would miss a later change. ESLint forbids exporting a `let`.
      const [variable] = statements.filter(isLet).flatMap(boundBy).filter(isUsed);
      if (variable) this.error(`${name} in ${id} is copied, so it cannot use the variable ${variable}`);
      const uses = new Set(statements.flatMap(boundBy).filter(isUsed));
      return `${name}.recorded = { text: ${JSON.stringify(text)}, uses: () => ({ ${[...uses].join(", ")} }) };`;
    });
    // Nothing moves, so the source map stands.
    return records.length ? { code: [source, ...records].join("\n"), map: null } : null;
  },
};
