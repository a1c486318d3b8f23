import "zone.js/node";
import assert from "node:assert/strict";
import { test } from "node:test";
import { loop } from "enumerant";
import { exercise } from "../program.js";

test("an async function does not give the global Promise", () => {
  assert.equal((async () => {})() instanceof Promise, false);
});

test("loop refuses a block that gives either kind of promise", () => {
  for (const promise of [async () => {}, () => Promise.resolve()]) {
    let calls = 0;
    assert.throws(() => loop(() => (calls++ ? assert.fail("loop went on") : promise())), TypeError);
  }
});

test("the program", async () => assert.equal(await exercise(), "program: ok"));
