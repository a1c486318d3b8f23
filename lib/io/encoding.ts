const MARKS: [mark: number[], encoding: string][] = [
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xff, 0xfe, 0, 0], "utf-32le"],
  [[0, 0, 0xfe, 0xff], "utf-32be"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];

/** The byte-order mark that a file starts with, and the encoding that it stands for. */
export function markOf(head: Uint8Array): [mark: number[], encoding: string] | undefined {
  return MARKS.find(([mark]) => mark.every((byte, at) => head[at] === byte));
}

export function isLineEnd(code: number): boolean {
  return code === 10 || code === 13;
}

/** Much UTF-16 is valid UTF-8 too, so it must be told by its shape. A stray NUL in UTF-8 has neither of these. */
export function unmarkedUtf16(head: Uint8Array): string | undefined {
  const units = head.length >> 1;
  return ["utf-16le", "utf-16be"].find((_, lowAt) => {
    let letters = 0;
    let wideEnds = 0;
    let narrowEnds = isLineEnd(head[units * 2]) ? 1 : 0;
    for (let at = 0; at < units * 2; at += 2) {
      const low = head[at + lowAt];
      const high = head[at + 1 - lowAt];
      // Latin; or Greek, Cyrillic, Hebrew or Arabic.
      if (high === 0 ? low !== 0 : high >= 3 && high <= 6) letters++;
      if (high === 0 && isLineEnd(low)) wideEnds++;
      else if (isLineEnd(low) || isLineEnd(high)) narrowEnds++;
    }
    return wideEnds > narrowEnds || letters > Math.max(1, units / 2);
  });
}
