import { checkLimit, refuse } from "../core/check.js";

/** The part of `TextDecoder` that is used. It is handed in, since jsdom hides the global one and a browser has no other. */
export type DecoderClass = new (
  label: string,
  options?: { fatal: boolean; ignoreBOM: boolean },
) => { readonly encoding: string; decode(bytes: Uint8Array, options?: { stream: boolean }): string };

/** How `lines` and `asyncLines` read their text. */
export interface Settings {
  /** As `TextDecoder` spells it. */
  readonly encoding: string | undefined;
  readonly maxLineLength: number;
  readonly separator: string | undefined;
}

export const LINE_OPTIONS = ["encoding", "maxLineLength", "separator"] as const;

const MAX_LINE_LENGTH = 100_000_000;

function checkEncoding(method: string, label: unknown, Decoder: DecoderClass): string | undefined {
  if (label === undefined) return label;
  const expected = 'a TextDecoder label, such as "utf-16le" or "windows-1252"';
  if (typeof label !== "string") refuse(method, expected, label);
  try {
    return new Decoder(label).encoding;
  } catch {
    refuse(method, expected, label, RangeError);
  }
}

function checkSeparator(method: string, separator: unknown): string | undefined {
  if (separator === undefined || (typeof separator === "string" && separator)) return separator;
  refuse(method, "a string of one character or more", separator, separator === "" ? RangeError : TypeError);
}

export function checkSettings(method: string, options: Record<string, unknown>, Decoder: DecoderClass): Settings {
  const { encoding, maxLineLength = MAX_LINE_LENGTH, separator } = options;
  return {
    encoding: checkEncoding(`${method}({ encoding })`, encoding, Decoder),
    maxLineLength: checkLimit(`${method}({ maxLineLength })`, maxLineLength),
    separator: checkSeparator(`${method}({ separator })`, separator),
  };
}
