import { type Comparable, descending, Enumerator } from "enumerant";
import { AsyncEnumerator } from "enumerant/async";
import { expectTypeOf as type } from "expect-type";

interface User {
  id: number;
  name: string;
}
interface Order {
  userId: number;
  item: string;
}
declare const users: User[];
declare const orders: Enumerator<Order>;
declare const stream: AsyncEnumerator<Order>;
declare const signal: AbortSignal;
declare const perhaps: string[] | undefined;
declare class Version {
  compareTo(other: Version): number;
}

type(Enumerator.zipKeyed({ user: users, letter: "ab" })).toEqualTypeOf<
  Enumerator<{ user: User; letter: string }, undefined>
>();
type(Enumerator.zipKeyed({ a: [1], b: perhaps }).next()).toEqualTypeOf<{ a: number; b: string | undefined }>();
type(Enumerator.zipKeyed({ a: [1], b: "x" }, { mode: "longest" }).next()).toEqualTypeOf<{
  a: number | undefined;
  b: string | undefined;
}>();
type(Enumerator.zipKeyed({ a: [1], b: "x" }, { mode: "longest", padding: { a: null } }).next()).toEqualTypeOf<{
  a: number | null;
  b: string | undefined;
}>();
type(
  AsyncEnumerator.zipKeyed({ order: stream, n: [Promise.resolve(1)] }, { signal, concurrent: true }).next(),
).toEqualTypeOf<Promise<{ order: Order; n: number }>>();
// @ts-expect-error a number is no source
Enumerator.zipKeyed({ a: 1 });
// @ts-expect-error a promise is to be awaited first
AsyncEnumerator.zipKeyed(Promise.resolve({ a: [1] }));
// @ts-expect-error only the async twin has this option
Enumerator.zipKeyed({ a: [1] }, { concurrent: true });

type(Enumerator.concat([1], "a")).toEqualTypeOf<Enumerator<number | string, undefined>>();
type(Enumerator.interleave([1], "a")).toEqualTypeOf<Enumerator<number | string, undefined>>();
type(AsyncEnumerator.concat([1], stream, { signal }).next()).toEqualTypeOf<Promise<number | Order>>();
type(AsyncEnumerator.interleave([1], stream, { signal }).next()).toEqualTypeOf<Promise<number | Order>>();

type([
  Enumerator.combinations(users, 2),
  Enumerator.permutations(users),
  Enumerator.permutations(users, 2),
]).toEqualTypeOf<Enumerator<User[]>[]>();
type(AsyncEnumerator.combinations(stream, 2, { signal })).toEqualTypeOf<AsyncEnumerator<Order[]>>();
type(AsyncEnumerator.permutations(stream, { signal })).toEqualTypeOf<AsyncEnumerator<Order[]>>();
// @ts-expect-error it needs a count
Enumerator.combinations(users);

type(Enumerator.unfold(1, (n) => (n < 9 ? [`${n}`, n * 2] : undefined))).toEqualTypeOf<Enumerator<string, undefined>>();
declare function fetchPage(cursor: string): Promise<{ items: User[]; next: string | null }>;
const pages = AsyncEnumerator.unfold(
  "" as string | null,
  async (cursor) => {
    if (cursor === null) return;
    const { items, next } = await fetchPage(cursor);
    return [items, next];
  },
  { signal },
);
type(pages).toEqualTypeOf<AsyncEnumerator<User[], undefined>>();
// @ts-expect-error the next state is of another type
Enumerator.unfold(1, (n) => [n, "two"]);

type Row = [number, User[], Order[]];
type(Enumerator.joinBy([[1], "a"]).next()).toEqualTypeOf<[number | string, number[], string[]]>();
type(Enumerator.joinBy([users, users], { by: (user) => user.name }).next()).toEqualTypeOf<[string, User[], User[]]>();
type(
  Enumerator.joinBy([users, orders], { by: [(user) => user.id, (order) => order.userId] }).next(),
).toEqualTypeOf<Row>();
type(
  AsyncEnumerator.joinBy([users, stream], { by: [(user) => user.id, async (order) => order.userId], signal }).next(),
).toEqualTypeOf<Promise<Row>>();
type(
  Enumerator.joinSorted([users, orders], {
    by: [(user) => user.id, (order) => order.userId],
    compare: (a, b) => a - b,
  }).next(),
).toEqualTypeOf<Row>();
type(
  AsyncEnumerator.joinSorted([users, stream], {
    by: [async (user) => user.id, (order) => order.userId],
    concurrent: true,
  }).next(),
).toEqualTypeOf<Promise<Row>>();
type(
  Enumerator.mergeSorted([users, orders], { by: [(user) => user.id, (order) => order.userId] }).next(),
).toEqualTypeOf<User | Order>();
// @ts-expect-error a function is missing
Enumerator.joinBy([users, orders], { by: [(user: User) => user.id] });
// @ts-expect-error the functions are swapped
Enumerator.joinSorted([users, orders], { by: [(order: Order) => order.userId, (user: User) => user.id] });
// @ts-expect-error a number never equals a string
Enumerator.joinBy([users, orders], { by: [(user: User) => user.id, (order: Order) => order.item] });

// A key is given without its `descending`.
type(Enumerator.joinSorted([users], { by: (user) => descending(user.id) }).next()[0]).toBeNumber();
type(Enumerator.joinSorted([[1]], { by: descending }).next()[0]).toBeNumber();
type(Enumerator.joinBy([users], { by: (user) => descending(user.name) }).next()[0]).toBeString();
type(
  Enumerator.joinSorted([users, orders], {
    by: [(user) => descending(user.id), (order) => descending(order.userId)],
  }).next(),
).toEqualTypeOf<Row>();
type(AsyncEnumerator.joinSorted([stream], { by: async (order) => descending(order.item) }).next()).toEqualTypeOf<
  Promise<[string, Order[]]>
>();
type(
  Enumerator.joinSorted([users], { by: ({ id, name }) => [descending(name), [descending(id)]] as const }).next()[0],
).toEqualTypeOf<readonly [string, readonly [number]]>();
type(
  Enumerator.joinSorted([users], { by: ({ id, name }) => [descending(name), descending(id)] }).next()[0],
).toEqualTypeOf<(Comparable | null | undefined)[]>();
type(Enumerator.joinSorted([users], { by: ({ id, name }) => [name, id] }).next()[0]).toEqualTypeOf<
  (string | number)[]
>();
type(Enumerator.joinSorted([users], { by: () => new Version() }).next()[0]).toEqualTypeOf<Version>();
type(Enumerator.joinSorted([users], { by: (user): Comparable => user.id }).next()[0]).toEqualTypeOf<Comparable>();
export const generic = <T, K>(rows: T[], by: (row: T) => K): K => Enumerator.joinSorted([rows], { by }).next()[0];
