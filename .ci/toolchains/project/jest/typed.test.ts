import { Enumerable, Enumerator, loop } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { cluster } from "enumerant/facets";

class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } })<number> {
  *faces({ sides }: { sides: number }) {
    for (let face = 1; face <= sides; face++) yield face;
  }
}

test("a typed program", async () => {
  const faces = new Dice().each({ sides: 3 });
  const seen: number[] = [];
  loop(() => seen.push(faces.next()));
  expect(cluster(seen, (face) => face > 1)).toEqual([[1], [2, 3]]);
  expect(await AsyncEnumerator.from(seen).sum()).toBe(6);
  // @ts-expect-error -- the types are there, and are not `any`
  expect(() => Enumerator.from(seen).take("2")).toThrow(TypeError);
});
