declare module "lazy.js" {
  interface Sequence<T> {
    map<U>(block: (value: T) => U): Sequence<U>;
    filter(block: (value: T) => unknown): Sequence<T>;
    flatten(): Sequence<T extends (infer E)[] ? E : T>;
    zip<U>(other: U[]): Sequence<[T, U]>;
    find(block: (value: T) => unknown): T | undefined;
    reduce<M>(block: (memo: M, value: T) => M, initial: M): M;
    getIterator(): { moveNext(): boolean; current(): T };
  }
  export default function Lazy<T>(list: T[]): Sequence<T>;
}
