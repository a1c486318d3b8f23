/** What a line of progress says. */
export interface Standing {
  label: string;
  count: number;
  total: number | undefined;
  perSecond: number;
  /** How long the run took, once it is over. */
  seconds?: number;
}

const BAR = { least: 5, most: 24 };

const whole = (n: number): string => Math.round(n).toLocaleString("en-US");

function rateText(perSecond: number): string {
  return `${perSecond >= 100 ? whole(perSecond) : Number(perSecond.toPrecision(2))}/s`;
}

function durationText(seconds: number): string {
  const rounded = Math.round(seconds);
  if (rounded < 60) return `${seconds.toFixed(seconds < 10 ? 1 : 0)}s`;
  const minutes = Math.floor(rounded / 60);
  return minutes < 60 ? `${minutes}m ${rounded % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}

/** The most important comes first. */
function figuresOf({ count, total, perSecond, seconds }: Standing): string[] {
  const figures = [whole(count)];
  if (total) figures[0] += `/${whole(total)} ${Math.floor((100 * count) / total)}%`;
  const hasRate = perSecond > 0 && perSecond < Infinity;
  if (hasRate) figures.push(rateText(perSecond));
  if (seconds !== undefined) figures.push(`in ${durationText(seconds)}`);
  else if (hasRate && total && count <= total) figures.push(`${durationText((total - count) / perSecond)} left`);
  return figures;
}

/** From U+1100 on a character may take two columns. To count too many only leaves a gap. */
const widthOf = (character: string): number => (character < "\u1100" ? 1 : 2);

/** The start of the text that fits, and the columns that it leaves. */
function clip(text: string, room: number): [clipped: string, room: number] {
  let clipped = "";
  for (const character of text) {
    if (widthOf(character) > room) break;
    room -= widthOf(character);
    clipped += character;
  }
  return [clipped, room];
}

const joined = (parts: string[]): string => parts.filter(Boolean).join("  ");

export function plainLine(standing: Standing): string {
  return joined([standing.label, ...figuresOf(standing)]);
}

/** A line of at most `width` columns. The bar gives way first, then the label, and the count last. */
export function fittedLine(standing: Standing, width: number): string {
  const { count, total } = standing;
  const figures = figuresOf(standing);
  while (figures.length > 1 && joined(figures).length > width) figures.pop();
  const text = joined(figures).length > width ? whole(count).slice(0, width) : joined(figures);
  const [label, room] = clip(standing.label, width - text.length - 2);
  const length = Math.min(room - 2, BAR.most);
  if (!total || length < BAR.least) return joined([label, text]);
  const filled = "█".repeat(Math.floor(length * Math.min(count / total, 1)));
  return joined([label, filled.padEnd(length, "░"), text]);
}
