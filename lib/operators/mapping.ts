import { fault } from "../core/check.js";
import { isPlainArray, SKIP } from "../core/reader.js";
import { settings } from "../core/settings.js";
import { overflow } from "../values/overflow.js";
import { unpack } from "../core/yielded.js";
import type { Call } from "./call.js";
import { type Operator, sameSize } from "./operator.js";
import { orderFree, passAnswer, passValue, type Stage, type Advance, withBlock } from "./stage.js";
import { asked, code } from "./template.js";

export const map: Operator = {
  gives: "list",
  block: "later",
  size: sameSize,
  stages: (call) => orderFree(withBlock(call, passAnswer)),
  loop: {
    step: code`
      value = ${asked};
      next();`,
  },
};

function flatten(this: Stage, _: unknown, answer: unknown): unknown {
  if (isPlainArray(answer)) return answer;
  const nested = this.driver.nested(answer);
  return nested ? this.expand(nested) : [answer];
}

/** It has no template, since what it flattens may be a callback producer, which only a driver can run. */
export const flatMap: Operator = {
  gives: "list",
  block: "later",
  stages(call) {
    const stage = withBlock(call, flatten);
    stage.spreads = true;
    return stage;
  },
};

const passIfPresent: Advance = (_, answer) => (answer === false ? SKIP : (answer ?? SKIP));

export const filterMap: Operator = {
  gives: "list",
  block: "later",
  stages: (call) => orderFree(withBlock(call, passIfPresent)),
  loop: {
    step: code`
      value = ${asked};
      if (value != null && value !== false) next();`,
  },
};

export const tap: Operator = {
  gives: "sequence",
  block: "required",
  arity: "kept",
  size: sameSize,
  stages: (call) => orderFree(withBlock(call, passValue)),
  loop: {
    step: code`
      ${asked};
      next();`,
  },
};

/** The value of one `emit`. `held` is how many this call of the block has emitted, or -1 if it has returned. */
function emission({ name }: Call, held: number, list: unknown[]): unknown {
  if (held < 0)
    throw fault(TypeError, `${name}: emit was called after its block had returned; call it inside the block`);
  if (held >= settings.maxBuffer) throw overflow(name, settings.maxBuffer);
  return unpack(list);
}

export const transform: Operator = {
  gives: "sequence",
  block: "required",
  stages(call) {
    const block = call.block!;
    // What one call emits is passed on when it returns, so that a cursor can stop between any two values.
    // A block that steps its own cursor is called again before it returns, so there is a list for each call under way.
    const emitted: unknown[][] = [];
    const emit = (...list: unknown[]): void => {
      const values = emitted.at(-1);
      const value = emission(call, values?.length ?? -1, list);
      values!.push(value);
    };
    const stage = withBlock(call, () => {
      const values = emitted.pop()!;
      return values.length ? values : SKIP;
    });
    stage.spreads = true;
    stage.callBlock = (value) => {
      emitted.push([]);
      return block(emit, value, stage.index++);
    };
    return stage;
  },
  loop: {
    setUp: code`
      let $items = [], $count = -1;
      const $emit = (...$list) => {
        $items[$count] = ${emission}($call, $count, $list);
        $count++;
      };`,
    step: code`
      $count = 0;
      $block($emit, value, $index++);
      $held = $count;
      $count = -1;
      for (let $at = 0; $at < $held; $at++) {
        value = $items[$at];
        next();
      }
      reply = undefined;`,
  },
};
