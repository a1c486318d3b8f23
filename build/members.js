// Lays methods, and the fields of operators, out with like beside like, which compresses better.
import ts from "typescript";

const { factory } = ts;

/** Any order is safe. A member that is left out stays where it is. */
const ORDER =
  `consume keyOf look keepOnly restart whenIdle replies returnsNothing gives checkSource onArray order block sizeless
  stops skipsLoop takesSources prepare predicate least most takesAnyValue withBlock stages borrow finish pull
  checkRoom handOver sort askForLoop isOver takeFeed offer discard storedOrEnd openRoot suppliesBlock preparesBlock
  covers split loop size step quickStep leaveShortCut forget takeStored end keep stored over awaitingBlock hasSize
  measure takeReply nested sizeBy drive opensUp open readerFor close closeEach getIterator accept parts unusual
  nextToFlush plan unwind sourceIn outcome nestArguments start run prepend call withArguments describe invoke failWith
  surrender runDeferred giveUp pushFrom prependOne sweep own move hold answerFor nextOutput carry shutDown leave
  expand stop holdKeys interrupt pause enter drainTo readInside play playLater flush setUp result arity advance`.split(
    /\s+/,
  );

const rankOf = ({ name }) => ORDER.indexOf(name?.text);

/** The members, with those that may move sorted among their own places. */
function sorted(members, mayMove) {
  const moves = (member, at) => rankOf(member) >= 0 && mayMove(member, at);
  const moving = members.filter(moves).sort((a, b) => rankOf(a) - rankOf(b));
  return members.map((member, at) => (moves(member, at) ? moving.shift() : member));
}

export function orderMembers(node, fileName) {
  if (ts.isClassDeclaration(node)) {
    const { modifiers, name, typeParameters, heritageClauses, members } = node;
    const ordered = sorted(members, ts.isFunctionLike);
    return factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, ordered);
  }
  if (!ts.isObjectLiteralExpression(node) || !/\boperators[\\/]/.test(fileName)) return node;
  // A field that passed a spread could win or lose where it did not.
  const lastSpread = node.properties.findLastIndex(ts.isSpreadAssignment);
  return factory.updateObjectLiteralExpression(
    node,
    sorted(node.properties, (_, at) => at > lastSpread),
  );
}
