// Bundles lib/ into a few chunks, since Node takes longer to find and link a hundred modules than to run them.
// Rollup leaves top-level `const` and `class` as they are, which V8 needs in order to fold them into the hot loops.
import { readFileSync } from "node:fs";
import { basename, dirname, posix, relative, resolve, sep } from "node:path";
import { transformSync } from "esbuild";
import ts from "typescript";

const ENTRIES = ["index", "async/index", "core/index", "facets/index", "fiber/index", "io/index"];
const WORKERS = ["fiber/producer", "fiber/supervisor"];

/** The chunk of each folder that several entries share. A user's bundler drops an unused chunk whole. */
const CHUNKS = {
  core: "core",
  values: "enumerator",
  operators: "enumerator",
  fast: "enumerator",
  engine: "enumerator",
  enumerator: "enumerator",
  trait: "trait",
};

/**
 * Properties that no user and no host ever sees, commonest first. They get short names, which no user's minifier could
 * give them. A spec checks that each is declared only in lib/.
 */
export const INTERNAL = `flags waiting arity state reader marks putBacks items pull recipe describe fed
  isOneShot oldest arities array origin kept consume show source open measure whenIdle discard finish
  offset deferred live stored step keep end make lend look plan position depth restart forget takeStored
  getIterator borrow offer runDeferred holder block toRecipe sourceIn handOver failWith isOver parts
  declaredSize storedOrEnd checkRoom readOne oneShotCures readInside unusual readerFor takeFeed
  accept isPass isReplayable surrender loop owner methodName gives interrupt checkFeed stages memo setUp
  most frame callBlock flush isStopped sources operator start hold stage driver waits stop least inner
  keepsSize onArray predicate prepare checkSource reply running hasChanged prepend withBlock expand order
  returns spreads awaits lastStopped owned other total bar own pause countdown drive interval isInterrupted
  isOrderFree pauses places sizeless takesSources toEnd wasOvertaken given stops withArguments carry
  fixedArity holdKeys preparesBlock producer resultStage takesAnyValue unflushed enter replies buckets
  checking drainTo outer receiver returnsNothing runtime shutDown early pending codes hash limit
  prependOne advance answerFor closeEach container leave nestArguments onlyChains opensUp suppliesBlock
  takeReply undecided earlyCount lost unwind play Position move over moved pushFrom isNew canStop
  closeAll comparator isStale losers nextToFlush openRoot outcome flow hasSize askForLoop awaitingBlock
  nested playLater guard invoke`.split(/\s+/);

// Names of the commonest letters compress best. A loop's template has an `id` of its own.
const LETTERS = [..."etrinsoalucdfhpmgyvbwkxjqzETRINSOALUCDFHPMGYVBWKXJQZ"];
const COMMON = [..."etsrniolucdfha"];
const PAIRS = COMMON.flatMap((second) => COMMON.slice(0, -1).map((first) => first + second));
const NAMES = [...LETTERS, ...PAIRS.filter((name) => name !== "id")];
const SHORT_NAMES = Object.fromEntries(INTERNAL.map((name, at) => [name, NAMES[at]]));
const IS_INTERNAL = new RegExp(`^(${INTERNAL.join("|")})$`);

const shortNames = {
  name: "short names",
  transform(text) {
    const { code, map } = transformSync(text, { mangleProps: IS_INTERNAL, mangleCache: SHORT_NAMES, sourcemap: true });
    return { code, map };
  },
};

const folderOf = (id) => relative("lib", id).split(sep)[0];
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
const CHOICE = /\b(gives|block|predicate|arity|takesAnyValue)$/;
const WORDS = "value optional later list sequence required visits block kept argument beforeBlock orBlock".split(" ");

function numberChoice(node) {
  if (!ts.isStringLiteral(node) || !WORDS.includes(node.text)) return node;
  const { name, left } = ts.isConditionalExpression(node.parent) ? node.parent.parent : node.parent;
  // From 3 up, since an arity may also be 2.
  return CHOICE.test((name ?? left)?.getText()) ? factory.createNumericLiteral(WORDS.indexOf(node.text) + 3) : node;
}

