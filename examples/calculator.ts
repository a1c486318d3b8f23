// A tokenizer and a recursive-descent parser, each of which looks one step ahead with `nextIf` and `nextWhile`.
import { Cursor } from "enumerant/cursor";

type Token = number | string;

const isDigit = (character: string): boolean => /[\d.]/.test(character);

function* tokenize(text: string): Generator<Token> {
  const characters = new Cursor(text);
  while (characters.hasNext()) {
    if (characters.nextIf((character) => /\s/.test(character))) continue;
    const digits = characters.nextWhile(isDigit).join("");
    if (!digits) yield characters.next();
    // A malformed number stays text, which the parser then refuses.
    else yield Number.isNaN(Number(digits)) ? digits : Number(digits);
  }
}

export function evaluate(text: string): number {
  const tokens = new Cursor(() => tokenize(text));
  const accept = (...wanted: string[]): Token | undefined => tokens.nextIf((token) => wanted.includes(token as string));

  function fail(expected: string): never {
    throw new SyntaxError(`expected ${expected} in "${text}", but found ${tokens.peekOr("the end")}`);
  }

  function factor(): number {
    if (accept("-")) return -factor();
    if (!accept("(")) return tokens.nextIf((token): token is number => typeof token === "number") ?? fail("a number");
    const value = sum();
    return accept(")") ? value : fail(")");
  }

  function product(): number {
    let value = factor();
    for (let operator; (operator = accept("*", "/"));) value = operator === "*" ? value * factor() : value / factor();
    return value;
  }

  function sum(): number {
    let value = product();
    for (let operator; (operator = accept("+", "-"));) value = operator === "+" ? value + product() : value - product();
    return value;
  }

  const value = sum();
  return tokens.hasNext() ? fail("an operator") : value;
}

export function main(args: string[]): void {
  for (const text of args.length ? args : ["2 * (3 + 4.5) - 10 / 4", "-(8 - 2 - 1) * 3"])
    console.log(`${text} = ${evaluate(text)}`);
}
