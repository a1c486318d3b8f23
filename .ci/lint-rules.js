// Two rules for lib/ that no ESLint plugin has. Both ask the TypeScript program.
import { basename } from "node:path";

/** import-x/no-cycle passes over `import type`, but a reader has to follow those too. */
const noCycle = {
  meta: { messages: { cycle: "This import leads back here: {{route}}" } },
  create(context) {
    const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();
    const here = esTreeNodeToTSNodeMap.get(context.sourceCode.ast);
    const importedBy = ({ moduleSpecifier }) =>
      moduleSpecifier && checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration?.getSourceFile();

    function routeBack(file, seen) {
      if (file === here) return [here];
      if (!file || file.isDeclarationFile || seen.has(file)) return undefined;
      seen.add(file);
      for (const statement of file.statements) {
        const rest = routeBack(importedBy(statement), seen);
        if (rest) return [file, ...rest];
      }
    }

    return {
      "ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration[source]"(node) {
        const files = routeBack(importedBy(esTreeNodeToTSNodeMap.get(node)), new Set());
        const route = files?.map(({ fileName }) => basename(fileName)).join(" > ");
        if (route) context.report({ node, messageId: "cycle", data: { route } });
      },
    };
  },
};

/** Babel's loose mode turns `[...set]` into `[set]` and `[first] = set` into `set[0]`, without a word. */
const spreadArraysOnly = {
  meta: { messages: { iterable: "Babel's loose mode takes this {{type}} for an array; use Array.from" } },
  create(context) {
    const services = context.sourceCode.parserServices;
    const checker = services.program.getTypeChecker();
    const isArray = (type) => (type.isUnion() ? type.types.every(isArray) : checker.isArrayLikeType(type));

    function check(node) {
      const type = services.getTypeAtLocation(node);
      if (isArray(checker.getBaseConstraintOfType(type) ?? type)) return;
      context.report({ node, messageId: "iterable", data: { type: checker.typeToString(type) } });
    }

    return {
      ":not(ObjectExpression) > SpreadElement": ({ argument }) => check(argument),
      ArrayPattern: (node) => check(node.parent.type === "AssignmentExpression" ? node.parent.right : node),
    };
  },
};

export default { rules: { "no-cycle": noCycle, "spread-arrays-only": spreadArraysOnly } };
