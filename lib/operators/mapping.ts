import { fault } from "../core/check.js";
import { isPlainArray, SKIP } from "../core/reader.js";
import { settings } from "../core/settings.js";
import { overflow } from "../values/overflow.js";
import { unpack } from "../core/yielded.js";
import { type Operator, sameSize } from "./operator.js";
import { orderFree, passAnswer, passValue, type Stage, type Advance, viaStage, withBlock } from "./stage.js";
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

export const transform: Operator = {
  gives: "sequence",
  block: "required",
  stages(call) {
    const block = call.block!;
    // What one call emits is passed on when it returns, so that a cursor can stop between any two values.
    let emitted: unknown[] | typeof SKIP = SKIP;
    let running = 0;
    const emit = (...list: unknown[]): void => {
      if (running === 0)
        throw fault(TypeError, `${call.name}: emit was called after its block had returned; call it inside the block`);
      const value = unpack(list);
      if (emitted === SKIP) emitted = [value];
      else if (emitted.push(value) > settings.maxBuffer) throw overflow(call.name, settings.maxBuffer);
    };
    // A block that steps its own cursor is called again before it returns.
    const interrupted: (unknown[] | typeof SKIP)[] = [];
    const stage = withBlock(call, () => {
      const outputs = emitted;
      emitted = --running > 0 ? interrupted.pop()! : SKIP;
      return outputs;
    });
    stage.spreads = true;
    stage.callBlock = (value) => {
      if (running++ > 0) interrupted.push(emitted);
      emitted = SKIP;
      return block(emit, value, stage.index++);
    };
    return stage;
  },
  loop: viaStage,
};
