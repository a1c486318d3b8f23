// Lays the engine's declarations out with like beside like, which compresses better.
import ts from "typescript";
import { isVariable, mentionsIn, nameOf } from "./mentions.js";

/** Any order is safe: a declaration still follows all that it needs. One that is left out comes last. */
const ORDER =
  `memoOf flatten passUntilFalse install memoOrRefusal keyedResult keepAndStop addToHalf replyWithAnswer collect
  returned enterLink pairWithIndex callWithMemo replacement linkWith keepAnswer pipe replay methodFor keyIn
  isBlockAmongSources LazyLink Stage Combination ViewRecipe split DERIVE Branch alias Memo Flow MethodCall checkKeys
  Rest loopOver recipeFor nest CallbackSource Producer passIfTrue NO_ARGS BoundInvocation isCompound describePart
  isNumeric compare showAll show recipesOf memberOf isSet adopt replaceAll isRegExp copyOf isDate isMissing
  declaresOneParameter ARITHMETIC entryTo failedReader precedes openAll Links kindOf equal isBareArray replace matcher
  SOURCE BUFFERING Lockstep byValue extended BLOCK ALONE refuseArguments checkFeed orUndefined runOnLinks count$1
  produceRecipe Chain asNumbers sortTyped passValue isMap typeMatcher mostHeld toLazy isSized checkCompares Product
  siteOf hasOurs viewOf withArguments runPlainly arithmetic oneShotCures fastPath Sum withSize withBlock hashOf
  linkable isSummable equalObjects isOneRun trimmed checkOrder compareNested compareLeaves mixed orRefuse rangeOf
  mergeSort indexes constants Merge sameSize roomFor lockstep code isClass MODES product REPLACED ZIP_OPTIONS newMap
  produceArguments complete TRAIL isInstance isForeign openOwned variantOf fill syncRuntime forgetShapes loopOverLinks
  nextLimit isNewPair standIn Reversed firstLimit parse checkReplies needsEnd isSameBuiltIn NATIVE_ITERATORS generate
  folder ownRecipe isHotAfter checkOptionalCount needsRoom orderFree blank awaitingBlock passAnswer withoutBlock after
  tree checkList runFused loopOverStages indexOf evaluate refuseTooMany equalTo sourceUnder checkComparator limitAfter
  asked setUp given operation endsInBlock reading collector overArray addEntry writeLoop methodOf addStep grouping
  ranking replacements collecting folding family branchesOf concatenates thresholds filter wantsNone checkCountOf take
  defers isSizedInAnyRealm stepping toArray valueOrBlock seeking quantifier all find first count spreading viaStage
  keyed zipRecipe perform SORTED_OPTIONS keepingOf overFractions sortedRecipe isList slicing endingIn filterByBlock
  select map tap passingOn release DESCENDING each eachSlice eachEntry allValues inject withIndex classOf forEach
  withObject passThrough overReader oneValue zipToList sharedClass BEFORE keepGreatest serial zip BLOCK_WANTED slicer
  betweenNeighbours grepping sorted emission write Range measured readNumbers Contest passIfFalse extreme flatMap grow
  keepLeast minBy cuttingBefore isTooShort min VACANT roundsOf sliceBefore any include readBigInts collectionOperators
  enumeratorOperators lazyOperators passIfPresent overTwoArrays overArrays overNative overNumbers Enumerator Lazy`.split(
    /\s+/,
  );

/** The statements that this one may use while the chunk loads: those that it names, and all that its calls can reach. */
function needsOf(statement, declarations) {
  const needed = new Set();
  const reached = new Set();
  const visit = (node, mayRun) => {
    if (ts.isFunctionLike(node) && !mayRun) return node.name && visit(node.name, false);
    const declaration = isVariable(node) && declarations.get(node.text);
    if (declaration) needed.add(declaration);
    if (declaration && mayRun && !reached.has(declaration)) {
      reached.add(declaration);
      visit(declaration, true);
    }
    const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
    ts.forEachChild(node, (child) => void visit(child, mayRun || isCall || child === node.tag));
  };
  visit(statement, false);
  // The source's order works, so nothing later is really needed.
  return [...needed].filter(({ pos }) => pos < statement.pos);
}

export const orderDeclarations = () => (file) => {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const declarations = new Map(
    file.statements
      .filter(nameOf)
      .flatMap((statement) => [...mentionsIn(nameOf(statement)).keys()].map((name) => [name, statement])),
  );
  const placed = new Set(imports);
  const place = (statement) => {
    if (placed.has(statement)) return;
    needsOf(statement, declarations).forEach(place);
    placed.add(statement);
  };
  [...ORDER.flatMap((name) => declarations.get(name) ?? []), ...declarations.values()].forEach(place);
  return ts.factory.updateSourceFile(file, [...new Set([...placed, ...file.statements])]);
};
