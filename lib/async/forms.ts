import type { Form } from "../signatures/form.js";
import type { AsyncEnumerator, AsyncLazy } from "./enumerator.js";
import type { AsyncElementOf, AsyncFlattened, AsyncSource } from "./types.js";

interface AwaitedForm extends Form {
  isAsync: true;
  eitherList: Promise<this["T"][]> | AsyncLazy<this["T"]>;
  eitherSequence: AsyncEnumerator<this["T"]> | AsyncLazy<this["T"]>;
  source: AsyncSource<this["T"]>;
  element: AsyncElementOf<this["T"]>;
  flat: AsyncFlattened<Awaited<this["T"]>>;
}

export interface AsyncForm<Result = unknown> extends AwaitedForm {
  list: Promise<this["T"][]>;
  mapped: Promise<Awaited<this["T"]>[]>;
  sequence: AsyncEnumerator<this["T"], this["R"]>;
  lazy: AsyncLazy<this["T"], Result>;
}

export interface AsyncLazyForm<Result> extends AwaitedForm {
  list: AsyncLazy<this["T"], Result | undefined>;
  mapped: AsyncLazy<Awaited<this["T"]>, Result | undefined>;
  sequence: AsyncLazy<this["T"], this["R"]>;
  lazy: AsyncLazy<this["T"], Result>;
  later: never;
}
