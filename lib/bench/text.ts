/** The key of the method that Node, Bun and Deno call to show an object in `console.log`. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

const BAR_LENGTH = 20;
const EIGHTHS = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];

/** What a terminal would obey, or XML refuse. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function whole(n: number): string {
  return Math.round(n).toLocaleString("en-US");
}

/** To three digits, or as many as it has before the point. */
export function figure(n: number): string {
  return n >= 99.95 || n === 0 ? whole(n) : n.toPrecision(3);
}

export function bar(share: number): string {
  const eighths = Math.max(1, Math.round(8 * BAR_LENGTH * share));
  return "█".repeat(eighths >> 3) + EIGHTHS[eighths & 7];
}

/** `sides` has a `<` or a `>` for each column, for the side that it keeps to. */
export function table(sides: string, rows: string[][]): string {
  const lines = rows.map((cells) => cells.map(printable));
  const widths = Array.from(sides, (_, at) => lines.reduce((most, cells) => Math.max(most, cells[at].length), 0));
  const padded = (cell: string, at: number): string =>
    sides[at] === "<" ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  return lines.map((cells) => cells.map(padded).join("  ").trimEnd()).join("\n");
}
