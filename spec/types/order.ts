import { descending, type Descending, Enumerator } from "enumerant";
import { expectTypeOf as type } from "expect-type";

interface Row {
  city: string;
  rank: number | null;
  done: boolean;
  moment: { valueOf(): number };
  day: { readonly [Symbol.toStringTag]: "Temporal.PlainDate" };
}
declare class Version {
  ["constructor"]: typeof Version;
  static compare(a: Version, b: Version): number;
}
declare const rows: Enumerator<Row>;

type(descending("a")).toEqualTypeOf<Descending>();
type(rows.sortBy((row) => [row.city, descending(row.rank), row.done])).toEqualTypeOf<Row[]>();
type(rows.sortBy((row) => [row.rank === null, row.rank])).toEqualTypeOf<Row[]>();
type(rows.maxBy((row) => row.moment)).toEqualTypeOf<Row | undefined>();
type(rows.minBy((row) => descending(row.day))).toEqualTypeOf<Row | undefined>();
type(rows.sortBy(() => new Version())).toEqualTypeOf<Row[]>();
// @ts-expect-error a row has no order
descending(rows.next());
// @ts-expect-error null has no order outside a tuple
rows.sortBy((row) => row.rank);
