// Lays methods, and the fields of operators, out with like beside like, which compresses better.
import ts from "typescript";

const { factory } = ts;

/** Any order is safe. A member that is left out stays where it is. */
const ORDER =
  `gives checkSource onArray restart quickStep consume keyOf look returnsNothing order block skipsLoop takesAnyValue
  predicate prepare most withBlock least stages preparesBlock stops takesSources own shutDown readInside pull borrow
  finish isOver handOver takeFeed offer checkRoom discard storedOrEnd outcome opensUp sizeBy suppliesBlock replies
  forget leaveShortCut takeStored end keep stored keepOnly covers openRoot split whenIdle sizeless loop size step
  flush result setUp start run prependOne close accept unusual failWith surrender runDeferred giveUp leave nested
  takeReply nextOutput prepend closeEach carry over hasSize nestArguments sweep drive call open move parts plan
  sourceIn measure awaitingBlock withArguments invoke unwind getIterator describe readerFor holdKeys sort askForLoop
  pushFrom answerFor hold advance expand stop arity interrupt nextToFlush pause enter drainTo play playLater`.split(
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
