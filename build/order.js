// Lays the engine's declarations out with like beside like, which compresses better.
import ts from "typescript";
import { isVariable, mentionsIn, nameOf } from "./mentions.js";

/** Any order is safe: a declaration still follows all that it needs. One that is left out comes last. */
const ORDER =
  `methodFor install replyWithAnswer passUntilFalse keepAndStop addToHalf collect callWithMemo replacement memoOf
  keyedResult memoOrRefusal keepAnswer returned pairWithIndex linkWith enterLink flatten replay pipe Stage checkKeys
  alias isBlockAmongSources LazyLink Combination passValue ViewRecipe Rest Branch Memo after split recipeFor count$1
  Flow nextLimit indexes MethodCall CallbackSource Producer recipesOf nest BUFFERING hashOf copyOf BoundInvocation
  compare sameSize openOwned extended replaceAll declaresOneParameter needsEnd checkFeed loopOver passIfTrue
  oneShotCures runOnLinks describePart precedes kindOf isSet checkOrder equal checkCompares asNumbers show openAll
  isDate isRegExp isSummable isMap adopt byValue Reversed refuseArguments withArguments orUndefined isMissing
  passAnswer entryTo failedReader rangeOf memberOf Links isCompound siteOf runPlainly Chain sortTyped isBareArray
  typeMatcher toLazy withSize showAll ARITHMETIC limitAfter replace matcher produceRecipe Lockstep Product viewOf
  SOURCE ALONE Sum firstLimit equalObjects compareNested trimmed isSized arithmetic compareLeaves mixed BEFORE
  orRefuse isOneRun mergeSort roomFor Merge mostHeld lockstep fill indexOf isClass TRAIL REPLACED needsRoom isInstance
  refuseTooMany isForeign isSameBuiltIn NATIVE_ITERATORS generate syncRuntime product produceArguments complete
  evaluate forgetShapes loopOverLinks orderFree blank tree checkOptionalCount NO_ARGS DERIVE folder variantOf
  isNewPair grow parse addStep checkReplies constants isList loopOverStages valueOrBlock withBlock replacements
  awaitingBlock endsInBlock code asked withoutBlock checkList reading runFused keyIn addEntry ownRecipe sourceUnder
  overArray writeLoop ranking collector operation folding family branchesOf overFractions thresholds roundsOf hasOurs
  collecting equalTo checkCountOf wantsNone filter take toArray seeking quantifier all find sortedRecipe fastPath
  checkComparator filterByBlock isHotAfter DESCENDING stepping defers standIn first count spreading keyed ZIP_OPTIONS
  zipRecipe perform zipToList select SORTED_OPTIONS keepingOf newMap release eachSlice overReader given viaStage
  slicing BLOCK_WANTED map tap forEach passingOn eachEntry setUp allValues oneValue slicer BLOCK MODES grouping
  emission inject each withIndex classOf linkable passIfFalse cuttingBefore passThrough write Range withObject
  passIfPresent readNumbers sharedClass isNumeric keepLeast betweenNeighbours grepping VACANT Contest extreme
  keepGreatest sliceBefore sorted measured any concatenates include minBy isTooShort min flatMap zip
  collectionOperators enumeratorOperators lazyOperators serial readBigInts overTwoArrays overNumbers isSizedInAnyRealm
  overArrays overNative Enumerator Lazy`.split(/\s+/);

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
