import type { Form } from "../signatures/form.js";
import type { ElementOf, Source } from "../signatures/source.js";
import type { Enumerator, Lazy } from "./enumerator.js";

interface SyncForm extends Form {
  isAsync: false;
  eitherList: this["T"][] | Lazy<this["T"]>;
  eitherSequence: Enumerator<this["T"]> | Lazy<this["T"]>;
  source: Source<this["T"]>;
  element: ElementOf<this["T"]>;
  flat: Flattened<this["T"]>;
}

/** Arrays come first, since the compiler reads an `Iterable` member by member. */
type Flattened<U> = U extends string ? U : U extends readonly (infer E)[] ? E : U extends Iterable<infer E> ? E : U;

export interface EagerForm<Result = unknown> extends SyncForm {
  list: this["T"][];
  mapped: this["T"][];
  sequence: Enumerator<this["T"], this["R"]>;
  lazy: Lazy<this["T"], Result>;
}

export interface LazyForm<Result> extends SyncForm {
  list: Lazy<this["T"], Result | undefined>;
  mapped: Lazy<this["T"], Result | undefined>;
  sequence: Lazy<this["T"], this["R"]>;
  lazy: Lazy<this["T"], Result>;
  later: never;
}
