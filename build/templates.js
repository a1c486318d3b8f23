// What the build does to the `code` templates of generated loops.
import ts from "typescript";
import { NAMES, shortName } from "./names.js";

const { factory } = ts;

const isCodeTemplate = (node) => ts.isTaggedTemplateExpression(node) && node.tag.text === "code";

/** A build with no code generator never reads the loop templates. */
export function emptyCodeTemplate(node) {
  if (!isCodeTemplate(node)) return node;
  return factory.updateTaggedTemplateExpression(
    node,
    node.tag,
    undefined,
    factory.createNoSubstitutionTemplateLiteral(""),
  );
}

/** The variables that all of a loop's templates share, and the words that have shorter forms. */
const SHORT_WORDS = new Map([
  ...["value", "source", "call", "reply", "result", "size", "flow", "frame", "stage", "block", "key", "error"].map(
    (word, at) => [word, NAMES[at]],
  ),
  ["const", "let"],
  ["true", "!0"],
  ["false", "!1"],
  ["undefined", "void 0"],
]);

/** The variables that templates in several files use. */
const COMMON_VARIABLES = ["call", "held", "items", "stage", "at", "block", "index", "offset", "limit", "many"];
const variablesByFile = new WeakMap();

/** A template's own variables are `$e`, `$t` and so on. Each file's others start from the same letter. */
function shortVariable(file, name) {
  if (!variablesByFile.has(file)) variablesByFile.set(file, [...COMMON_VARIABLES]);
  const variables = variablesByFile.get(file);
  if (!variables.includes(name)) variables.push(name);
  return NAMES[variables.indexOf(name)];
}

/** No minifier looks inside a template, so the loop templates lose their layout here. */
export function collapseCodeTemplate(node) {
  if (!isCodeTemplate(node)) return node;
  const collapse = (text, isFirst) =>
    text
      // A piece that starts on a line of its own starts with a statement, which needs no space before it.
      .replace(isFirst ? /^\n\s*/ : /^/, "")
      .replaceAll("next();", "#")
      .replaceAll("stop();", "@")
      .replace(/(?<=\.)\w+/g, shortName)
      .replace(/(?<=\$)\w+/g, (name) => shortVariable(ts.getOriginalNode(node).getSourceFile(), name))
      .replace(/(?<![.$"\w])\w+/g, (word) => SHORT_WORDS.get(word) ?? word)
      .replace(/(?<=typeof \S+ [!=])==/g, "=")
      .replace(/\s+/g, " ")
      // A space stays between two words or two signs. What is interpolated may be either.
      .replace(/(?<=[^\w$+-]) | (?=[^\w$+-])|(?<=[+-]) (?=[\w$])|(?<=\w) (?=[+-])/g, "")
      .replaceAll(";}", "}");
  const collapsed = ({ kind, text, rawText }, isFirst) =>
    factory.createTemplateLiteralLikeNode(
      kind,
      collapse(text, isFirst),
      collapse(rawText.replaceAll("\r", ""), isFirst),
    );
  const { head, templateSpans } = node.template;
  const template = head
    ? factory.createTemplateExpression(
        collapsed(head, true),
        templateSpans.map((span) => factory.updateTemplateSpan(span, span.expression, collapsed(span.literal))),
      )
    : collapsed(node.template, true);
  return factory.updateTaggedTemplateExpression(node, node.tag, undefined, template);
}
