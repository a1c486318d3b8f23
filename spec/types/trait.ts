import { Enumerable, type Enumerator, enumeratorCache } from "enumerant";
import { expectTypeOf as type } from "expect-type";

export class Shifted extends Enumerable<number, [by: number]> {
  *iterate(by: number) {
    yield by;
  }
}
const shifted = new Shifted();
type(shifted.toArray(4)).toEqualTypeOf<number[]>();
type(shifted.map(4, (n) => `${n}`)).toEqualTypeOf<string[]>();
type(shifted.select(4, (n) => n > 5)).toEqualTypeOf<number[]>();
type(shifted.take(2, 4)).toEqualTypeOf<number[]>();
type(shifted.each(4)).toEqualTypeOf<Enumerator<number>>();
type(shifted.each(4, (n) => n)).toEqualTypeOf<Shifted>();
type(shifted.find(4, { ifNone: () => null }, (n) => n > 5)).toEqualTypeOf<number | null>();
type(shifted.sort(4, (a, b) => b - a)).toEqualTypeOf<number[]>();
type(shifted.grep(Number, 4, (n) => `${n}`)).toEqualTypeOf<string[]>();
type(shifted.lazy(4).map(String).first()).toEqualTypeOf<string | undefined>();
// @ts-expect-error the iterator needs its argument
shifted.toArray();
// @ts-expect-error of the right type
shifted.toArray("4");
// @ts-expect-error optional arguments forward nothing
shifted.max();
// @ts-expect-error optional arguments forward nothing
shifted.first(4);
// @ts-expect-error optional arguments forward nothing
shifted.sum();
// @ts-expect-error optional arguments forward nothing
shifted.inject((a, b) => a + b);
// @ts-expect-error optional arguments forward nothing
shifted.zip([1]);
// @ts-expect-error optional arguments forward nothing
shifted.count();
// @ts-expect-error optional arguments forward nothing
shifted.findIndex();
// @ts-expect-error it has no iterator
export class Empty extends Enumerable<number> {}

export class Bag<T> extends Enumerable<T, [times?: number]> {
  constructor(private readonly items: T[]) {
    super();
  }
  *iterate(times = 1) {
    while (times--) yield* this.items;
  }
  firstTwo(): T[] {
    return this.take(2);
  }
}
const bag = new Bag(["a"]);
type(bag.map((s) => s.length)).toEqualTypeOf<number[]>();
type(bag.map(2, (s) => s.length)).toEqualTypeOf<number[]>();
type(bag.max()).toEqualTypeOf<string | undefined>();
type([...bag]).toEqualTypeOf<string[]>();

