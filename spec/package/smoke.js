// A user's program, which CI runs on every runtime. It gives the same line on all of them.
import { Enumerable, Enumerator, loop } from "enumerant";
import { AsyncEnumerator, asyncLines } from "enumerant/async";
import { cluster } from "enumerant/facets";

class Dice extends Enumerable.argsFor("faces", { using: { sides: 6 } }) {
  *faces({ sides }) {
    for (let face = 1; face <= sides; face++) yield face;
  }
}

const letters = Enumerator.from(function* () {
  yield* "ab";
  return "done";
});
const numbers = Enumerator.range(1);
const pairs = [];
const result = loop(() => pairs.push(letters.next() + numbers.next()));
numbers[Symbol.dispose ?? Symbol.for("Symbol.dispose")]();

const line = JSON.stringify([
  pairs,
  result,
  numbers.hasNext(),
  Enumerator.range(0, 200_000)
    .lazy()
    .map((n) => n * 3)
    .select((n) => n % 2 === 0)
    .inject(0, (sum, n) => sum + n),
  letters.map().withIndex(1, (letter, i) => letter + i),
  new Dice().select({ sides: 4 }, (face) => face > 2),
  cluster([1, 3, 2], (n) => n % 2),
  await AsyncEnumerator.from(new Blob(["xy"]).stream())
    .lazy()
    .flatMap((bytes) => bytes)
    .mapConcurrent(2, async (byte) => byte - 120)
    .toArray(),
]);
if (line !== '[["a1","b2"],"done",false,29999700000,["a1","b2"],[3,4],[[1,3],[2]],[0,1]]') throw new Error(line);

// A page fetches this very file from its server. The other runtimes have no server.
const FIRST_LINE = "// A user's program, which CI runs on every runtime. It gives the same line on all of them.";
const LAST_LINE = "// é😀";
const isPage = import.meta.url.startsWith("http");
const { body } = await fetch(isPage ? import.meta.url : `data:,${encodeURIComponent(`${FIRST_LINE}\r\n${LAST_LINE}`)}`);
const fetched = await asyncLines(body).lazy().timeout(60_000).toArray();
if (fetched[0] !== FIRST_LINE || fetched.at(-1) !== LAST_LINE) throw new Error(fetched.join("|"));
console.log("smoke: ok");
// é😀
