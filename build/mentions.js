import ts from "typescript";

export const isVariable = (node) =>
  ts.isIdentifier(node) &&
  !(node.parent.name === node && (ts.isPropertyAccessExpression(node.parent) || ts.isPropertyAssignment(node.parent)));

/** Each name that a node declares or reads, with the places where it stands. */
export function mentionsIn(node, found = new Map()) {
  if (isVariable(node)) found.set(node.text, [...(found.get(node.text) ?? []), node]);
  ts.forEachChild(node, (child) => void mentionsIn(child, found));
  return found;
}

/** The name that a top-level statement declares. */
export const nameOf = (statement) => (statement.declarationList?.declarations[0] ?? statement).name;