export interface Post {
  title: string;
  likes: number;
}
export class Feed extends Enumerable.argsFor("pages", {
  fixed: ["> "],
  using: { pause: 1, verbose: false },
  cache: enumeratorCache(),
})<Post> {
  constructor(readonly host: string) {
    super();
  }
  *pages(prefix: string, { pause }: { pause: number; verbose: boolean }) {
    yield { title: prefix, likes: pause };
  }
}
const feed = new Feed("a");
type(feed.select({ pause: 2 }, (post) => post.likes)).toEqualTypeOf<Post[]>();
type(feed.map((post) => post.title)).toEqualTypeOf<string[]>();
type(feed.map({ verbose: true }, (post) => post.title)).toEqualTypeOf<string[]>();
type(feed.first(3, { verbose: true })).toEqualTypeOf<Post[]>();
type(feed.first({ pause: undefined })).toEqualTypeOf<Post | undefined>();
type(feed.inject(0, { pause: 0 }, (n, post) => n + post.likes)).toEqualTypeOf<number>();
type(feed.inject({ pause: 0 }, (a, b) => (a.likes > b.likes ? a : b))).toEqualTypeOf<Post | undefined>();
type(feed.inject({ total: 0 }, (memo, post) => ({ total: memo.total + post.likes }))).toEqualTypeOf<{
  total: number;
}>();
type(feed.reduce((n, post) => n + post.likes, 0, { pause: 0 })).toEqualTypeOf<number>();
type(feed.sum({ pause: 0 }, (post) => post.likes)).toEqualTypeOf<number>();
type(feed.maxBy(2, { pause: 0 }, (post) => post.likes)).toEqualTypeOf<Post[]>();
type(feed.count({ pause: 0 })).toEqualTypeOf<number>();
declare const maybeEmpty: { pause?: number };
const config = { pause: 2, colour: true };
type([feed.count({}), feed.count(maybeEmpty), feed.count(feed.toArray()[0])]).toEqualTypeOf<number[]>();
type([feed.count(config, (post) => post.likes), feed.each(config).count()]).toEqualTypeOf<number[]>();
type(feed.findIndex(maybeEmpty).next()).toEqualTypeOf<Post>();
// @ts-expect-error it would be sought as an element
feed.count(config);
// @ts-expect-error it would be the initial value
feed.inject(config, (a: Post, b: Post) => (a.likes > b.likes ? a : b));
type(feed.zip([1], { pause: 0 })).toEqualTypeOf<[Post, number | undefined][]>();
type(feed.zip([1])).toEqualTypeOf<[Post, number | undefined][]>();
type(feed.chain([1], { pause: 0 }).next()).toEqualTypeOf<Post | number>();
type(feed.find({ ifNone: () => null }, (post) => post.likes)).toEqualTypeOf<Post | null>();
type(feed.find({ pause: 1 }, { ifNone: () => null }, (post) => post.likes)).toEqualTypeOf<Post | null>();
type(
  feed
    .lazy({ pause: 4 })
    .map((post) => post.title)
    .first(5),
).toEqualTypeOf<string[]>();
type(feed.each({ pause: 1 }, (post) => post)).toEqualTypeOf<Feed>();
type(feed.enumArgs.using).toEqualTypeOf<{ pause: number; verbose: boolean }>();
type([...feed]).toEqualTypeOf<Post[]>();
// @ts-expect-error not declared
feed.select({ pace: 2 }, (post) => post.likes);
// @ts-expect-error not declared
feed.first(3, { pause: 1, pace: 2 });
// @ts-expect-error of the wrong type
feed.toArray({ pause: "2" });
// @ts-expect-error only the first method of a chain takes them
feed.lazy().map({ pause: 2 }, (post: Post) => post);

export class Slow extends Feed.argsFor("pages", { using: { pause: 5, patient: true }, accessor: "settings" }) {}
const slow = new Slow("a");
type(slow.map({ patient: false }, (post) => post.title)).toEqualTypeOf<string[]>();
type(slow.host).toEqualTypeOf<string>();
type(slow.settings.using.patient).toEqualTypeOf<boolean>();
export const slowIsAFeed: Feed = slow;

export class Unit {
  static kind = "unit";
  constructor(readonly id: number) {}
  count(): string {
    return "mine";
  }
}
export class Squad extends Enumerable.mixin(Unit)<string, [rank: number]> {
  *iterate(rank: number) {
    yield `${rank}`;
  }
}
const squad = new Squad(1);
type(squad.map(2, (name) => name.length)).toEqualTypeOf<number[]>();
type(squad.count()).toEqualTypeOf<string>();
type(Squad.kind).toEqualTypeOf<string>();
export const squadIsAUnit: Unit = squad;
// @ts-expect-error the base's constructor still needs its argument
new Squad();

export class Team extends Enumerable.mixin(Unit).argsFor("troops", { using: { maxCpu: 100 } })<{ hp: number }> {
  *troops({ maxCpu }: { maxCpu: number }) {
    yield { hp: maxCpu };
  }
}
type(new Team(1).select({ maxCpu: 80 }, (troop) => troop.hp)).toEqualTypeOf<{ hp: number }[]>();
type(new Team(1).id).toEqualTypeOf<number>();
type(new Team(1).count()).toEqualTypeOf<string>();

export class Scores extends Enumerable.mixin(Set<number>) {}
type(new Scores([1]).max(2)).toEqualTypeOf<number[]>();
type(new Scores([1]).has(1)).toEqualTypeOf<boolean>();

export const Anonymous = class extends Enumerable<number> {
  *iterate() {
    yield 1;
  }
};
export const makeAnonymous = () =>
  new (class extends Enumerable.argsFor("faces", { using: { sides: 6 } })<string> {
    *faces({ sides }: { sides: number }) {
      yield `${sides}`;
    }
  })();
export const anonymousOf = <T>(items: T[]) =>
  class extends Enumerable<T> {
    *iterate() {
      yield* items;
    }
  };
