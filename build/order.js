// Lays the engine's declarations out with like beside like, which compresses better.
import ts from "typescript";
import { isVariable, mentionsIn, nameOf } from "./mentions.js";

/** Any order is safe: a declaration still follows all that it needs. One that is left out comes last. */
const ORDER =
  `keyedResult memoOf callWithMemo memoOrRefusal collect replacement methodFor install addToHalf pipe keepAndStop
  enterLink pairWithIndex keepAnswer replyWithAnswer flatten passUntilFalse returned linkWith replay openOwned
  complete ViewRecipe Rest Branch indexes Memo blank LazyLink isSizedInAnyRealm Stage Rounds split sharedClass Flow
  MethodCall memberOf standIn variantOf checkOptionalCount folder Reversed keyIn CallbackSource BUFFERING Producer
  BoundInvocation ALONE oneShotCures Ticks BigIntReader isList after equal isCompound isNumeric isClass checkKeys
  isBlockAmongSources copyOf replacements count$1 loopOver isDate describePart isRegExp isMap runPlainly trimmed
  equalObjects sortTyped asNumbers recipesOf checkCompares extended checkFeed endsInBlock replaceAll nest grow SOURCE
  TRAIL withSize hashOf declaresOneParameter rangeOf matcher show showAll adopt isSummable orderFree byValue classOf
  entryTo withArguments Links recipeFor withBlock withoutBlock alias fill precedes collector refuseArguments linkable
  constants Combination isSet ARITHMETIC Product Lockstep isBareArray produceRecipe replace isInstance compareNested
  Chain checkList runFused loopOverLinks limitAfter loopOverStages Merge lockstep ranking awaitingBlock extreme
  isForeign isSameBuiltIn compare code viewOf passIfFalse arithmetic compareLeaves needsEnd needsRoom mixed REPLACED
  orUndefined orRefuse hasOurs perform evaluate syncRuntime generate product produceArguments failedReader isSized
  mostHeld refuseTooMany measured nextLimit firstLimit equalTo toLazy isNewPair parse addStep checkReplies addEntry
  isOneRun mergeSort writeLoop Sum indexOf newMap concatenates sorted grouping Contest passIfPresent slicer passAnswer
  roundsOf checkCountOf emission checkComparator defers given wantsNone passIfTrue asked collecting filter take
  toArray keyed isMissing seeking valueOrBlock quantifier all any find first passValue roomFor sameSize count
  spreading stepping viaStage release eachSlice forEach sortedRecipe slicing folding inject operation NO_ARGS setUp
  reading allValues oneValue zipToList ZIP_OPTIONS overArray overTwoArrays overNumbers overArrays openAll overReader
  ownRecipe zipRecipe keepingOf family filterByBlock isTooShort branchesOf checkOrder keepGreatest keepLeast minBy
  Range NumberReader write passingOn each flatMap tap select map fastPath isHotAfter thresholds eachEntry withObject
  withIndex tree forgetShapes passThrough cuttingBefore sliceBefore betweenNeighbours grepping typeMatcher include
  VACANT min zip collectionOperators enumeratorOperators serial SORTED_OPTIONS NATIVE BLOCK BLOCK_WANTED BEFORE SIZED
  overNative MODES lazyOperators DERIVE Enumerator Lazy`.split(/\s+/);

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
