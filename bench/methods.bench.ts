// Every method beside the usual way to do its job. The rows are in methods/.
import { isEqual } from "es-toolkit";
import { methodRows } from "./methods/index.js";
import { mix, runElsewhere } from "./support/mix.js";
import { OURS, row, USUAL } from "./support/row.js";

/** Enough to make a short chain hot. */
const RUNS = 500;

const asObject = (answer: unknown) => (answer instanceof Map ? Object.fromEntries(answer) : answer);

export default methodRows.map((method) =>
  row(method.name, {
    input: method.input,
    sizes: [10, 1000, 100_000],
    ways: { [USUAL]: method.usual, [OURS]: method.ours },
    // es-toolkit gives an object where we give a Map.
    ...(/^(tally|groupBy|injectBy)/.test(method.name) && { equal: (a, b) => isEqual(asObject(a), asObject(b)) }),
    async warmUp(ways) {
      await mix(ways);
      for (const way of ways) runElsewhere(method, way === USUAL ? method.usual : method.ours, RUNS);
    },
  }),
);