const isCodeTemplate = (node) => ts.isTaggedTemplateExpression(node) && node.tag.text === "code";

/** A build with no code generator never reads the loop templates. */
function emptyCodeTemplate(node) {
  if (!isCodeTemplate(node)) return node;
  return factory.updateTaggedTemplateExpression(
    node,
    node.tag,
    undefined,
    factory.createNoSubstitutionTemplateLiteral(""),
  );
}

const variables = [];

/** A template's own variables are `$e`, `$t` and so on. */
function shortVariable(name) {
  if (!variables.includes(name)) variables.push(name);
  return NAMES[variables.indexOf(name)];
}

/** No minifier looks inside a template, so the loop templates lose their layout here. */
function collapseCodeTemplate(node) {
  if (!isCodeTemplate(node)) return node;
  const collapse = (text) =>
    text
      .replace(/(?<=\.)\w+/g, (name) => (IS_INTERNAL.test(name) ? SHORT_NAMES[name] : name))
      .replace(/(?<=\$)\w+/g, shortVariable)
      .replace(/\bconst\b/g, "let")
      .replace(/\bundefined\b/g, "void 0")
      .replace(/\s+/g, " ")
      // A space stays between two words or two signs. What is interpolated may be either.
      .replace(/(?<=[^\w$+-]) | (?=[^\w$+-])|(?<=[+-]) (?=[\w$])|(?<=\w) (?=[+-])/g, "");
  const collapsed = ({ kind, text, rawText }) =>
    factory.createTemplateLiteralLikeNode(kind, collapse(text), collapse(rawText.replaceAll("\r", "")));
  const { head, templateSpans } = node.template;
  const template = head
    ? factory.createTemplateExpression(
        collapsed(head),
        templateSpans.map((span) => factory.updateTemplateSpan(span, span.expression, collapsed(span.literal))),
      )
    : collapsed(node.template);
  return factory.updateTaggedTemplateExpression(node, node.tag, undefined, template);
}

/** React Native's preset refuses `static {}`, which TypeScript also emits for a static field. */
function lowerStaticBlock(node) {
  if (!ts.isClassStaticBlockDeclaration(node)) return node;
  const name = factory.createUniquePrivateName("#static");
  const run = factory.createImmediatelyInvokedArrowFunction(node.body.statements);
  const modifiers = [factory.createModifier(ts.SyntaxKind.StaticKeyword)];
  return factory.createPropertyDeclaration(modifiers, name, undefined, undefined, run);
}

const sourceOf = (importer, path) => resolve(dirname(importer), path.replace(/\.js$/, ".ts"));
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

/** Top-level functions become constants, which V8 folds and which minify better. They are hoisted as before. */
function arrowFunctions(file) {
  if (!ts.isSourceFile(file)) return file;
  const converts = (node) => ts.isFunctionDeclaration(node) && !node.asteriskToken && !usesOwnCall(node);
  const toConstant = ({ modifiers = [], name, parameters, body }) => {
    const only = (kind) => modifiers.filter((modifier) => modifier.kind === kind);
    const async = only(ts.SyntaxKind.AsyncKeyword);
    const arrow = factory.createArrowFunction(async, undefined, parameters, undefined, undefined, body);
    const declaration = factory.createVariableDeclaration(name, undefined, undefined, arrow);
    return factory.createVariableStatement(
      only(ts.SyntaxKind.ExportKeyword),
      factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
    );
  };
  const { statements } = file;
  return factory.updateSourceFile(file, [
    ...statements.filter(converts).map(toConstant),
    ...statements.filter((node) => !converts(node)),
  ]);
}

const { options } = ts.convertCompilerOptionsFromJson(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config.compilerOptions,
  ".",
);

