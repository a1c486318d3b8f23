import { groupBy, join, partition, tally, toArray, toMap, toSet } from "./collecting.js";
import { compact, drop, dropWhile, grep, grepV, reject, select, take, takeWhile, uniq } from "./filtering.js";
import { inject, reduce, scan, sum } from "./folding.js";
import { filterMap, flatMap, map, tap, transform } from "./mapping.js";
import type { Operator } from "./operator.js";
import { max, maxBy, min, minBy, minmax, minmaxBy, sort, sortBy } from "./ordering.js";
import { all, any, count, every, find, findIndex, first, include, none, one, some } from "./searching.js";
import { chunk, chunkWhile, eachCons, eachSlice, sliceAfter, sliceBefore, sliceWhen } from "./slicing.js";
import {
  cycle,
  eachEntry,
  eachWithIndex,
  forEach,
  lazyWithIndex,
  reverseEach,
  withIndex,
  withObject,
} from "./visiting.js";
import { zip } from "./zipping.js";

export type Operators = Record<string, Operator>;

/** The methods of every enumerator and every Enumerable, beside `chain` and `lazy`, which run nothing. */
// prettier-ignore
export const collectionOperators: Operators = {
  toArray, join, toSet, toMap, tally, groupBy, partition,
  all, any, none, one, every, some, include, count, find, findIndex, first,
  min, minBy, max, maxBy, minmax, minmaxBy, sort, sortBy,
  inject, reduce, sum,
  select, reject, compact, grep, grepV, uniq, take, drop, takeWhile, dropWhile,
  map, flatMap, filterMap, zip,
  chunk, chunkWhile, sliceWhen, sliceBefore, sliceAfter, eachSlice, eachCons,
  forEach, eachEntry, eachWithIndex, reverseEach, cycle,
  collect: map, collectConcat: flatMap, detect: find, eachWithObject: withObject, entries: toArray, filter: select,
  findAll: select, includes: include, member: include,
};

export const enumeratorOperators: Operators = { ...collectionOperators, withIndex, withObject };

export const lazyOperators: Operators = {
  ...enumeratorOperators,
  force: toArray,
  scan,
  tap,
  transform,
  withIndex: lazyWithIndex,
};
