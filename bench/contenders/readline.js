import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";

export const jobs = {
  async lines(path) {
    let length = 0;
    for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Infinity }))
      length += line.length;
    return length;
  },
};
