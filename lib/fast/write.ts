import { BEFORE, BLOCK } from "../operators/link.js";
import { type Operator, type Run, sameSize, type Step } from "../operators/operator.js";
import { passValue } from "../operators/stage.js";
import { code, overArray, type SourceTemplate } from "../operators/template.js";
import { passingOn } from "../operators/visiting.js";
import { fill, generate } from "./generate.js";

// A loop that makes a whole run from the operators' templates. It reads the blocks off the chain and keeps its state in
// local variables, so a run allocates no flow.

/** A longer step would use up V8's allowance for inlining, if it were repeated. */
const MOST_REPEATED = 250;

const given = (block: string, offset?: number): string =>
  code`let $call = call, $block = ${block}, $offset = ${offset ? code`call.firstIndex` : "0"}, $index = 0, $held = 0, $limit = 0;`;

/** `overLinks`: the steps before the last will be links. `isOwn`: it serves one call site, or one kind of array. */
export function writeLoop(
  call: Step,
  ending: Operator | undefined,
  source: SourceTemplate,
  overLinks: boolean,
  isOwn?: boolean,
): Run | undefined {
  // Steps are numbered from the last, which is how the chain leads to them.
  const operators = ending ? [ending] : [];
  // Its block is a parameter, so that V8 can inline that wherever it inlines the loop.
  let head = code`let value, reply, result; ${ending ? fill(given(code`block`), 0) : ""}`;
  for (let step: Step | undefined = call; step; step = step.inner) {
    const ownBlock = step === call ? code`block` : overLinks ? code`call[${BLOCK}]` : code`call.block`;
    head += fill(given(step.block ? ownBlock : code`${passValue}`, step.firstIndex), operators.push(step.operator) - 1);
    head += overLinks && step !== call ? code`call = call[${BEFORE}];` : code`call = call.inner;`;
  }
  const from = (at: number, piece = operators[at]?.loop!.step): string =>
    at < 0 ? "" : fill(piece, at, from(at - 1), `${fill(source.close)}break stop${at};`);
  let first = operators.length - 1;
  // A step that only passes values on needs no code, and the next one then has the source's index.
  while (operators[first].loop === passingOn) first--;
  let round = from(first);
  if (source === overArray) {
    // Told that the first step's index is the array's, V8 keeps one counter.
    round = fill(code`{$index =`, first) + fill(code`$at; next(); }`, "", round);
    if (isOwn && !call.inner && round.length < MOST_REPEATED)
      round += (fill(code`if (++$at >= $items.length) break; value = $items[$at];`) + round).repeat(3);
  }
  let body = fill(source.step, "", round);
  let value = code`result`;
  for (let at = operators.length; at--;) {
    const { loop, size } = operators[at];
    const { setUp, flush, result } = loop!;
    head += fill(setUp, at) + (size === sameSize ? "" : code`size = 0;`);
    // A step that stops jumps past its own flush and those before it.
    body = `stop${at}:{${body}${from(at, flush ?? "")}}`;
    if (result) value = fill(result, at);
  }
  return generate(code`call, source, size, block`, `${head}${fill(source.setUp)}${body}return ${value}`);
}
