import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { root } from "../package/consumer.js";

/** Every doc comment in lib/ that has an example: where it is, what it is on, its text, its example and its group. */
export function documented() {
  const found = [];
  const paths = readdirSync(join(root, "lib"), { recursive: true }).filter((path) => path.endsWith(".ts"));
  for (const path of paths.sort()) {
    const file = ts.createSourceFile(path, readFileSync(join(root, "lib", path), "utf8"), ts.ScriptTarget.Latest, true);
    const visit = (node) => {
      for (const { comment, tags = [] } of node.jsDoc ?? []) {
        const tag = (name) => tags.find(({ tagName }) => tagName.text === name)?.comment;
        if (!tag("example")) continue;
        const name = (node.name ?? node.declarationList.declarations[0].name).getText();
        const isStatic = node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword);
        const folder = /^(async|enumerator).constructors/.exec(path)?.[1];
        const Class = isStatic ? node.parent.name.text : { async: "AsyncEnumerator", enumerator: "Enumerator" }[folder];
        found.push({
          path: path.replaceAll("\\", "/"),
          owner: node.parent.name?.text,
          name: Class ? `${Class}.${name}` : name,
          text: comment.replaceAll("\n", " "),
          example: tag("example"),
          group: tag("group"),
        });
      }
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  return found;
}
