import { checkLimit, refuseNumber } from "../core/check.js";
import { ArrayReader, END, idleReader, readKey, SKIP } from "../core/reader.js";
import { collecting, collector } from "./collecting.js";
import { wantsNone } from "./filtering.js";
import type { Call } from "./call.js";
import { tap } from "./mapping.js";
import { complete, type Operator, sameSize } from "./operator.js";
import { needsRoom, orderFree, passValue, type Stage, withBlock, withoutBlock } from "./stage.js";
import { asked, code, type Template } from "./template.js";

function takeOffset(call: Call): void {
  const [offset = 0] = call.args;
  if (!Number.isInteger(offset)) refuseNumber(call.name, "an integer offset or a block", offset);
  call.firstIndex = (offset as number) || 0;
}

function pairWithIndex(this: Stage, value: unknown): unknown {
  return [value, this.index++];
}

function replyWithAnswer(this: Stage, _: unknown, answer: unknown): typeof SKIP {
  this.driver.reply = answer;
  return SKIP;
}

/** Sends each of the block's results back to the source, and gives the source's own result. */
export const each: Operator = {
  gives: "value",
  block: "required",
  suppliesBlock: true,
  replies: true,
  stages: (call) => withBlock(call, replyWithAnswer),
  loop: { step: code`reply = ${asked};` },
};

export function returned(this: Stage): unknown {
  return this.call.returns?.[0];
}

/** It is also the last step of a `visits` method that has a block. */
export const forEach: Operator = complete({
  gives: "value",
  block: "required",
  stages: (call) => withBlock(call, passValue, returned),
  loop: { step: code`${asked};`, result: code`$call.returns?.[0]` },
});

export const withIndex: Operator = {
  gives: "visits",
  block: "optional",
  most: 1,
  arity: 2,
  prepare: takeOffset,
  size: sameSize,
  withBlock: each,
  stages: (call) => withoutBlock(call, pairWithIndex),
  loop: {
    step: code`
      value = [value, $offset + $index++];
      next();`,
  },
};

export const eachWithIndex: Operator = { ...withIndex, most: 0 };

/** On a Lazy, as in Ruby, the block is deferred too, and the values pass on unchanged. */
export const lazyWithIndex: Operator = { ...withIndex, withBlock: tap };

export const withObject: Operator = {
  gives: "visits",
  block: "optional",
  least: 1,
  arity: 2,
  size: sameSize,
  withBlock: {
    gives: "value",
    takesAnyValue: "beforeBlock",
    replies: true,
    stages(call) {
      const block = call.block!;
      const memo = call.args[0];
      const stage = withBlock(call, replyWithAnswer, () => memo);
      stage.callBlock = (value) => block(value, memo);
      return stage;
    },
    loop: {
      setUp: code`const $memo = $call.args[0];`,
      step: code`reply = $block(value, $memo);`,
      result: code`$memo`,
    },
  },
  stages(call) {
    const stage = orderFree(withoutBlock(call, (value) => [value, call.args[0]]));
    stage.result = () => call.args[0];
    return stage;
  },
};

export const passingOn: Template = { step: code`next();` };

export const eachEntry: Operator = {
  gives: "visits",
  block: "optional",
  size: sameSize,
  stages: (call) => orderFree(withoutBlock(call, passValue)),
  loop: passingOn,
};

export const reverseEach: Operator = {
  ...eachEntry,
  stages(call) {
    needsRoom(call);
    const stage = collector(call);
    stage.result = undefined;
    stage.flush = () => stage.expand(new ArrayReader((stage.memo as unknown[]).reverse()));
    return stage;
  },
  loop: {
    setUp: collecting.setUp,
    step: collecting.step,
    flush: code`
    while ($held > 0) {
      value = $items[--$held];
      next();
    }`,
  },
  skipsLoop: needsRoom,
};

function roundsOf({ name, args: [rounds = Infinity] }: Call): number {
  return checkLimit(name, rounds);
}

export const cycle: Operator = {
  gives: "visits",
  block: "optional",
  most: 1,
  returnsNothing: true,
  prepare: roundsOf,
  size: (size, call) => size && roundsOf(call) && size * roundsOf(call),
  stages(call) {
    let rounds = roundsOf(call);
    // Not a literal, which would hold whole numbers as floats once any run had saved a fraction.
    const saved = Array.of<unknown>();
    let at = 0;
    const again = (): unknown => {
      if (at === saved.length) {
        at = 0;
        rounds--;
      }
      return rounds > 1 ? readKey(saved, at++) : END;
    };
    const stage: Stage = withoutBlock(call, (value) => {
      if (rounds > 1) stage.hold(saved.push(value));
      return value;
    });
    stage.flush = () => (saved.length ? stage.expand(idleReader(again)) : SKIP);
    stage.isStopped = rounds === 0;
    return stage;
  },
  loop: {
    setUp: code`${collecting.setUp} let $left = ${roundsOf}($call);`,
    step: code`
    if ($left > 1) { ${collecting.step} }
    next();`,
    flush: code`
    while ($held > 0 && --$left > 0) {
      for (let $at = 0; $at < $held; $at++) {
        value = $items[$at];
        next();
      }
    }`,
  },
  skipsLoop: wantsNone,
};
