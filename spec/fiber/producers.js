import { appendFileSync, createReadStream } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

export function list(emit, ...items) {
  for (const item of items) emit(item);
  return "done";
}

export function shapes(emit) {
  emit();
  emit(1, 2);
  emit([1, 2]);
}

export async function echo(emit) {
  const fed = [];
  for (const n of [1, 2]) fed.push(await sleep(1).then(() => emit(n)));
  return fed;
}

/** `progress` is shared memory: how many it has begun to emit, and whether its finally ran. */
export function count(emit, progress = new Int32Array(2)) {
  try {
    for (;;) emit(Atomics.add(progress, 0, 1));
  } finally {
    Atomics.store(progress, 1, 1);
  }
}

/** Goes on only once the caller has its first value. */
export function gated(emit, gate) {
  emit("first");
  Atomics.wait(gate, 0, 0);
  emit("second");
}

export async function cleansUp(emit, path) {
  try {
    emit(1);
  } finally {
    await sleep(5);
    appendFileSync(path, "cleaned");
  }
}

const never = () => new Promise(() => {});

const faults = {
  throws() {
    throw Object.assign(new RangeError("bad row", { cause: new Error("root") }), { code: "E_ROW", callback() {} });
  },
  throwsNamed() {
    const error = Object.assign(new Error("named"), { name: "ParseError" });
    throw Object.assign(error, { cause: error });
  },
  throwsMany: () => Promise.any([]),
  throwsNested() {
    const aborted = new DOMException("stopped", "AbortError");
    const inner = Object.assign(new (class extends TypeError {})("inner", { cause: aborted }), { code: "E_INNER" });
    throw Object.assign(new AggregateError([aborted, inner], "both"), { details: { list: [inner] } });
  },
  throwsDomException: () => structuredClone(never),
  throwsText() {
    throw "text";
  },
  strays: () => (setTimeout(faults.throws), sleep(60_000)),
  leavesRejected: () => void Promise.reject(new Error("left rejected")),
  exits: () => process.exit(3),
  hogs() {
    for (const hoard = []; ;) hoard.push(new Array(100_000).fill(0.5));
  },
  stalls: never,
  spins() {
    for (;;);
  },
  emitsFunction: (emit) => emit(never),
  swallows(emit) {
    for (const value of [never, 3]) {
      try {
        emit(value);
      } catch {
        // The caller must hear of it all the same.
      }
    }
  },
  returnsFunction: () => never,
};

export function faulty(emit, fault) {
  emit(1);
  emit("two");
  return faults[fault](emit);
}

export async function faultyLater(emit, fault) {
  emit(1);
  await sleep(30);
  return faults[fault](emit);
}

export function faultyFinally(emit, fault, count = 1) {
  try {
    while (count--) emit(1);
  } finally {
    faults[fault]();
  }
}

export function talks(emit) {
  console.log("from the producer");
  emit(1);
}

export function* generator() {}

export function onlyListens(emit, ...first) {
  for (const item of first) emit(item);
  createReadStream(new URL(import.meta.url)).on("data", emit);
}

export const forgetsToAwait = async (emit) => onlyListens(emit);

export function leavesTimer(emit) {
  setInterval(() => {}, 60_000);
  emit(1);
  return "done";
}
