// V8 folds a module's constants into optimised code. A class declaration or an export is not one: it is loaded and
// checked at every use. So each class becomes a constant, and the engine exports copies, which a user's bundler drops.
import ts from "typescript";
import { emit } from "./transpile.js";

const { factory } = ts;

function constant(name, value) {
  const declarations = [factory.createVariableDeclaration(name, undefined, undefined, value)];
  return factory.createVariableStatement(
    undefined,
    factory.createVariableDeclarationList(declarations, ts.NodeFlags.Const),
  );
}

function withConstants(node, copiesExports) {
  if (ts.isClassDeclaration(node)) {
    const { name, heritageClauses, members } = node;
    return constant(
      name.text,
      factory.createClassExpression(undefined, undefined, undefined, heritageClauses, members),
    );
  }
  if (!copiesExports || !ts.isExportDeclaration(node)) return node;
  const exported = node.exportClause.elements.map(({ name, propertyName = name }) => ({
    copy: constant(`${name.text}$copy`, factory.createIdentifier(propertyName.text)),
    specifier: factory.createExportSpecifier(false, `${name.text}$copy`, name.text),
  }));
  const list = factory.createNamedExports(exported.map(({ specifier }) => specifier));
  return [...exported.map(({ copy }) => copy), factory.createExportDeclaration(undefined, false, list)];
}

export const constantBindings = {
  name: "constant bindings",
  renderChunk(text, { name }) {
    if (!["core", "enumerator", "trait"].includes(name)) return null;
    // The exports of the others are in use, so a bundle would keep their copies.
    const rewrite = () => (file) =>
      factory.updateSourceFile(
        file,
        file.statements.flatMap((node) => withConstants(node, name === "enumerator")),
      );
    return emit(text, "chunk.js", { before: [rewrite] });
  },
};
