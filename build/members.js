// Lays methods, and the fields of operators, out with like beside like, which compresses better.
import ts from "typescript";

const { factory } = ts;

/** Any order is safe. A member that is left out stays where it is. */
const ORDER =
  `predicate gives checkSource onArray block returnsNothing skipsLoop restart consume keyOf look whenIdle order
  takesAnyValue prepare most withBlock least stages stops preparesBlock takesSources suppliesBlock own shutDown borrow
  finish handOver takeFeed checkRoom readInside isOver pull discard storedOrEnd offer opensUp sizeBy split nextToFlush
  openRoot outcome start prependOne leaveShortCut forget takeStored end keep stored sizeless replies loop size step
  keepOnly flush result setUp quickStep close readerFor failWith accept unusual surrender runDeferred giveUp leave
  nested takeReply nextOutput prepend carry closeEach over nestArguments awaitingBlock call hasSize drive open parts
  unwind plan covers measure withArguments sourceIn getIterator describe invoke sweep run move sort pushFrom
  askForLoop answerFor holdKeys expand stop hold advance arity interrupt pause drainTo enter play playLater`.split(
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
