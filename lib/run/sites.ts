import type { Callback } from "../core/check.js";
import { readKey } from "../core/reader.js";
import type { Recipe } from "../core/recipe.js";
import { ArraySource } from "../core/source.js";
import { canCopy, type Code, copyOf } from "./copy.js";

// Decides which chains are hot, and keeps their copies. A site is a chain as it is written in the user's program. It is
// known by a hash of its methods and of its blocks' text, so the store holds nothing of a user's. Two chains with one
// hash share copies, which is only slower.

/** In values. Not public: the specs lower them. */
export const thresholds = {
  /** A run over a shorter array does not repay looking for its site. */
  short: 12,
  /** The runs of a site move this many between them before it gets copies, which repays making those. */
  hot: 20_000,
  /** A run on shared code tells its site of its progress this often. */
  report: 1000,
};

/** When the store has made this many sites and copies, it starts afresh. */
export const MOST_STORED = 4096;
/** Bounds the copies of a chain that recurses, or whose inner chains keep changing. */
const MOST_FOR_A_SITE = 256;
/** What a run counts as until it has told its length. */
const UNKNOWN_LENGTH = 100;
const MOST_HASHED_CALLS = 32;
const MOST_HASHED_CHARACTERS = 64;

export const store = { sites: new Map<number, Site>(), size: 0 };

export function forgetSites(): void {
  store.sites.clear();
  store.size = 0;
}

function makeRoom(): void {
  if (++store.size > MOST_STORED) forgetSites();
}

/**
 * A node in a site's tree of copies. A run walks down the tree as it asks for its pieces of code, so the same requests
 * in the same order always lead to the same copies, and each copy meets one block and one successor.
 */
export class Copies<C extends Code = Code> {
  private readonly branches: Copies[] = [];

  constructor(
    private readonly site: { copyCount: number },
    private readonly original: C,
    readonly copy: C,
  ) {}

  /** The node whose `copy` is of this code. */
  of<Next extends Code>(original: Next): Copies<Next> | undefined {
    const { branches, site } = this;
    for (let at = 0; at < branches.length; at++)
      if (branches[at].original === original) return branches[at] as Copies<Next>;
    if (++site.copyCount > MOST_FOR_A_SITE) return undefined;
    makeRoom();
    const branch = new Copies(site, original, copyOf(original));
    branches.push(branch);
    return branch;
  }

  /** Where the runs and the sources start that this node's stage opens. They need no site of their own. */
  get inside(): Copies | undefined {
    return this.of(Copies);
  }
}

class Site {
  moved = 0;
  copyCount = 0;
  readonly fromTheStart = new Copies(this, Site, Site);
  /** For runs that change to copies partway. Their objects keep the layout of the shared classes. */
  readonly fromPartway = new Copies(this, Site, Site);

  isHotAfter(moved: number): boolean {
    return this.moved >= thresholds.hot || (this.moved += moved) >= thresholds.hot;
  }
}

/** A recipe, which is a call of a method if it has a root. */
type Hashed = Recipe & { root?: Recipe; method?: { id: number }; block?: Callback | undefined; source?: Recipe };

const mix = (hash: number, part: number): number => Math.imul(hash ^ (hash >>> 15) ^ part, 0x2c1b3c6d);

function mixText(hash: number, text: string): number {
  const stride = 1 + Math.floor(text.length / MOST_HASHED_CHARACTERS);
  let sum = text.length;
  for (let at = 0; at < text.length; at += stride) sum = (sum * 33 + text.charCodeAt(at)) | 0;
  return mix(hash, sum);
}

/** Code that reads both whole numbers and fractions makes V8 convert the user's arrays, so each kind is a site. */
function kindOf(items: readonly unknown[]): number {
  const first = readKey(items, 0);
  return typeof first !== "number" ? 1 : Number.isInteger(first) ? 2 : 3;
}

/** `levels` is how far to look into the parts of a combination, such as a zip. */
function mixRecipe(hash: number, recipe: Hashed, levels: number): number {
  for (let calls = 0; recipe.root !== undefined; recipe = recipe.source!) {
    if (++calls > MOST_HASHED_CALLS) return hash;
    hash = mix(hash, recipe.method!.id);
    if (recipe.block !== undefined) hash = mixText(hash, Function.prototype.toString.call(recipe.block));
  }
  if (recipe instanceof ArraySource) return mix(hash, kindOf(recipe.items));
  if (levels > 0) for (const part of recipe.parts?.().slice(0, 4) ?? []) hash = mixRecipe(hash, part, levels - 1);
  return hash;
}

function siteOf(recipe: Recipe): Site {
  // V8 holds a number of 30 bits without a box.
  const hash = mixRecipe(0, recipe, 2) >> 2;
  let site = store.sites.get(hash);
  if (site === undefined) {
    makeRoom();
    store.sites.set(hash, (site = new Site()));
  }
  return site;
}

/** The copies for a run that is about to start, if its site is hot. `root` is the source under the recipe's calls. */
export function copiesFromTheStart(recipe: Recipe, root: Recipe): Copies | undefined {
  const length = root instanceof ArraySource ? root.items.length : UNKNOWN_LENGTH;
  if (length < thresholds.short || !canCopy()) return undefined;
  const site = siteOf(recipe);
  return site.isHotAfter(length) ? site.fromTheStart : undefined;
}

/** The copies for a run that is under way, if the values that it has moved make its site hot. */
export function copiesFromPartway(recipe: Recipe, moved: number): Copies | undefined {
  const site = canCopy() ? siteOf(recipe) : undefined;
  return site?.isHotAfter(moved) ? site.fromPartway : undefined;
}
