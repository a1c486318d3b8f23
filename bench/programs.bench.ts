// Small whole programs.
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { Enumerator } from "enumerant";
import { lines } from "enumerant/io";
import { groupBy } from "es-toolkit";
import { parse, parseByHand, program, tokenize, tokenizeByHand } from "./programs/parser.js";
import { survey, surveyByHand, surveyWithArrays, tree } from "./programs/tree.js";
import { logFile, orders } from "./support/inputs.js";
import { ARRAY, HAND, OURS, row, withPlain } from "./support/row.js";

const { from } = Enumerator;
const sizes = [100, 100_000];

export default [
  // Longer text would time the growth of the array of tokens, which is the same for both.
  row("tokenizer", { input: program, sizes: [10_000], ways: { [HAND]: tokenizeByHand, [OURS]: tokenize } }),
  row("parser", { input: program, sizes, ways: { [HAND]: parseByHand, [OURS]: parse } }),
  row("tree walk", { input: tree, sizes, ways: { [HAND]: surveyByHand, [OURS]: survey, [ARRAY]: surveyWithArrays } }),
  withPlain(
    row("report", {
      input: orders,
      sizes,
      ways: {
        [HAND](list) {
          const totals = new Map<string, { customer: string; cents: number }>();
          for (const { state, customer, cents } of list) {
            if (state !== "paid") continue;
            const total = totals.get(customer);
            if (total) total.cents += cents;
            else totals.set(customer, { customer, cents });
          }
          return [...totals.values()].sort((a, b) => b.cents - a.cents).slice(0, 10);
        },
        [OURS]: (list) =>
          from(
            from(list)
              .lazy()
              .select((order) => order.state === "paid")
              .groupBy((order) => order.customer),
          )
            .lazy()
            .map(([customer, own]) => ({ customer, cents: from(own).sum((order) => order.cents) }))
            .maxBy(10, (total) => total.cents),
        [ARRAY]: (list) =>
          Object.entries(
            groupBy(
              list.filter((order) => order.state === "paid"),
              (order) => order.customer,
            ),
          )
            .map(([customer, own]) => ({ customer, cents: own.reduce((cents, order) => cents + order.cents, 0) }))
            .sort((a, b) => b.cents - a.cents)
            .slice(0, 10),
      },
    }),
  ),
  row("lines of a file", {
    input: logFile,
    ways: {
      async readline(path) {
        let length = 0;
        for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Infinity }))
          length += line.length;
        return length;
      },
      [OURS]: (path) => lines(path).sum((line) => line.length),
    },
  }),
];
