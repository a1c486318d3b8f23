import { Enumerator } from "enumerant";

// A tokenizer, and a recursive-descent parser that adds up statements of arithmetic. A name is worth its length.

/** @param {string} char */
const isDigit = (char) => char >= "0" && char <= "9";
/** @param {string} char */
const isLetter = (char) => char >= "a" && char <= "z";
/** @param {string} token */
const valueOf = (token) => (isDigit(token[0]) ? Number(token) : token.length);

/** @param {string} text */
export function tokenize(text) {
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

/** @param {string} text */
export function tokenizeByHand(text) {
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

/** @param {string} text */
export function parse(text) {
  const tokens = Enumerator.from(tokenize(text));
  /** @returns {number} */
  function factor() {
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

/** @param {string} text */
export function parseByHand(text) {
  const tokens = tokenizeByHand(text);
  let at = 0;
  /** @returns {number} */
  function factor() {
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
