import type { Form } from "../signatures/form.js";
import type { ElementOf, Source } from "../signatures/source.js";
import type { Enumerator, Lazy } from "./enumerator.js";

interface SyncForm extends Form {
  value: this["T"];
  answer: this["T"];
  settled: this["T"];
  iterable: Iterable<this["T"]>;
  source: Source<this["T"]>;
  element: ElementOf<this["T"]>;
  flat: Flattened<this["T"]>;
}

type Flattened<U> = U extends string ? U : U extends Iterable<infer E> ? E : U;

export interface EagerForm<Result = unknown> extends SyncForm {
  list: this["T"][];
  sequence: Enumerator<this["T"], this["R"]>;
  lazy: Lazy<this["T"], Result>;
}

export interface LazyForm<Result> extends SyncForm {
  list: Lazy<this["T"], Result | undefined>;
  sequence: Lazy<this["T"], this["R"]>;
  lazy: Lazy<this["T"], Result>;
  later: never;
}
