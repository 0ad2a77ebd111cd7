import { expect, test } from "vitest";
import { assemble, run } from "../../../../src/index.ts";
import { assemble as assembleWith } from "../../../../src/machines/alu1/assembler/assemble.ts";
import { examples } from "../../../../src/machines/alu1/assembler/examples.ts";
import { DEFAULT_FIELDS } from "../../../../src/machines/alu1/model/field-table.ts";
import { alu1, scratch } from "../../../support/cli.ts";
import { fixed } from "./support.ts";

const SIGN_OF_B = "y1, y3\ny6, y32, y18\ny21";

test("an S that nothing uses gets a note, apart from the diagnostics", () => {
  const { diagnostics, notes } = assemble(SIGN_OF_B);
  expect(diagnostics).toEqual([]);
  expect(notes).toMatchObject([{ severity: "note", code: "unused-s", line: 2, column: 1 }]);
  expect(assemble(SIGN_OF_B, { language: "ru" }).notes[0].help).toMatch(/y12 вместо y32/);
});

test("its fix makes the word take B's sign", () => {
  const { words } = assemble(fixed(SIGN_OF_B, assemble(SIGN_OF_B).notes[0].fixes[0]));
  for (let Bx = 0; Bx < 256; Bx++) expect(run(words, { Ax: 0, Bx }).registers.DL).toBe(Bx >> 7);
});

test.each([
  ["y7, y32, y18", ["y7, y12, y18", "y32, y18"]],
  ["y18, y6", ["y18, y6, y12", "y18"]],
  ["y4, y6, y32, y16, y24", ["y4, y32, y16, y24"]],
  ["y6", ["y6, y12"]],
])("%s may become %j", (line, corrected) => {
  expect(assemble(line).notes[0].fixes.map((fix) => fixed(line, fix))).toEqual(corrected);
});

test("y12 is not offered where the field table lacks it", () => {
  const fields = DEFAULT_FIELDS.map((field) => field.filter((op) => op !== "y12"));
  expect(assemble("y6, y32", { fields }).notes[0].fixes.map(({ insert }) => insert)).toEqual([""]);
});

test("an operation on S, an abstract microprogram and the examples get none", () => {
  for (const op of ["y8", "y9", "y10", "y11", "y12", "y13"]) expect(assemble(`y6, ${op}`)).not.toHaveProperty("notes");
  expect(assembleWith(SIGN_OF_B, { abstract: true }).notes).toBeUndefined();
  for (const { name, source } of examples("en")) expect(assemble(source).notes, name).toBeUndefined();
});

test("the command shows it, and no verdict or count of warnings changes", () => {
  const cwd = scratch({ "a.alu": "y0, y2, y14\ny1, y3\ny6, y32, y18\ny4, y6, y8, y16, y24\ny21\n" });
  const assembled = alu1(["asm", "a.alu", "--format", "json"], { cwd });
  expect(assembled.json()).toMatchObject({ diagnostics: [], notes: [{ code: "unused-s" }] });
  expect(assembled.stderr).toMatch(/^a\.alu:3:1: note: y6 selects S/);
  expect(alu1(["run", "a.alu", "--ax", "1", "--bx", "2", "--json"], { cwd }).json().notes).toHaveLength(1);

  const grade = ["grade", "a.alu", "--task", "add:unsigned", "--warnings-as-failures"];
  expect(alu1([...grade, "--json"], { cwd }).json().results).toMatchObject([{ verdict: "pass", diagnostics: [] }]);
  const { stdout } = alu1(grade, { cwd });
  expect(stdout).toContain("3:1: note: y6 selects S");
  expect(stdout).not.toContain("warning");
});
