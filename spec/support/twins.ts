import { Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { collectGarbage, rejectionOf } from "./helpers.js";
import { asAsync } from "./tracked.js";

/** For a contract that both must keep: it awaits every step, and puts its sources through `own`. */
export const twins = [
  { name: "Enumerator", Class: Enumerator, own: (source) => source },
  { name: "AsyncEnumerator", Class: AsyncEnumerator, own: (source) => asAsync(source, () => 1) },
];

/** What the action throws, or rejects with. */
export function failureOf(action) {
  return rejectionOf((async () => action())());
}

/** The next `count` values of a cursor, or all that are left. */
export async function steps(cursor, count = Infinity) {
  const values = [];
  while (values.length < count && (await cursor.hasNext())) values.push(await cursor.next());
  return values;
}

/** A source of `{ index }` objects. `held` gives the indexes of those that something still refers to. */
export function watched(count) {
  const references = [];
  return {
    *[Symbol.iterator]() {
      for (let index = 0; index < count; index++) yield references[references.push(new WeakRef({ index })) - 1].deref();
    },
    async held() {
      await collectGarbage();
      return references.flatMap((reference) => reference.deref()?.index ?? []);
    },
  };
}
