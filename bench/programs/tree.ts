import { Enumerable } from "enumerant";
import { listOf } from "../support/inputs.js";

// Three questions about a tree of folders: the bytes that show, the number of leaves, and the largest folder of all.

interface Folder {
  bytes: number;
  isHidden: boolean;
  children: Folder[];
}

/** A tree of `size` folders, each with up to four children. */
export function tree(size: number): Folder {
  const folders = listOf<Folder>(size, (at) => ({ bytes: (at * 37) % 5000, isHidden: at % 7 === 3, children: [] }));
  for (let at = 1; at < size; at++) folders[(at - 1) >> 2].children.push(folders[at]);
  return folders[0];
}

function* walk(root: Folder, withHidden: boolean): Generator<Folder> {
  const stack = [root];
  for (let folder; (folder = stack.pop());) {
    if (folder.isHidden && !withHidden) continue;
    yield folder;
    for (const child of folder.children) stack.push(child);
  }
}

class Tree extends Enumerable.argsFor("folders", { using: { withHidden: false } })<Folder> {
  root: Folder;
  constructor(root: Folder) {
    super();
    this.root = root;
  }
  folders({ withHidden }: { withHidden: boolean }) {
    return walk(this.root, withHidden);
  }
}

export function survey(root: Folder) {
  const tree = new Tree(root);
  return [
    tree.sum((folder) => folder.bytes),
    tree.count((folder) => folder.children.length === 0),
    tree.maxBy({ withHidden: true }, (folder) => folder.bytes)?.bytes,
  ];
}

export function surveyByHand(root: Folder) {
  let bytes = 0;
  for (const folder of walk(root, false)) bytes += folder.bytes;
  let leaves = 0;
  for (const folder of walk(root, false)) if (folder.children.length === 0) leaves++;
  let largest = root;
  for (const folder of walk(root, true)) if (folder.bytes > largest.bytes) largest = folder;
  return [bytes, leaves, largest.bytes];
}

export const surveyWithArrays = (root: Folder) => [
  [...walk(root, false)].reduce((bytes, folder) => bytes + folder.bytes, 0),
  [...walk(root, false)].filter((folder) => folder.children.length === 0).length,
  [...walk(root, true)].reduce((largest, folder) => (folder.bytes > largest.bytes ? folder : largest)).bytes,
];
