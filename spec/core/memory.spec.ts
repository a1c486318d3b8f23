import { expect } from "chai";
import { Enumerable, Enumerator, loop } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { collectGarbage, thrower } from "../support/helpers.js";
import { forceFastPath } from "../support/settings.js";

const { from, fromEach } = Enumerator;

class Rows extends Enumerable {
  *iterate(data) {
    yield* data;
  }
}
class NamedRows extends Enumerable.argsFor("rows", { using: { data: [] } }) {
  rows({ data }) {
    return data.values();
  }
}
/** These outlive every run. */
const [rows, namedRows] = [new Rows(), new NamedRows()];
const emitting = fromEach((emit, data) => data.forEach((n) => emit(n)));
const calling = from((data) => data.values());

/** A cursor over an iterator that only its run refers to. */
function cursorOver(data) {
  const once = [data];
  return from(() => once.pop().values());
}

/** Each reads the data, and may give something that is then kept. */
const runs = {
  "a producer that was stopped early": (data) => fromEach((emit) => data.forEach((n) => emit(n))).first(),
  "a producer's arguments": (data) => emitting.each(data).first(),
  "an async producer that was stopped early": (data) => AsyncEnumerator.fromEach((emit) => emit(data[0])).first(),
  "a source function's arguments": (data) => calling.each(data).first(),
  "forwarded arguments": (data) => rows.take(1, data),
  "named arguments": (data) => namedRows.first({ data }),
  "a block": (data) =>
    from([1, 2])
      .lazy()
      .map((n) => data[n])
      .first(),
  "a loop": (data) =>
    loop(
      (
        (e) => () =>
          e.next()
      )(from(data)),
    ),
  "a cursor that has ended": (data) => ((e) => (e.rest().count(), e))(cursorOver(data)),
  "a cursor that was closed": (data) => ((e) => (e.peek(), e.close(), e))(cursorOver(data)),
  "a cursor that was rewound": (data) => ((e) => (e.peek(), e.rewind()))(cursorOver(data)),
  "a pass that was left": (data) => ((pass) => (pass.next(), pass.return(), pass))(cursorOver(data)[Symbol.iterator]()),
  "a run that failed": (data) => void expect(() => from(data).each(thrower("failure"))).to.throw("failure"),
};

describe("nothing is kept of a finished run", () => {
  for (const [name, run] of Object.entries(runs)) {
    it(name, async () => {
      for (const isGenerated of [false, true]) {
        forceFastPath(isGenerated);
        const start = (data) => [new WeakRef(data), run(data)];
        const [reference, kept] = start([1, 2, 3]);
        await kept;
        await collectGarbage();
        expect(reference.deref(), `beside ${kept}`).to.equal(undefined);
      }
    });
  }
});
