import type { Form } from "../signatures/form.js";
import type { AsyncEnumerator, AsyncLazy } from "./enumerator.js";
import type { AsyncElementOf, AsyncFlattened, AsyncSource } from "./types.js";

interface AwaitedForm extends Form {
  value: Promise<this["T"]>;
  answer: this["T"] | PromiseLike<this["T"]>;
  settled: Awaited<this["T"]>;
  iterable: AsyncIterable<this["T"]>;
  source: AsyncSource<this["T"]>;
  element: AsyncElementOf<this["T"]>;
  flat: AsyncFlattened<this["T"]>;
}

export interface AsyncForm<Result = unknown> extends AwaitedForm {
  list: Promise<this["T"][]>;
  sequence: AsyncEnumerator<this["T"], this["R"]>;
  lazy: AsyncLazy<this["T"], Result>;
}

export interface AsyncLazyForm<Result> extends AwaitedForm {
  list: AsyncLazy<this["T"], Result | undefined>;
  sequence: AsyncLazy<this["T"], this["R"]>;
  lazy: AsyncLazy<this["T"], Result>;
  later: never;
}
