// Reads the timestamp that starts a log entry, for merge-logs.
import { stripVTControlCharacters } from "node:util";

/** Hours east of UTC. */
const ZONES: Record<string, number> = {
  ...{ Z: 0, z: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, WAT: 1, SAST: 2, EAT: 3 },
  ...{ PKT: 5, ICT: 7, WIB: 7, HKT: 8, SGT: 8, JST: 9, KST: 9 },
  ...{ AWST: 8, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
  ...{ BRT: -3, ADT: -3, EDT: -4, EST: -5, MDT: -6, MST: -7, PDT: -7, PST: -8, AKDT: -8, AKST: -9, HST: -10 },
};
/** Each of these names several zones. */
const AMBIGUOUS_ZONES = ["AST", "BST", "CDT", "CST", "IST"];

const LOOKS_TIMED = /^[\s["]*\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}[\sT:,_]+\d\d?[:.]\d\d/i;
const TIMESTAMP = new RegExp(
  [
    String.raw`^[\s["]*(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)(?:[Tt]|\s+)`,
    String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?:\s(?<half>[AP]M)\b)?`,
    String.raw`(?:\s*(?<zone>${[...Object.keys(ZONES), ...AMBIGUOUS_ZONES].join("|")})\b)?`,
    // After a space, hours alone need a bracket to follow: "-10 degrees" is a message.
    String.raw`(?:(?:\s+(?=.(?:\d\d:?|\d:)(?:00|30|45)\b|.\d\d ?[[\]]))?(?<sign>[+-])(?<east>[01]?\d)(?::?(?<eastMinutes>\d\d))?\b)?`,
  ].join(""),
);

/** In minutes east of UTC, if the timestamp says. */
function offsetOf({ zone, sign, east, eastMinutes = "0" }: Record<string, string | undefined>): number | undefined {
  if (sign) return Number(`${sign}1`) * (Number(east) * 60 + Number(eastMinutes));
  if (zone && !(zone in ZONES)) throw new Error(`${zone} names several zones; write an offset, such as +0530`);
  return zone ? ZONES[zone] * 60 : undefined;
}

/** Nanoseconds since 1970, or nothing if the line starts with no time. A time without a zone is local. */
export function timeOf(colouredLine: string): bigint | undefined {
  const line = stripVTControlCharacters(colouredLine);
  const parts = TIMESTAMP.exec(line)?.groups;
  if (!parts && !LOOKS_TIMED.test(line)) return undefined;

  const { year, month = "", day = "", hour, minute, second = "00", fraction = "", half } = parts ?? {};
  const date = `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  const hours = half ? (Number(hour) % 12) + (half === "PM" ? 12 : 0) : Number(hour);
  const offset = offsetOf(parts ?? {});
  const clock = Date.parse(
    `${date}T${String(hours).padStart(2, "0")}:${minute}:${second}${offset === undefined ? "" : "Z"}`,
  );
  // Date takes 30 February for a day in March.
  if (Number.isNaN(clock) || new Date(date).getUTCDate() !== Number(day))
    throw new Error(`expected a timestamp such as 2026-03-01T09:00:00Z, but got "${line.slice(0, 30)}"`);
  return BigInt(clock - (offset ?? 0) * 60_000) * 1_000_000n + BigInt(fraction.padEnd(9, "0").slice(0, 9));
}

/** The timestamp as the line spells it. */
export function stampOf(line: string): string | undefined {
  return TIMESTAMP.exec(stripVTControlCharacters(line))?.[0].replace(/^\D+/, "");
}
