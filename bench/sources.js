const COUNTRIES = ["de", "fr", "jp", "br", "us", "ke", "in"];
const STATES = ["paid", "paid", "open", "refunded"];

export const number = (at) => at;

export const order = (at) => ({
  customer: `customer-${(at * 31) % 997}@example.com`,
  country: COUNTRIES[at % COUNTRIES.length],
  state: STATES[at % STATES.length],
  cents: (at * 37) % 5000,
});

export function* counting(size) {
  for (let n = 0; n < size; n++) yield n;
}

function* replaying(items) {
  for (let at = 0; at < items.length; at++) yield items[at];
}

export async function* countingAsync(size) {
  for (let n = 0; n < size; n++) yield n;
}

const listOf = (size, element) => Array.from({ length: size }, (_, at) => element(at));
const always = (source) => () => source;

/** Each gives a function that gives the source for one run. A contender's own `range` is used where it has one. */
export const sources = {
  array: (size, element) => always(listOf(size, element)),
  set: (size, element) => always(new Set(listOf(size, element))),
  range:
    (size, _, { range = counting }) =>
    () =>
      range(size),
  generator(size, element) {
    if (element === number) return () => counting(size);
    const items = listOf(size, element);
    return () => replaying(items);
  },
  async: (size) => () => countingAsync(size),
  thread: () => always(undefined),
};
