import { type Callback, fault, refuse } from "../core/check.js";
import { show } from "../core/show.js";
import { hasMethod } from "../core/source.js";
import { isNumeric } from "./order.js";

function mixed(method: string, operator: string, left: unknown, right: unknown): TypeError {
  return fault(
    TypeError,
    `${method}: cannot compute ${show(left)} ${operator} ${show(right)}; use values of one kind, the initial value too`,
  );
}

type Arithmetic = (left: number, right: number) => number;

export const ARITHMETIC: Record<string, Arithmetic> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
};

/** An operator that never coerces: it takes two numbers or two bigints, and `+` also two strings or two arrays. */
export function arithmetic(method: string, name: string, apply: Arithmetic): Callback {
  return (left, right) => {
    if (typeof left === typeof right && (isNumeric(left) || (name === "+" && typeof left === "string"))) {
      return apply(left as number, right as number);
    }
    if (name === "+" && Array.isArray(left) && Array.isArray(right)) return left.concat(right) as unknown;
    throw mixed(method, name, left, right);
  };
}

/** The two-argument function for an operator or a method's name. */
export function operation(method: string, name: string): Callback {
  if (Object.hasOwn(ARITHMETIC, name)) return arithmetic(method, name, ARITHMETIC[name]);
  return (receiver, operand) => {
    if (!hasMethod(receiver, name)) refuse(method, `+, -, * or /, or the name of a method of ${show(receiver)}`, name);
    return (receiver as Record<string, Callback>)[name](operand);
  };
}

export function isSummable(value: unknown): boolean {
  return isNumeric(value) || typeof value === "string" || Array.isArray(value);
}

/** A running total. Numbers are summed with Kahan-Babuska compensation, as in Ruby. */
export class Sum {
  // Fields that only ever hold numbers are updated in place, with no allocation.
  total = 0;
  lost = 0;
  /** The total, when it is not a number. */
  other: unknown = undefined;
  /** With no initial value, the first element may make this a sum of bigints. */
  undecided: boolean;

  constructor(
    readonly method: string,
    initial?: unknown,
  ) {
    this.undecided = initial === undefined;
    if (typeof initial === "number") this.total = initial;
    else this.other = Array.isArray(initial) ? [...(initial as unknown[])] : initial;
  }

  add(value: unknown): void {
    if (typeof value === "number" && this.other === undefined) {
      const { total } = this;
      const next = total + value;
      this.lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
      this.total = next;
    } else this.#addOther(value);
    this.undecided = false;
  }

  #addOther(value: unknown): void {
    const { other } = this;
    if (this.undecided && typeof value === "bigint") this.other = value;
    else if (Array.isArray(other) && Array.isArray(value)) for (const item of value) other.push(item);
    else if (typeof value === typeof other && (typeof value === "string" || typeof value === "bigint")) {
      this.other = (other as string) + (value as string);
    } else throw mixed(this.method, "+", this.value, value);
  }

  get value(): unknown {
    // Once the total has overflowed, the compensation is NaN and means nothing.
    return this.other ?? (Number.isFinite(this.total) ? this.total + this.lost : this.total);
  }
}
