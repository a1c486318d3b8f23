import { type ArgsForMethod, Enumerable, Enumerator } from "enumerant";
import { AsyncEnumerable } from "enumerant/async";

type Sides = { sides: number };
const using = { sides: 6 };

export class Dice extends Enumerable.argsFor("faces", { using })<number> implements ArgsForMethod<typeof Dice> {
  *faces({ sides }: Sides) {
    yield sides;
  }
}
export class Coin extends Enumerable.argsFor("faces", { using })<number> implements ArgsForMethod<typeof Coin> {
  faces() {
    return Enumerator.range(0, 2);
  }
}
export class Bag<T> extends Enumerable.argsFor("items")<T> implements ArgsForMethod<typeof Bag<T>> {
  items(): T[] {
    return [];
  }
}
export class Log
  extends Enumerable.mixin(Date).argsFor("lines", { fixed: ["> "], using })<string>
  implements ArgsForMethod<typeof Log>
{
  *lines(prefix: string, { sides }: Sides) {
    yield prefix + sides;
  }
}
// It keeps its parent's fixed argument.
export class Quiet extends Log.argsFor("lines", { using }) implements ArgsForMethod<typeof Quiet> {}
export class Pages extends AsyncEnumerable.argsFor("pages", { using })<number> implements ArgsForMethod<typeof Pages> {
  async *pages({ sides }: Sides) {
    yield sides;
  }
}

const Faces = Enumerable.argsFor("faces", { using });
// @ts-expect-error the method has another name
export declare class Misnamed extends Faces<number> implements ArgsForMethod<typeof Misnamed> {
  face(): number[];
}
export declare class Misspelt extends Faces<number> implements ArgsForMethod<typeof Misspelt> {
  // @ts-expect-error no such option
  faces(options: { side: number }): number[];
}
export declare class Greedy extends Faces<number> implements ArgsForMethod<typeof Greedy> {
  // @ts-expect-error one of the options is not declared
  faces(options: { sides: number; bias: number }): number[];
}
export declare class Mistyped extends Faces<number> implements ArgsForMethod<typeof Mistyped> {
  // @ts-expect-error the option is a number
  faces(options: { sides: string }): number[];
}
export declare class Wordy extends Faces<number> implements ArgsForMethod<typeof Wordy> {
  // @ts-expect-error the elements are numbers
  faces(): string[];
}
export declare class Late extends Faces<number> implements ArgsForMethod<typeof Late> {
  // @ts-expect-error the class is not async
  faces(): AsyncGenerator<number>;
}
export declare class Unfixed extends Faces<number> implements ArgsForMethod<typeof Unfixed> {
  // @ts-expect-error no fixed argument is declared
  faces(prefix: string, options: Sides): number[];
}
// @ts-expect-error the parent's method needs an option that this declaration drops
export class Bare extends Dice.argsFor("faces", { using: { bias: 1 } }) implements ArgsForMethod<typeof Bare> {}

// Without `implements`, nothing is checked.
export class Unchecked extends Faces<number> {}
