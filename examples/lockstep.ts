// Do two trees have the same leaves? Two cursors walk them side by side, and stop at the first difference.
import { Enumerator, loop, StopIteration } from "enumerant";

type Tree = string | Tree[];

function* leaves(tree: Tree): Generator<string> {
  if (typeof tree === "string") yield tree;
  else for (const branch of tree) yield* leaves(branch);
}

export function compareLeaves(one: Tree, other: Tree): string {
  using left = Enumerator.from(leaves(one));
  using right = Enumerator.from(leaves(other));
  let place = 0;
  loop(() => {
    if (left.peek() !== right.peek()) throw new StopIteration();
    left.next();
    right.next();
    place++;
  });
  if (!left.hasNext() && !right.hasNext()) return `the same ${place} leaves`;
  return `leaf ${place} differs: ${left.peekOr("nothing")} against ${right.peekOr("nothing")}`;
}

export function main(): void {
  const tree = ["a", ["b", ["c", "d"]]];
  for (const other of [
    [[["a", "b"], "c"], "d"],
    ["a", ["b", "x"], "d"],
    ["a", "b", "c"],
  ])
    console.log(compareLeaves(tree, other));
}
