import { Enumerable } from "enumerant";

// Three questions about a tree of folders: the bytes that show, the number of leaves, and the largest folder of all.

/** @typedef {import("../sources.js").Folder} Folder */

/** @type {(root: Folder, withHidden: boolean) => Generator<Folder>} */
function* walk(root, withHidden) {
  const stack = [root];
  for (let folder; (folder = stack.pop());) {
    if (folder.isHidden && !withHidden) continue;
    yield folder;
    for (const child of folder.children) stack.push(child);
  }
}

const Walkable = Enumerable.argsFor("folders", { using: { withHidden: false } });

/** @extends {Walkable<Folder>} */
class Tree extends Walkable {
  /** @param {Folder} root */
  constructor(root) {
    super();
    this.root = root;
  }
  /** @param {{ withHidden: boolean }} options */
  folders({ withHidden }) {
    return walk(this.root, withHidden);
  }
}

/** @param {Folder} root */
export function survey(root) {
  const tree = new Tree(root);
  return [
    tree.sum((folder) => folder.bytes),
    tree.count((folder) => folder.children.length === 0),
    tree.maxBy({ withHidden: true }, (folder) => folder.bytes)?.bytes,
  ];
}

/** @param {Folder} root */
export function surveyByHand(root) {
  let bytes = 0;
  for (const folder of walk(root, false)) bytes += folder.bytes;
  let leaves = 0;
  for (const folder of walk(root, false)) if (folder.children.length === 0) leaves++;
  let largest = root;
  for (const folder of walk(root, true)) if (folder.bytes > largest.bytes) largest = folder;
  return [bytes, leaves, largest.bytes];
}

/** @param {Folder} root */
export const surveyWithArrays = (root) => [
  [...walk(root, false)].reduce((bytes, folder) => bytes + folder.bytes, 0),
  [...walk(root, false)].filter((folder) => folder.children.length === 0).length,
  [...walk(root, true)].reduce((largest, folder) => (folder.bytes > largest.bytes ? folder : largest)).bytes,
];
