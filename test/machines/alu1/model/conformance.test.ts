import { expect, test } from "vitest";
import { assemble, run } from "../../../../src/index.ts";
import { fixture } from "../../../support/programs.ts";

const programs = JSON.parse(fixture("conformance.json"));

test("the independent model gave 43 programs", () => expect(programs).toHaveLength(43));

test.each(programs)("$name", ({ source, words, runs }) => {
  expect(assemble(source).words).toEqual(words);
  for (const expected of runs) expect(run(words, expected.registers)).toEqual(expected);
});
