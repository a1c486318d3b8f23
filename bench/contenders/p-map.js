import { pMapIterable } from "p-map";

export const jobs = {
  async "async mapConcurrent"(source) {
    let sum = 0;
    for await (const n of pMapIterable(source, async (n) => n * 2, { concurrency: 8 })) sum += n;
    return sum;
  },
};
