// The file that `enumerant bench` is given. It exports the rows of one suite, as the options of main.ts alter them.
import type { Comparison } from "enumerant/bench";
import { pickBy } from "es-toolkit";
import { setUp } from "./mix.js";
import { OTHER, OURS, withPlain } from "./row.js";

export interface Choice {
  url: string;
  /** The same suite over the version that `--against` names. */
  otherUrl: string | undefined;
  rows: { name: string; sizes: number[]; isClean: boolean; addsPlain: boolean; addsOther: boolean }[];
  /** Parts of the names of the ways to keep, beside the baseline and ours. */
  only: string[] | undefined;
}

const { url, otherUrl, rows, only }: Choice = JSON.parse(process.env.BENCH_CHOICE!);

async function rowIn(url: string, name: string): Promise<Comparison> {
  return (await import(url)).default.find((row: Comparison) => row.name === name);
}

async function altered({ name, sizes, isClean, addsPlain, addsOther }: Choice["rows"][number]): Promise<Comparison> {
  const stated = await rowIn(url, name);
  const row = addsPlain ? withPlain(stated) : stated;
  const other = addsOther ? await rowIn(otherUrl!, name) : undefined;
  const always = [Object.keys(row.ways)[0], OURS];
  const isKept = (way: string) =>
    always.includes(way) || (only?.some((part) => way.toLowerCase().includes(part)) ?? true);
  const ways = { ...pickBy(row.ways, (_, way) => isKept(String(way))), ...(other && { [OTHER]: other.ways[OURS] }) };
  const warmUp = (ways: string[]) => (ways[0] === OTHER ? other! : row).warmUp?.(ways);
  return {
    ...row,
    name: isClean ? `${name}, clean` : name,
    sizes,
    ways: ways as Comparison["ways"],
    warmUp: isClean ? setUp : warmUp,
  };
}

export default await Promise.all(rows.map(altered));
