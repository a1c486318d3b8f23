// Over an array, the loops that do little else use an index, which is the fastest way. A range is given as an array.

const ranges = new Map();

export function range(size) {
  if (!ranges.has(size))
    ranges.set(
      size,
      Array.from({ length: size }, (_, n) => n),
    );
  return ranges.get(size);
}

export const jobs = {
  next(source, size) {
    const iterator = source[Symbol.iterator]();
    let sum = 0;
    for (let at = 0; at < size; at++) sum = (sum + iterator.next().value) & 0xffff;
    return sum;
  },
  peek(source) {
    const iterator = source[Symbol.iterator]();
    let sum = 0;
    for (let step = iterator.next(); !step.done; step = iterator.next())
      sum = (step.value & 1 ? sum + step.value : sum ^ step.value) & 0xffff;
    return sum;
  },
  lockstep(source, _, make) {
    const right = make()[Symbol.iterator]();
    let same = 0;
    for (const n of source) if (n === right.next().value) same++;
    return same;
  },
  zip(source, _, make) {
    const right = make()[Symbol.iterator]();
    let sum = 0;
    for (const n of source) sum += n + right.next().value;
    return sum;
  },
  "map-select-inject"(source) {
    let sum = 0;
    for (const n of source) {
      const tripled = n * 3;
      if (tripled % 2 === 0) sum += tripled;
    }
    return sum;
  },
  "early exit"(source, size) {
    for (const n of source) {
      if (n * 2 >= size) return n * 2;
    }
  },
  flatMap(source) {
    let sum = 0;
    for (const n of source) {
      sum += n + (n + 1);
    }
    return sum;
  },
  eachSlice(source) {
    let sum = 0;
    let slice = [];
    for (const n of source) {
      if (slice.push(n) < 4) continue;
      sum += slice[0] + slice.length;
      slice = [];
    }
    return slice.length ? sum + slice[0] + slice.length : sum;
  },
  groupBy(source) {
    const groups = new Map();
    for (const n of source) {
      const group = groups.get(n % 16);
      if (group) group.push(n);
      else groups.set(n % 16, [n]);
    }
    return groups.get(1).length;
  },
  uniq(source) {
    const seen = new Set();
    for (const n of source) {
      seen.add(n % 500);
    }
    return [...seen].length;
  },
  forwarded(source) {
    const kept = [];
    for (const n of source) {
      if (n % 3 === 0) kept.push(n);
    }
    return kept.length;
  },
  records(source) {
    let length = 0;
    for (const order of source) {
      if (order.state !== "paid" || order.cents <= 30) continue;
      const who = order.customer.slice(0, order.customer.indexOf("@"));
      if (order.country !== "us" && !who.endsWith("7")) length += who.length;
    }
    return length;
  },

  async "async map-select-inject"(source) {
    let sum = 0;
    for await (const n of source) {
      const tripled = n * 3;
      if (tripled % 2 === 0) sum += tripled;
    }
    return sum;
  },
  async "async next"(source, size) {
    let sum = 0;
    for (let at = 0; at < size; at++) sum += (await source.next()).value;
    return sum;
  },
  async "async mapConcurrent"(source) {
    let sum = 0;
    const double = async (n) => n * 2;
    for await (const n of source) sum += await double(n);
    return sum;
  },
};

const indexed = {
  next(source, size) {
    let sum = 0;
    for (let at = 0; at < size; at++) sum = (sum + source[at]) & 0xffff;
    return sum;
  },
  peek(source, size) {
    let sum = 0;
    for (let at = 0; at < size; at++) sum = (source[at] & 1 ? sum + source[at] : sum ^ source[at]) & 0xffff;
    return sum;
  },
  lockstep(source, size, make) {
    const right = make();
    let same = 0;
    for (let at = 0; at < size; at++) if (source[at] === right[at]) same++;
    return same;
  },
  zip(source, size, make) {
    const right = make();
    let sum = 0;
    for (let at = 0; at < size; at++) sum += source[at] + right[at];
    return sum;
  },
  "map-select-inject"(source) {
    let sum = 0;
    for (let at = 0; at < source.length; at++) {
      const n = source[at];
      const tripled = n * 3;
      if (tripled % 2 === 0) sum += tripled;
    }
    return sum;
  },
  "early exit"(source, size) {
    for (let at = 0; at < source.length; at++) {
      const n = source[at];
      if (n * 2 >= size) return n * 2;
    }
  },
  flatMap(source) {
    let sum = 0;
    for (let at = 0; at < source.length; at++) {
      const n = source[at];
      sum += n + (n + 1);
    }
    return sum;
  },
};

for (const table of [jobs, indexed]) table["for...of"] = table["map-select-inject"];

export const jobsOver = { array: indexed, range: indexed };
