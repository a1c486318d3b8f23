import { Enumerator } from "enumerant";
import { parsed } from "../support/inputs.js";

// A tokenizer, and a recursive-descent parser that adds up statements of arithmetic. A name is worth its length.

const STATEMENTS = ["12 + width * (3 + 45);", " (height - 7) * 2 - depth;", "\n1024 - (8 * (rows + 1));", " 365;"];

const isDigit = (char: string) => char >= "0" && char <= "9";
const isLetter = (char: string) => char >= "a" && char <= "z";
const valueOf = (token: string) => (isDigit(token[0]) ? Number(token) : token.length);

/** Statements of arithmetic, padded with spaces to `size` characters. */
export function program(size: number): string {
  let text = STATEMENTS[3];
  for (let at = 0; text.length + STATEMENTS[at % 4].length <= size; at++) text += STATEMENTS[at % 4];
  return parsed(text.padEnd(size));
}

export function tokenize(text: string) {
  const chars = Enumerator.from(text);
  const tokens = [];
  while (chars.hasNext()) {
    let token = chars.next();
    if (token <= " ") continue;
    let char;
    if (isDigit(token)) while ((char = chars.nextIf((next) => isDigit(next)))) token += char;
    else if (isLetter(token)) while ((char = chars.nextIf((next) => isLetter(next)))) token += char;
    tokens.push(token);
  }
  return tokens;
}

export function tokenizeByHand(text: string) {
  const tokens = [];
  for (let at = 0; at < text.length;) {
    const start = at;
    const first = text[at++];
    if (first <= " ") continue;
    if (isDigit(first)) while (at < text.length && isDigit(text[at])) at++;
    else if (isLetter(first)) while (at < text.length && isLetter(text[at])) at++;
    tokens.push(at === start + 1 ? first : text.slice(start, at));
  }
  return tokens;
}

export function parse(text: string) {
  const tokens = Enumerator.from(tokenize(text));
  function factor(): number {
    const token = tokens.next();
    if (token !== "(") return valueOf(token);
    const value = sum();
    tokens.next();
    return value;
  }
  function product() {
    let value = factor();
    while (tokens.nextIf((token) => token === "*")) value *= factor();
    return value;
  }
  function sum() {
    let value = product();
    while (tokens.peek() === "+" || tokens.peek() === "-") value += tokens.next() === "+" ? product() : -product();
    return value;
  }
  let total = 0;
  for (; tokens.hasNext(); tokens.next()) total += sum();
  return total;
}

export function parseByHand(text: string) {
  const tokens = tokenizeByHand(text);
  let at = 0;
  function factor(): number {
    const token = tokens[at++];
    if (token !== "(") return valueOf(token);
    const value = sum();
    at++;
    return value;
  }
  function product() {
    let value = factor();
    while (tokens[at] === "*" && ++at) value *= factor();
    return value;
  }
  function sum() {
    let value = product();
    while (tokens[at] === "+" || tokens[at] === "-") value += tokens[at++] === "+" ? product() : -product();
    return value;
  }
  let total = 0;
  for (; at < tokens.length; at++) total += sum();
  return total;
}
