import { Cursor, Enumerable, Enumerator, type Pass } from "enumerant";
import { expectTypeOf as type } from "expect-type";

class Letters extends Enumerable<string> {
  iterate() {
    return "abc";
  }
}

const pass = Enumerator.range(0, 3)[Symbol.iterator]();
type(pass.map(String).toArray()).toEqualTypeOf<string[]>();
type(new Letters()[Symbol.iterator]().find((letter) => letter > "a")).toEqualTypeOf<string | undefined>();
export const wider: Pass<number | string> = pass;

export function first(): unknown {
  using opened = new Cursor("abc")[Symbol.iterator]();
  return opened.next().value;
}

export class Shouted extends Letters {
  override *[Symbol.iterator]() {
    yield "A";
  }
}
