/** A list of values that were put back. A link never changes, so a mark can keep the list as it was. */
export interface PutBack {
  readonly value: unknown;
  readonly length: number;
  readonly next: PutBack | undefined;
  /** A link further on, so that looking far ahead takes logarithmic time. */
  readonly jump: PutBack | undefined;
}

const lengthOf = (list: PutBack | undefined): number => list?.length ?? 0;

/** The list with one more value in front. */
export function pushed(next: PutBack | undefined, value: unknown): PutBack {
  const middle = next?.jump;
  const far = middle?.jump;
  // Two jumps of one size make the next size, as in Myers's random-access stack.
  const joins = lengthOf(next) - lengthOf(middle) === lengthOf(middle) - lengthOf(far);
  return { value, length: lengthOf(next) + 1, next, jump: joins ? far : next };
}

export function linkAt(list: PutBack, index: number): PutBack {
  const length = list.length - index;
  let link = list;
  while (link.length > length) link = lengthOf(link.jump) >= length ? link.jump! : link.next!;
  return link;
}
