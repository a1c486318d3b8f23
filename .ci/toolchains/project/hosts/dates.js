import assert from "node:assert/strict";
import { test } from "node:test";
import { Temporal } from "@js-temporal/polyfill";
import dayjs from "dayjs";
import { DateTime } from "luxon";
import { descending, Enumerator } from "enumerant";

const days = ["2026-03-01", "2025-12-31", "2026-01-15"];
const parsers = {
  "Temporal.PlainDate": (day) => Temporal.PlainDate.from(day),
  "Temporal.Instant": (day) => Temporal.Instant.from(`${day}T00:00Z`),
  Luxon: (day) => DateTime.fromISO(day),
  dayjs: (day) => dayjs(day),
};

for (const [name, parse] of Object.entries(parsers)) {
  test(`${name} has an order`, () => {
    const e = Enumerator.from(days);
    assert.deepEqual(e.sortBy(parse), days.toSorted());
    assert.deepEqual(e.sortBy((day) => [0, descending(parse(day))]), days.toSorted().reverse()); // prettier-ignore
    assert.deepEqual(e.minmaxBy(parse), ["2025-12-31", "2026-03-01"]);
  });
}
