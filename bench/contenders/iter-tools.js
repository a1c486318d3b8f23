import * as it from "iter-tools";

export const range = (size) => it.range(size);

export const jobs = {
  next(source) {
    const peeker = it.peekerate(source);
    let sum = 0;
    for (; !peeker.done; peeker.advance()) sum = (sum + peeker.value) & 0xffff;
    return sum;
  },
  peek(source) {
    const peeker = it.peekerate(source);
    let sum = 0;
    for (; !peeker.done; peeker.advance()) sum = (peeker.value & 1 ? sum + peeker.value : sum ^ peeker.value) & 0xffff;
    return sum;
  },
  lockstep(source, _, make) {
    let same = 0;
    for (const [a, b] of it.zip(source, make())) if (a === b) same++;
    return same;
  },
  zip: (source, _, make) => it.reduce(0, (sum, [a, b]) => sum + a + b, it.zip(source, make())),
  "for...of"(source) {
    let sum = 0;
    for (const n of it.filter(
      (n) => n % 2 === 0,
      it.map((n) => n * 3, source),
    ))
      sum += n;
    return sum;
  },
  "map-select-inject": (source) =>
    it.reduce(
      0,
      (sum, n) => sum + n,
      it.filter(
        (n) => n % 2 === 0,
        it.map((n) => n * 3, source),
      ),
    ),
  "early exit": (source, size) =>
    it.find(
      (n) => n >= size,
      it.map((n) => n * 2, source),
    ),
  flatMap: (source) =>
    it.reduce(
      0,
      (sum, n) => sum + n,
      it.flatMap((n) => [n, n + 1], source),
    ),
  eachSlice: (source) =>
    it.reduce(0, (sum, slice) => sum + slice[0] + slice.length, it.map(it.toArray, it.batch(4, source))),
  uniq: (source) => it.toArray(it.distinct(it.map((n) => n % 500, source))).length,
  forwarded: (source) => it.toArray(it.filter((n) => n % 3 === 0, source)).length,
  records: (source) =>
    it.reduce(
      0,
      (length, { who }) => length + who.length,
      it.filter(
        ({ who, where }) => where !== "us" && !who.endsWith("7"),
        it.map(
          (order) => ({ who: order.customer.slice(0, order.customer.indexOf("@")), where: order.country }),
          it.filter((order) => order.state === "paid" && order.cents > 30, source),
        ),
      ),
    ),
  mergeSorted: (sources) =>
    it.reduce(
      0,
      (hash, n) => (hash * 31 + n) | 0,
      it.collate((a, b) => a - b, ...sources),
    ),
  "async map-select-inject": (source) =>
    it.asyncReduce(
      0,
      (sum, n) => sum + n,
      it.asyncFilter(
        (n) => n % 2 === 0,
        it.asyncMap((n) => n * 3, source),
      ),
    ),
  async "async next"(source) {
    const peeker = await it.asyncPeekerate(source);
    let sum = 0;
    for (; !peeker.done; await peeker.advance()) sum += peeker.value;
    return sum;
  },
};

const opsBy = (map, filter, take, reduce) => ({
  from: (source) => source,
  map: (source, block) => map(block, source),
  filter: (source, block) => filter(block, source),
  take: (source, count) => take(count, source),
  reduce: (source, block, initial) => reduce(initial, block, source),
});

export const ops = opsBy(it.map, it.filter, it.take, it.reduce);
export const asyncOps = opsBy(it.asyncMap, it.asyncFilter, it.asyncTake, it.asyncReduce);
