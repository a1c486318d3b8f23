import assert from "node:assert/strict";
import { test } from "node:test";
import { Cursor, Enumerator, keepIf, loop } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { Dice, Multiples } from "../program.js";

/** What must work in any store. `keep(value)` puts the value in one, and gives what reading it back gives. */
export function testStore(store, keep) {
  test(`${store}: a collection with named options`, () => {
    const raw = new Dice();
    const dice = keep(raw);
    assert.deepEqual([dice.count(), dice.sum({ sides: 3 }), [...dice].length], [6, 6, 6]);
    dice.enumArgs.using.sides = 4;
    assert.deepEqual([dice.count(), raw.count(), new Dice().count()], [4, 4, 6]);
    raw.enumArgs.using.sides = 2;
    assert.deepEqual(dice.toArray(), [1, 2]);
  });

  test(`${store}: a collection with positional arguments`, () => {
    const multiples = keep(new Multiples());
    assert.deepEqual([multiples.take(2, 10), multiples.each(2).next()], [[10, 20], 2]);
  });

  test(`${store}: an enumerator and a lazy one`, () => {
    const raw = Enumerator.from([1, 2, 3]);
    const [numbers, doubles] = [keep(raw), keep(raw.lazy().map((n) => n * 2))];
    const seen = [raw.next(), numbers.peek()];
    loop(() => seen.push(numbers.next(), doubles.next()));
    assert.deepEqual([seen, numbers.rewind().next(), doubles.sum(), numbers.size], [[1, 2, 2, 2, 3, 4], 1, 12, 3]);
  });

  test(`${store}: a cursor, its mark and a tee`, () => {
    const cursor = keep(new Cursor("abc"));
    const mark = keep(cursor.mark());
    const taken = cursor.nextWhile((letter) => letter < "c");
    mark.reset();
    assert.deepEqual([taken, cursor.next()], [["a", "b"], "a"]);
    const [left, right] = keep(Enumerator.from("ab").tee());
    assert.deepEqual([left.join(""), right.next()], ["ab", "a"]);
  });

  test(`${store}: an async enumerator`, async () => {
    const numbers = keep(AsyncEnumerator.from([1, 2]));
    assert.deepEqual([await numbers.next(), await numbers.sum()], [1, 3]);
  });

  test(`${store}: its arrays, Sets and Maps as sources`, () => {
    const many = Array.from({ length: 50_000 }, (_, n) => n % 2);
    const sources = [keep(many), keep(new Set([1, 2])), keep(new Map([[1, 2]]))].map((each) => Enumerator.from(each));
    assert.deepEqual([sources[0].sum(), sources[1].sum(), sources[2].toArray()], [25_000, 3, [[1, 2]]]);
    assert.deepEqual(Enumerator.from([1, 3]).grep(keep(new Set([1]))), [1]);
    assert.equal(Enumerator.from([keep([1, 2]), [1, 2]]).uniq().length, 1);
    assert.equal(Enumerator.from("aa").tally(keep(new Map())).get("a"), 2);
    const counts = Enumerator.from([[1], [1], [2]]).tally(keep(new Map()));
    assert.deepEqual(
      [
        ...Enumerator.from([[2]])
          .tally(counts)
          .values(),
      ],
      [2, 2],
    );
    assert.deepEqual(Enumerator.from([[1], [3]]).grep(keep(new Set([[1]]))), [[1]]);
    assert.deepEqual([...keepIf(keep(new Set([1, 2])), (n) => n > 1)], [2]);
  });

  test(`${store}: the Map that a method gave`, () => {
    const counts = keep(Enumerator.from([[1], [1], "a"]).tally());
    assert.deepEqual([counts.size, counts.get("a"), [...counts.values()]], [2, 1, [2, 1]]);
  });
}
