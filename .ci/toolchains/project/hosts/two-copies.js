import assert from "node:assert/strict";
import { test } from "node:test";
import * as ours from "enumerant";
import * as oursAsync from "enumerant/async";
import * as theirs from "other-copy";
import * as theirsAsync from "other-copy/async";

const E = ours.Enumerator;

function* letters() {
  yield* "ab";
  return "done";
}

test("there are two", () => assert.notEqual(E, theirs.Enumerator));

test("the other copy's cursor ends a loop", async () => {
  const [cursor, asyncCursor] = [theirs.Enumerator.from(letters), theirsAsync.AsyncEnumerator.from(letters)];
  const results = [ours.loop(() => cursor.next()), await oursAsync.asyncLoop(() => asyncCursor.next())];
  assert.deepEqual(results, ["done", "done"]);
});

test("the other copy's cursor ends a producer", () => {
  const cursor = theirs.Enumerator.from(letters);
  assert.deepEqual(E.produce(() => cursor.next()).toArray(), ["a", "b"]);
});

test("an error that is only named StopIteration does not end a loop", () => {
  const error = Object.assign(new Error(), { name: "StopIteration" });
  assert.throws(() => ours.loop(() => assert.fail(error)), error);
});

test("the other copy's enumerator is a source, again and again", async () => {
  const source = theirs.Enumerator.from(letters);
  const e = E.from(source);
  assert.deepEqual([e.join(""), e.join(""), E.from([1]).zip(source)], ["ab", "ab", [[1, "a"]]]);
  assert.equal(await oursAsync.AsyncEnumerator.from(theirsAsync.AsyncEnumerator.from(letters)).join(""), "ab");
});

test("the other copy's ALONE means the same", () => {
  const chunks = E.from([1, 2]).chunk(() => theirs.ALONE);
  assert.equal(chunks.count(), 2);
});

test("the other copy's Cursor is a source", () => {
  assert.deepEqual(E.from(new theirs.Cursor(letters)).toArray(), ["a", "b"]);
});

test("a pass over the other copy's one-shot enumerator gives what it has peeked", () => {
  const source = theirs.Enumerator.from(letters());
  source.peek();
  assert.deepEqual(E.from(source).toArray(), ["a", "b"]);
});
