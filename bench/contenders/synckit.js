import { createSyncFn } from "synckit";

let next;

export const jobs = {
  "fiber lockstep"(_, size) {
    next ??= createSyncFn(new URL("../fiber/synckit-worker.js", import.meta.url));
    let sum = 0;
    for (let at = 0; at < size; at++) sum += next();
    return sum;
  },
};
