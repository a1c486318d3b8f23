// Lays the engine's declarations out with like beside like, which compresses better.
import ts from "typescript";
import { isVariable, mentionsIn, nameOf } from "./mentions.js";

/** Any order is safe: a declaration still follows all that it needs. One that is left out stays after its neighbour. */
const ORDER =
  `memoOf methodFor install keepAnswer replyWithAnswer pipe replay returned keepAndStop pairWithIndex callWithMemo
  passUntilFalse flatten collect addToHalf enterLink memoOrRefusal keyedResult replacement isBlockAmongSources split
  Flow Rounds BoundInvocation isList isMissing Combination ViewRecipe Branch Rest BigIntReader Ticks rangeOf Reversed
  MethodCall alias Memo replaceAll memberOf standIn openOwned recipeFor variantOf isSet isMap adopt openAll
  CallbackSource Producer isNumeric showAll show isDate isRegExp isBareArray precedes Lockstep MODES generate Stage
  Product checkFeed Merge fill BUFFERING syncRuntime nest withSize orderFree byValue classOf orUndefined constants
  passIfPresent trimmed isHotAfter hasOurs NO_ARGS checkOrder isSizedInAnyRealm oneShotCures replace operation count$1
  isClass matcher isInstance passIfTrue passAnswer extended checkList isNewPair limitAfter Contest folder addEntry
  entryTo DERIVE compare mergeSort code viewOf checkReplies refuseArguments equalTo mostHeld roomFor replacements
  endsInBlock ALONE checkCompares equalObjects sortTyped isOneRun asNumbers indexes arithmetic compareLeaves mixed
  orRefuse refuseTooMany lockstep runPlainly withBlock withoutBlock zipRecipe runFused newMap compareNested indexOf
  loopOverStages isCompound isForeign sharedClass awaitingBlock product produceArguments produceRecipe isSummable
  fastPath Chain checkComparator defers roundsOf checkCountOf isTooShort evaluate parse sorted grouping slicer keyIn
  ranking extreme keyed withArguments Links describePart failedReader collector perform hashOf declaresOneParameter
  checkKeys needsEnd needsRoom nextLimit firstLimit emission REPLACED serial complete equal isSameBuiltIn writeLoop
  checkOptionalCount valueOrBlock family asked collecting cuttingBefore ownRecipe concatenates given filter copyOf
  wantsNone take seeking quantifier all find first count toArray passIfFalse release eachSlice VACANT slicing
  spreading after overArray thresholds measured overNumbers overTwoArrays write stepping viaStage setUp folding
  allValues oneValue reading sortedRecipe lazyOver ZIP_OPTIONS passValue sameSize zipToList keepingOf recipesOf
  overReader branchesOf keepLeast keepGreatest overArrays Range NumberReader Sum flatMap map tap passingOn eachEntry
  minBy min each withObject betweenNeighbours grepping typeMatcher any sliceBefore forEach passThrough NATIVE SIZED
  overNative loopOver isSized inject withIndex grow forgetShapes tree BLOCK_WANTED SORTED_OPTIONS filterByBlock
  include zip select collectionOperators enumeratorOperators lazyOperators ARITHMETIC Enumerator Lazy`.split(/\s+/);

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
  const declarations = new Map();
  const ranks = new Map();
  let rank = -1;
  for (const statement of file.statements.filter(nameOf)) {
    for (const name of mentionsIn(nameOf(statement)).keys()) {
      declarations.set(name, statement);
      if (ORDER.includes(name)) rank = ORDER.indexOf(name);
    }
    ranks.set(statement, rank);
  }
  const placed = new Set(imports);
  const place = (statement) => {
    if (placed.has(statement)) return;
    needsOf(statement, declarations).forEach(place);
    placed.add(statement);
  };
  [...ranks.keys()].sort((a, b) => ranks.get(a) - ranks.get(b)).forEach(place);
  return ts.factory.updateSourceFile(file, [...new Set([...placed, ...file.statements])]);
};
