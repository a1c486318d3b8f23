// The methods of every Enumerable, beside `each`, `chain`, `lazy` and `pipe`. This list is closed: a new name could
// collide with a member of a user's class.

// First, since the error for a Lazy in place of an Enumerator names the first method that differs, and this is short.
export { take } from "../take.js";

export { all, any, every, none, some } from "../all-any-none.js";
export { chunk } from "../chunk.js";
export { compact } from "../compact.js";
export { count } from "../count.js";
export { cycle } from "../cycle.js";
export { drop } from "../drop.js";
export { dropWhile } from "../drop-while.js";
export { eachCons } from "../each-cons.js";
export { eachEntry } from "../each-entry.js";
export { eachSlice } from "../each-slice.js";
export { filterMap } from "../filter-map.js";
export { find, find as detect } from "../find.js";
export { findIndex } from "../find-index.js";
export { first } from "../first.js";
export { flatMap, flatMap as collectConcat } from "../flat-map.js";
export { forEach } from "../for-each.js";
export { grep, grepV } from "../grep.js";
export { groupBy } from "../group-by.js";
export { include, include as includes, include as member } from "../include.js";
export { inject, reduce } from "../inject.js";
export { join } from "../join.js";
export { map, map as collect } from "../map.js";
export { max, min } from "../min-max.js";
export { maxBy, minBy } from "../min-max-by.js";
export { minmax, minmaxBy } from "../minmax.js";
export { one } from "../one.js";
export { partition } from "../partition.js";
export { reverseEach } from "../reverse-each.js";
export { reject, select, select as filter, select as findAll } from "../select.js";
export { sliceAfter, sliceBefore } from "../slice-before-after.js";
export { chunkWhile, sliceWhen } from "../slice-when.js";
export { sort, sortBy } from "../sort.js";
export { sum } from "../sum.js";
export { takeWhile } from "../take-while.js";
export { tally } from "../tally.js";
export { toArray, toArray as entries } from "../to-array.js";
export { toMap } from "../to-map.js";
export { toSet } from "../to-set.js";
export { uniq } from "../uniq.js";
export { eachWithIndex } from "../with-index.js";
export { withObject as eachWithObject } from "../with-object.js";
export { zip } from "../zip.js";
