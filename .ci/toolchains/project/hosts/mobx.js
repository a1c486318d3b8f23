import assert from "node:assert/strict";
import { test } from "node:test";
import { autorun, makeAutoObservable, makeObservable, observable, runInAction } from "mobx";
import { Enumerable } from "enumerant";
import { testStore } from "./wrapped.js";

testStore("observable", (value) => observable({ value }).value);
testStore("makeAutoObservable", (value) => makeAutoObservable({ value }).value);

for (const [kind, Parent] of Object.entries({ positional: Enumerable, named: Enumerable.argsFor("iterate") })) {
  test(`a reaction follows the fields of a ${kind} collection`, () => {
    class Basket extends Parent {
      prices = [1, 2];
      iterate() {
        return this.prices;
      }
    }
    const basket = makeObservable(new Basket(), { prices: observable });
    const totals = [];
    const stop = autorun(() => totals.push(basket.sum()));
    runInAction(() => basket.prices.push(4));
    stop();
    assert.deepEqual(totals, [3, 7]);
  });
}
