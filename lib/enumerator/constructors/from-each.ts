import type { Recipe } from "../../core/recipe.js";
import type { Deferred, Form } from "../../signatures/form.js";
import type { Emit, SizeOption } from "../../signatures/source.js";
import { Producer, withSize } from "../producer.js";

export interface FromEach<F extends Form> {
  /**
   * Makes an enumerator from a function that calls back. Methods run it directly, and stop it early by throwing
   * through it. The cursor and `for...of` cannot suspend it, so they run it to its end into a buffer first.
   * @example
   * const digits = Enumerator.fromEach<string>((emit) => "a1b2".replace(/\d/g, (digit) => String(emit(digit))));
   * digits.toArray(); // => ["1", "2"]
   * @group Making an enumerator
   */
  fromEach<T, R = unknown>(
    producer: (emit: Emit<T, unknown>, ...args: never[]) => R,
    options?: SizeOption,
  ): Deferred<F, T, R>;
}

export function fromEach([producer, options]: unknown[]): Recipe {
  return withSize("fromEach", new Producer(producer), options);
}
