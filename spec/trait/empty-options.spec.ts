import { expect } from "chai";
import { Enumerable } from "enumerant";
import { AsyncEnumerable } from "enumerant/async";

for (const Trait of [Enumerable, AsyncEnumerable]) {
  describe(`${Trait.name}: empty options`, () => {
    const element = { from: 2, verbose: true };
    class Ids extends Trait.argsFor("ids", { using: { from: 0 } }) {
      ids({ from }) {
        return [1, 2, 3, element].slice(from);
      }
    }
    const ids = new Ids();

    it("are not sought as an element", async () => {
      const answers = [ids.count({}), ids.all({}), ids.any({}), ids.none({}), ids.findIndex({}).each((id) => id === 2)];
      expect(await Promise.all(answers)).to.eql([4, true, true, false, 1]);
    });

    it("leave an element and an initial value as they are", async () => {
      const keys = ids.inject({}, (memo, _, index) => ({ ...memo, [index]: true }));
      const answers = [ids.count(element), ids.count(element, {}), ids.includes({}), keys];
      expect(await Promise.all(answers)).to.eql([1, 1, false, { 0: true, 1: true, 2: true, 3: true }]);
    });
  });
}
