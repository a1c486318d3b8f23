import { isObject } from "../../core/show.js";

// Deep equality as a number, so that it can be asked of values in two processes, or of one value at two times.

const bits = new Float64Array(1);
const halves = new Int32Array(bits.buffer);

function stir(hash: number, n: number): number {
  const mixed = Math.imul(hash ^ n, 0x2c1b3c6d);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x297a2d39) + 1) | 0;
}

function hashOfText(text: string, hash: number): number {
  for (let at = 0; at < text.length; at++) hash = stir(hash, text.charCodeAt(at));
  return hash;
}

function hashOfLeaf(leaf: unknown): number {
  if (typeof leaf === "string") return hashOfText(leaf, 1);
  if (typeof leaf !== "number" || Number.isNaN(leaf)) return hashOfText(`${typeof leaf} ${String(leaf)}`, 2);
  // Adding makes 0 of -0.
  bits[0] = leaf + 0;
  return stir(stir(3, halves[0]), halves[1]);
}

export const kindOf = (object: object): string => Object.prototype.toString.call(object).slice(8, -1);

export function partsOf(object: object, kind = kindOf(object)): ArrayLike<unknown> {
  if (Array.isArray(object)) return object as unknown[];
  if (kind === "Map" || kind === "Set") return Array.from(object as Iterable<unknown>);
  if (kind === "Date" || kind === "Number" || kind === "Boolean") return [Number(object)];
  if (kind === "ArrayBuffer") return new Uint8Array(object as ArrayBuffer);
  if (ArrayBuffer.isView(object)) return new Uint8Array(object.buffer, object.byteOffset, object.byteLength);
  const parts: unknown[] = /^(RegExp|Error|URL)/.test(kind) ? [(object as Error).toString()] : [];
  for (const key of Object.keys(object).sort()) parts.push(key, (object as Record<string, unknown>)[key]);
  return parts;
}

/** An object that is being read. */
class Visit {
  readonly parts: ArrayLike<unknown>;
  private readonly isOrdered: boolean;
  hash: number;
  at = 0;

  constructor(readonly object: object) {
    const kind = kindOf(object);
    this.parts = partsOf(object, kind);
    this.isOrdered = kind !== "Map" && kind !== "Set";
    this.hash = hashOfText(kind, 4);
  }

  add(part: number): void {
    this.hash = this.isOrdered ? stir(stir(this.hash, 5), part) : (this.hash + stir(6, part)) | 0;
  }
}

/** The order of keys, and of a Map or a Set, does not count. It runs no iterator of the user's, and does not recurse. */
export function fingerprint(value: unknown): number {
  const known = new Map<object, number>();
  const path = [new Visit([value])];
  for (;;) {
    const visit = path[path.length - 1];
    if (visit.at === visit.parts.length) {
      known.set(path.pop()!.object, visit.hash);
      if (!path.length) return visit.hash;
      path[path.length - 1].add(visit.hash);
      continue;
    }
    const part = visit.parts[visit.at++];
    const hash = isObject(part) ? known.get(part) : hashOfLeaf(part);
    if (hash !== undefined) visit.add(hash);
    else {
      // This is what a cycle meets.
      known.set(part as object, 0);
      path.push(new Visit(part as object));
    }
  }
}