export function transpile(text, fileName, generatesCode) {
  const shrinkTemplate = generatesCode ? collapseCodeTemplate : emptyCodeTemplate;
  const { outputText, sourceMapText } = ts.transpileModule(text, {
    fileName,
    compilerOptions: { ...options, module: ts.ModuleKind.Preserve },
    transformers: {
      before: [inlineNumbers, transformer((node) => dropDocComment(numberChoice(shrinkTemplate(node))))],
      after: [transformer((node) => arrowFunctions(lowerStaticBlock(node)))],
    },
  });
  return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), map: sourceMapText };
}

const transpiled = new Map();

/** Files of their own in the main build, so that package.json's "browser" can put one in the other's place. */
const HEAPS = ["values/heap", "values/no-heap"];
/** What the heap guard imports. Inside the chunk that imports the guard, it would make a cycle. */
const BELOW_HEAP = resolve("lib/values/overflow.ts");

const typescript = (generatesCode) => ({
  name: "typescript",
  resolveId(path, importer) {
    if (!importer) return null;
    const id = sourceOf(importer, path);
    if (!generatesCode && id === resolve("lib/values/heap.ts")) return resolve("lib/values/no-heap.ts");
    return !generatesCode && id === resolve("lib/fast/index.ts") ? resolve("lib/fast/absent.ts") : id;
  },
  transform(text, id) {
    const key = `${generatesCode} ${id}`;
    if (!transpiled.has(key)) transpiled.set(key, transpile(text, id, generatesCode));
    return transpiled.get(key);
  },
});

const commonJs = {
  name: "commonjs",
  // Node itself loads a fiber's workers, even under Jest, so this build starts those of the ES build.
  resolveImportMeta(property, { chunkId }) {
    if (property !== "url") this.error(`import.meta.${property} has no CommonJS form`);
    const twin = posix.relative(posix.dirname(`cjs/${chunkId}`), chunkId);
    return `require("node:url").pathToFileURL(require("node:path").join(__dirname, "${twin}")).href`;
  },
  generateBundle() {
    const source = JSON.stringify({ type: "commonjs", sideEffects: false });
    this.emitFile({ type: "asset", fileName: "package.json", source });
  },
};

/** There is one set of declarations, in dist/cjs, so that a class has one type under `import` and `require`. */
const declarations = {
  name: "declarations",
  generateBundle() {
    for (const name of ENTRIES) {
      const source = `export * from "${name.includes("/") ? ".." : "."}/cjs/${name}.js";\n`;
      this.emitFile({ type: "asset", fileName: `${name}.d.ts`, source });
    }
  },
};

function build(dir, { format, generatesCode, inputs, plugins = [] }) {
  return {
    input: Object.fromEntries(inputs.map((name) => [name, `lib/${name}.ts`])),
    external: /^node:/,
    treeshake: false,
    plugins: [typescript(generatesCode), shortNames, ...plugins],
    output: {
      dir,
      format,
      esModule: true,
      generatedCode: { preset: "es2015", symbols: false },
      manualChunks: (id, { getModuleInfo }) =>
        folderOf(id) === "values" && (getModuleInfo(id).isEntry || id === BELOW_HEAP)
          ? basename(id, ".ts")
          : CHUNKS[folderOf(id)],
      // The fiber looks for its workers beside its own file.
      chunkFileNames: ({ moduleIds }) => `${folderOf(moduleIds[0]) === "fiber" ? "fiber" : "chunks"}/[name].js`,
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  };
}

const es = { format: "es", inputs: [...ENTRIES, ...WORKERS] };
const cjs = { format: "cjs", inputs: ENTRIES, plugins: [commonJs] };
const main = build("dist", {
  ...es,
  generatesCode: true,
  inputs: [...es.inputs, ...HEAPS, "internals"],
  plugins: [declarations],
});

/** `rollup -c --configQuick` makes only what Node and the specs load. */
export default ({ configQuick }) =>
  configQuick
    ? main
    : [
        main,
        build("dist/cjs", { ...cjs, generatesCode: true }),
        build("dist/edge", { ...es, generatesCode: false }),
        build("dist/native", { ...cjs, generatesCode: false }),
      ];
