import { fiber } from "enumerant/fiber";
import { expect, test } from "vitest";
import { exercise } from "../program.js";

test("the program", async () => expect(await exercise()).toBe("program: ok"));

test("a fiber", () => {
  expect(fiber(new URL("../producers.js", import.meta.url), "list", { args: [1, 2] }).toArray()).toEqual([1, 2]);
});
