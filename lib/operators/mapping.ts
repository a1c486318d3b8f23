import { settings, overflow } from "../core/settings.js";
import { ArraySource } from "../core/source.js";
import { unpack } from "../core/yielded.js";
import { type Operator, sameSize } from "./operator.js";
import { asking, SKIP } from "./stage.js";

export const map: Operator = {
  gives: "list",
  block: "later",
  size: sameSize,
  stages: (call) => asking(call, "map"),
};

export const flatMap: Operator = {
  gives: "list",
  block: "later",
  stages: (call) => asking(call, "flatten"),
};

export const filterMap: Operator = {
  gives: "list",
  block: "later",
  stages: (call) =>
    asking(call, (_, answer) => (answer === undefined || answer === null || answer === false ? SKIP : answer)),
};

export const tap: Operator = {
  gives: "sequence",
  block: "required",
  arity: "kept",
  size: sameSize,
  stages: (call) => asking(call, (value) => value),
};

export const transform: Operator = {
  gives: "sequence",
  block: "required",
  stages(call) {
    const block = call.block!;
    // What one call emits is passed on when it returns, so that a cursor can stop between any two values.
    let emitted: unknown[] | undefined;
    const emit = (...list: unknown[]): void => {
      if (!emitted)
        throw new TypeError(`${call.name}: emit was called after its block had returned; call it inside the block`);
      if (emitted.push(unpack(list)) > settings.maxBuffer) throw overflow(call.name, settings.maxBuffer);
    };
    const stage = asking(call, () => {
      const outputs = emitted!;
      emitted = undefined;
      return stage.expand(new ArraySource(outputs));
    });
    stage.expands = true;
    stage.ask = (value) => {
      emitted = [];
      return block(emit, value, stage.index++);
    };
    return stage;
  },
};
