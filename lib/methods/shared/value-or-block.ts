import { type Callback, refuse } from "../../core/check.js";
import type { Takes } from "../../run/method.js";

/** For a method that takes a value or a predicate: the value becomes the predicate. */
export function valueOrBlock(toBlock: (value: unknown) => Callback): Omit<Takes<undefined>, "block"> {
  return {
    most: 1,
    takesAnyValue: "orBlock",
    predicate: "block",
    prepare(call) {
      if (!call.args.length) return;
      if (call.block) refuse(call.name, "a value or a block, not both", call.args[0]);
      call.block = toBlock(call.args[0]);
    },
  };
}
