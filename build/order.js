// Lays the engine's declarations out with like beside like, which compresses better.
import ts from "typescript";
import { isVariable, mentionsIn, nameOf } from "./mentions.js";

/** Any order is safe: a declaration still follows all that it needs. One that is left out comes last. */
const ORDER =
  `keyedResult memoOf memoOrRefusal install keepAnswer passUntilFalse returned keepAndStop replyWithAnswer collect
  addToHalf replay methodFor pipe enterLink flatten pairWithIndex linkWith replacement callWithMemo Combination
  ViewRecipe complete isBlockAmongSources Rest serial BLOCK_WANTED count$1 Branch Memo split isSizedInAnyRealm Stage
  Flow indexes BoundInvocation LazyLink replaceAll checkKeys recipeFor withArguments CallbackSource MethodCall
  Producer oneShotCures copyOf declaresOneParameter endsInBlock VACANT constants openOwned linkable DESCENDING
  passIfPresent NO_ARGS ALONE BEFORE TRAIL SOURCE DERIVE checkList replace after BLOCK isCompound loopOver
  describePart passIfTrue isNumeric asNumbers show isSummable concatenates isRegExp isMap isDate isSized failedReader
  toLazy adopt byValue memberOf standIn isNewPair recipesOf extended checkFeed nest refuseArguments wantsNone siteOf
  Links showAll openAll isSet isBareArray withSize passValue sameSize alias fill hasOurs Chain Lockstep ARITHMETIC
  Product mostHeld rangeOf produceRecipe hashOf isClass isInstance matcher arithmetic compare checkCompares
  equalObjects compareNested compareLeaves mixed precedes Merge REPLACED BUFFERING runFused lockstep generate
  ownRecipe loopOverLinks viewOf loopOverStages orRefuse syncRuntime refuseTooMany indexOf MODES sortTyped isOneRun
  nextLimit firstLimit orUndefined product produceArguments parse addStep checkReplies evaluate checkCountOf
  checkComparator keyIn limitAfter defers equalTo checkOptionalCount addEntry writeLoop isList entryTo isMissing
  roomFor equal isForeign sharedClass isSameBuiltIn trimmed passIfFalse typeMatcher Sum sortedRecipe sorted grouping
  replacements code mergeSort runPlainly withBlock awaitingBlock family collector needsEnd needsRoom grow forgetShapes
  tree isHotAfter fastPath thresholds valueOrBlock filter filterByBlock folding cuttingBefore passAnswer withoutBlock
  orderFree asked collecting take seeking quantifier all any find toArray first saving count release eachSlice slicing
  slicer given inject operation branchesOf newMap perform spreading stepping viaStage allValues setUp oneValue reading
  overReader Reversed Contest zipToList ZIP_OPTIONS each forEach passingOn tap eachEntry map select NATIVE_ITERATORS
  grepping withObject betweenNeighbours classOf zip zipRecipe sliceBefore keyed withIndex checkOrder passThrough Range
  readNumbers readBigInts measured emission ranking keepingOf SORTED_OPTIONS keepGreatest keepLeast isTooShort
  roundsOf include write folder variantOf extreme minBy min flatMap collectionOperators enumeratorOperators
  lazyOperators overArray overTwoArrays overArrays overNumbers overNative Enumerator Lazy`.split(/\s+/);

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
