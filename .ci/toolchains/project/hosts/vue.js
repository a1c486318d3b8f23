import assert from "node:assert/strict";
import { test } from "node:test";
import { computed, isProxy, reactive, ref, shallowReactive } from "vue";
import { Enumerable } from "enumerant";
import { Dice, Tags } from "../program.js";
import { testStore } from "./wrapped.js";

testStore("reactive", reactive);
testStore("shallowReactive", shallowReactive);
testStore("ref", (value) => ref({ value }).value.value);

test("a collection is proxied, and a computed value follows its fields", () => {
  class Basket extends Enumerable {
    prices = [1, 2];
    iterate() {
      return this.prices;
    }
  }
  const basket = reactive(new Basket());
  const total = computed(() => basket.sum());
  assert.deepEqual([total.value, isProxy(basket), isProxy(reactive(new Dice()))], [3, true, true]);
  basket.prices.push(4);
  assert.equal(total.value, 7);
});

test("a computed value follows a mixin of Set", () => {
  const tags = reactive(new Tags([1]));
  const most = computed(() => tags.max());
  assert.equal(most.value, 1);
  tags.add(5);
  assert.equal(most.value, 5);
});
