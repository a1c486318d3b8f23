import { checkOptions, refuse } from "../core/check.js";
import { isPlainObject } from "../core/show.js";

/**
 * Decides whether a call on a collection reuses an enumerator. It returns one that it has kept, or calls `create`.
 * @group The Enumerable trait
 */
export type EnumeratorCache = <E>(
  object: object,
  method: PropertyKey,
  fixed: readonly unknown[],
  options: object,
  create: () => E,
) => E;

/** The settings of `argsFor` for one instance, which its accessor gives. */
export interface EnumArgs<U> {
  /** The named options, with their defaults. */
  using: U;
  /** The arguments that the method gets before the options. */
  fixed: unknown[];
  cache: EnumeratorCache | undefined;
}

type Options = Record<string, unknown>;

// Not private fields, which cannot be read through a proxy such as Vue's.
const USING = Symbol("using");
const FIXED = Symbol("fixed");
const CACHE = Symbol("cache");

/** What `argsFor` declared. Each instance that uses its accessor gets a copy. */
export class Declaration implements EnumArgs<Options> {
  declare private [USING]: Options;
  declare private [FIXED]: unknown[];
  declare private [CACHE]: EnumeratorCache | undefined;

  constructor(
    readonly method: PropertyKey,
    readonly accessor: string,
    { using, fixed, cache }: EnumArgs<Options>,
    readonly isCopy = false,
  ) {
    this.using = using;
    this.fixed = fixed;
    this.cache = cache;
  }

  get using(): Options {
    return this[USING];
  }

  set using(using: Options) {
    if (!isPlainObject(using)) refuse("argsFor", "a plain object of defaults as using", using);
    this[USING] = { ...using };
  }

  get fixed(): unknown[] {
    return this[FIXED];
  }

  set fixed(fixed: unknown[]) {
    if (!Array.isArray(fixed)) refuse("argsFor", "an array as fixed", fixed);
    this[FIXED] = [...fixed];
  }

  get cache(): EnumeratorCache | undefined {
    return this[CACHE];
  }

  set cache(cache: EnumeratorCache | undefined) {
    if (cache !== undefined && typeof cache !== "function")
      refuse("argsFor", "a function such as enumeratorCache() as cache", cache);
    this[CACHE] = cache;
  }

  /** The fixed arguments, and then the defaults under the caller's values. Keys that were not declared are left behind. */
  argumentsFor(given: Options | undefined): unknown[] {
    const options = { ...this[USING] };
    for (const key in given) {
      const value = Object.hasOwn(options, key) ? given[key] : undefined;
      if (value !== undefined) options[key] = value;
    }
    return this[FIXED].length === 0 ? [options] : [...this[FIXED], options];
  }
}

export function declare(method: unknown, settings: unknown, inherited: Declaration | undefined): Declaration {
  if (typeof method !== "string" && typeof method !== "symbol")
    refuse("argsFor", "the name of the iterator method", method);
  const {
    using = {},
    // The method's parameters are what they were, so it still needs the arguments before its options.
    fixed = inherited?.method === method ? inherited.fixed : [],
    accessor = inherited?.accessor ?? "enumArgs",
    cache,
  } = checkOptions("argsFor", settings, ["fixed", "using", "accessor", "cache"]);
  if (typeof accessor !== "string") refuse("argsFor", "a name as accessor", accessor);
  return new Declaration(method, accessor, { using, fixed, cache } as EnumArgs<Options>);
}
