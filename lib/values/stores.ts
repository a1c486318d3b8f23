/** What a method holds its elements in, as far as V8's limits go. */
export interface Store {
  /** The most elements that it can hold. */
  readonly most: number;
  /** The first count from `count` on that makes V8 enlarge it, and the bytes that this takes. Only where that is sure. */
  nextGrowth?(count: number): [at: number, bytes: number];
}

/** V8 ends the process when an array grows beyond this. */
export const ANY_LIST: Store = { most: 112_813_858 };
export const SEVERAL_LISTS: Store = { most: 2 ** 32 - 1 };

/** Arrays that started empty, and get an element each at a time. V8 enlarges one by half when it is full. */
export function growingLists(width: number): Store {
  return {
    most: ANY_LIST.most,
    nextGrowth(count) {
      let room = 0;
      while (room + 1 < count) room += Math.floor((room + 1) / 2) + 17;
      return [room + 1, 4 * room * width];
    },
  };
}

export const GROWING_LIST = growingLists(1);

/** V8 refuses a Map or a Set with more entries, in words that would not help. */
const ANY_TABLE: Store = { most: 16_777_215 };

/** A table that started empty. V8 makes one of twice the size when it is full, and needs both while it moves the keys. */
function growingTable(bytesForEntry: number): Store {
  return {
    most: ANY_TABLE.most,
    nextGrowth(count) {
      let room = 1;
      while (room + 1 < count) room *= 2;
      return [room + 1, 2 * room * bytesForEntry];
    },
  };
}

const GROWING_SET = growingTable(20);
const GROWING_MAP = growingTable(28);

export type Table = Map<unknown, unknown> | Set<unknown>;

/** The store of a table that is about to get its key number `count` from a run. */
export function storeOf(table: Table, count: number): Store {
  if (count !== table.size + 1) return ANY_TABLE;
  return table instanceof Set ? GROWING_SET : GROWING_MAP;
}
