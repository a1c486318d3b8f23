// Lays the engine's declarations out with like beside like, which compresses better.
import ts from "typescript";
import { isVariable, mentionsIn, nameOf } from "./mentions.js";

/** Any order is safe: a declaration still follows all that it needs. One that is left out comes last. */
const ORDER =
  `memoOrRefusal keyedResult memoOf keepAnswer methodFor install returned passUntilFalse keepAndStop collect addToHalf
  replyWithAnswer enterLink pairWithIndex callWithMemo pipe linkWith replay flatten replacement LazyLink Stage
  replacements constants Combination ViewRecipe NO_ARGS Rest serial Branch Memo recipesOf extended isSizedInAnyRealm
  split Flow alias Reversed replaceAll MethodCall BoundInvocation checkKeys recipeFor withArguments CallbackSource
  Producer BUFFERING hashOf measured memberOf toLazy ALONE copyOf entryTo NATIVE_ITERATORS loopOver isSized
  isBlockAmongSources declaresOneParameter isMissing isList isNumeric failedReader oneShotCures checkFeed compare
  endsInBlock kindOf after ARITHMETIC replace hasOurs describePart isMap adopt byValue isBareArray isRegExp isDate
  openAll Links rangeOf produceRecipe nest refuseArguments standIn runPlainly BEFORE BLOCK_WANTED DERIVE siteOf Chain
  isClass isInstance showAll show matcher roomFor asNumbers sortTyped Lockstep Product viewOf withSize variantOf
  isNewPair precedes arithmetic equalObjects compareNested indexes BLOCK SOURCE checkOrder checkCompares compareLeaves
  mixed orRefuse complete Merge isOneRun mergeSort lockstep code generate fill syncRuntime REPLACED isSet Sum blank
  indexOf forgetShapes linkable grow openOwned product produceArguments firstLimit keyIn loopOverLinks loopOverStages
  runFused folder checkOptionalCount parse isCompound isSummable concatenates checkReplies wantsNone isForeign
  sharedClass isSameBuiltIn passValue roundsOf limitAfter equalTo mostHeld refuseTooMany checkCountOf checkComparator
  addEntry typeMatcher trimmed equal nextLimit asked addStep overArray writeLoop passIfTrue passIfFalse passAnswer
  awaitingBlock withBlock passIfPresent extreme collector ranking needsEnd needsRoom checkList defers slicing folding
  orUndefined orderFree withoutBlock collecting filter take toArray family branchesOf keyed seeking valueOrBlock
  quantifier all any find inject operation ZIP_OPTIONS zipRecipe overReader sortedRecipe first count stepping reading
  spreading viaStage setUp perform newMap classOf fastPath thresholds isHotAfter write readBigInts keepingOf given
  cuttingBefore allValues oneValue SORTED_OPTIONS slicer grouping sameSize evaluate zipToList release eachSlice sorted
  Contest flatMap filterByBlock select map tap passingOn eachEntry count$1 tree passThrough forEach each withObject
  withIndex Range readNumbers keepGreatest keepLeast betweenNeighbours grepping ownRecipe emission isTooShort minBy
  min sliceBefore include zip collectionOperators enumeratorOperators lazyOperators overFractions overArrays
  overNative overTwoArrays overNumbers MODES TRAIL Enumerator Lazy`.split(/\s+/);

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
