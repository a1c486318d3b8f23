// Lays the engine's declarations out with like beside like, which compresses better.
import ts from "typescript";
import { isVariable, mentionsIn, nameOf } from "./mentions.js";

/** Any order is safe: a declaration still follows all that it needs. One that is left out comes last. */
const ORDER =
  `install flatten pipe passUntilFalse replyWithAnswer keepAndStop collect pairWithIndex callWithMemo replacement
  returned memoOf keyedResult memoOrRefusal linkWith keepAnswer addToHalf enterLink replay methodFor LazyLink Stage
  checkKeys split isBlockAmongSources Combination ViewRecipe Branch DERIVE ALONE alias Memo Flow MethodCall
  describePart Rest loopOver recipeFor CallbackSource Producer nest ARITHMETIC BoundInvocation isCompound isNumeric
  compare showAll show recipesOf memberOf adopt failedReader replaceAll copyOf isRegExp isMissing declaresOneParameter
  entryTo isSet precedes openAll passIfTrue kindOf Links hasOurs replace NO_ARGS equal SOURCE BUFFERING matcher
  fastPath isDate isBareArray extended Lockstep passValue mostHeld byValue refuseArguments checkFeed orUndefined
  runOnLinks count$1 produceRecipe Chain asNumbers sortTyped typeMatcher checkCompares hashOf Product viewOf isMap
  withSize siteOf withArguments toLazy isSized runPlainly isSummable oneShotCures checkOrder keyIn trimmed arithmetic
  Sum equalObjects isOneRun compareNested compareLeaves linkable mixed mergeSort code orRefuse indexes Merge sameSize
  roomFor rangeOf lockstep newMap isClass product MODES REPLACED produceArguments ZIP_OPTIONS complete TRAIL
  isInstance isForeign isNewPair standIn withBlock withoutBlock openOwned fill forgetShapes syncRuntime loopOverLinks
  nextLimit Reversed firstLimit parse variantOf checkReplies needsEnd concatenates isSameBuiltIn NATIVE_ITERATORS
  generate folder ownRecipe checkOptionalCount passAnswer isHotAfter valueOrBlock needsRoom orderFree blank tree
  awaitingBlock after checkList runFused loopOverStages indexOf evaluate sourceUnder roundsOf checkComparator
  refuseTooMany equalTo constants asked limitAfter setUp given operation endsInBlock reading collector overArray
  addEntry writeLoop grouping methodOf addStep ranking replacements collecting BEFORE folding family branchesOf
  thresholds filter wantsNone checkCountOf take defers seeking quantifier all find toArray first count stepping
  isSizedInAnyRealm isList keyed spreading BLOCK viaStage zipRecipe SORTED_OPTIONS sortedRecipe overFractions perform
  filterByBlock select keepingOf allValues map endingIn tap DESCENDING passingOn release eachSlice eachEntry inject
  slicing each withIndex classOf forEach withObject passThrough overReader zipToList oneValue serial zip BLOCK_WANTED
  extreme betweenNeighbours grepping sharedClass emission keepLeast slicer write Range grow VACANT readNumbers
  readBigInts keepGreatest Contest cuttingBefore measured isTooShort flatMap sorted min minBy passIfFalse sliceBefore
  any include collectionOperators enumeratorOperators lazyOperators passIfPresent overTwoArrays overArrays overNative
  overNumbers Enumerator Lazy`.split(/\s+/);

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
