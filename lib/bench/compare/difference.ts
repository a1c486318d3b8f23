import { isObject, show } from "../../core/show.js";
import { fingerprint, kindOf } from "./fingerprint.js";

/** Each level reads all that lies under it. */
const MOST_DEPTH = 8;
const NOTHING = Symbol("nothing");

const showPart = (part: unknown): string => (part === NOTHING ? "nothing" : show(part));

/** Its parts, by the text that leads to each. */
function placesIn(object: object): Map<string, unknown> {
  if (object instanceof Map) return new Map(Array.from(object, ([key, value]) => [`.get(${show(key)})`, value]));
  if (object instanceof Set) return new Map(Array.from(object, (value) => [`.has(${show(value)})`, true]));
  return new Map(Object.entries(object).map(([key, value]) => [/^\d+$/.test(key) ? `[${key}]` : `.${key}`, value]));
}

type Step = [place: string, a: unknown, b: unknown];

function stepInText(a: string, b: string): Step {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return [`.slice(${at})`, a.slice(at), b.slice(at)];
}

function stepInObjects(a: object, b: object): Step | undefined {
  const sides = [placesIn(a), placesIn(b)];
  for (const place of new Set(sides.flatMap((side) => Array.from(side.keys())))) {
    const [left, right] = sides.map((side) => (side.has(place) ? side.get(place) : NOTHING));
    if (left !== right && fingerprint(left) !== fingerprint(right)) return [place, left, right];
  }
}

/** For two answers that look alike in a message: where they first differ, as in ` (at [7].id, 1 and 2)`. */
export function difference(a: unknown, b: unknown): string {
  if (show(a) !== show(b)) return "";
  let path = "";
  for (let depth = 0; depth < MOST_DEPTH; depth++) {
    let step: Step | undefined;
    if (isObject(a) && isObject(b) && kindOf(a) === kindOf(b)) step = stepInObjects(a, b);
    else if (typeof a === "string" && typeof b === "string" && a !== b && show(a) === show(b)) step = stepInText(a, b);
    if (!step) break;
    path += step[0];
    [, a, b] = step;
  }
  return path && ` (at ${path}, ${showPart(a)} and ${showPart(b)})`;
}
