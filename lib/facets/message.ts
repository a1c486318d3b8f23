import { type Callback, refuse } from "../core/check.js";
import { show } from "../core/show.js";
import { hasMethod } from "../core/source.js";
import type { MethodName, Widened } from "../methods/inject.js";
import type { Comparable } from "../signatures/form.js";
import { ARITHMETIC, arithmetic } from "../values/arithmetic.js";
import { equal } from "../values/equality.js";
import { compare } from "../values/order.js";

type Takes<T, Result> = (operand: Widened<T>) => Result;

type Operators<T> = Record<"==" | "!=", Takes<T, boolean>> &
  ([T] extends [number] | [bigint]
    ? Record<"-" | "*" | "/" | "%" | "**" | "&" | "|" | "^" | "<<" | ">>", Takes<T, Widened<T>>>
    : unknown) &
  ([T] extends [number] | [bigint] | [string] | [readonly unknown[]] ? Record<"+", Takes<T, Widened<T>>> : unknown) &
  ([T] extends [Comparable]
    ? Record<"<" | "<=" | ">" | ">=", Takes<T, boolean>> & Record<"<=>", Takes<T, number>>
    : unknown);

/** What can be sent to a `T`: the name of one of its methods, or an operator that applies to it. */
export type Message<T> = MethodName<T, (...args: never[]) => unknown> | (keyof Operators<T> & string);

type Handler<T, K> = K extends keyof Operators<T> ? Operators<T>[K] : K extends keyof T ? T[K] : never;

/** The signatures of a method, as `[arguments, result]`; TypeScript can only be asked for a fixed number of them. */
type Signatures<M> = M extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
}
  ? [A1, R1] | [A2, R2] | [A3, R3] | [A4, R4]
  : never;

export type ArgumentsFor<T, K> = Extract<Signatures<Handler<T, K>>[0], unknown[]>;
export type ReplyTo<T, K> = Signatures<Handler<T, K>>[1];

const NUMERIC: typeof ARITHMETIC = {
  ...ARITHMETIC,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
};

const ORDERINGS: Record<string, (order: number) => unknown> = {
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
  "<=>": Math.sign,
};

function operator(caller: string, name: string): Callback | undefined {
  if (Object.hasOwn(NUMERIC, name)) return arithmetic(caller, name, NUMERIC[name]);
  if (Object.hasOwn(ORDERINGS, name)) return (left, right) => ORDERINGS[name](compare(caller, left, right));
  return name === "==" || name === "!=" ? (left, right) => equal(left, right) === (name === "==") : undefined;
}

/** Gives `(receiver, ...args) => reply` for an operator or a method's name. `count` is how many arguments it will get. */
export function sender(caller: string, name: unknown, count: number): Callback {
  if (typeof name !== "string") refuse(caller, "an operator or a method's name", name);
  const apply = operator(caller, name);
  if (apply) return count === 1 ? apply : refuse(caller, `one operand for ${name}`, count);
  if (!/[\p{L}\p{N}_$]/u.test(name)) {
    refuse(
      caller,
      `a method's name or one of ${[...Object.keys(NUMERIC), ...Object.keys(ORDERINGS), "==", "!="].join(" ")}`,
      name,
    );
  }
  return (receiver, ...args) => {
    if (!hasMethod(receiver, name)) refuse(caller, `elements with a method ${show(name)}`, receiver);
    return (receiver as Record<string, Callback>)[name](...args);
  };
}

/** Gives `(receiver) => reply`, for a message whose arguments are known. */
export function sending(caller: string, name: unknown, args: unknown[]): (receiver: unknown) => unknown {
  const send = sender(caller, name, args.length);
  return (receiver) => send(receiver, ...args);
}
