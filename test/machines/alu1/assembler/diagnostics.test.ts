import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { assemble } from "../../../../src/index.ts";
import { renderDiagnostics } from "../../../../src/text/render-diagnostics.ts";
import { fixture } from "../../../support/programs.ts";

// A fixture marks what each line must get, as `# error: code @column`. Every other line must get nothing.
describe.each(readdirSync(new URL("../../../fixtures/diagnostics", import.meta.url)))("%s", (name) => {
  const source = String(fixture(`diagnostics/${name}`));
  const expected = source
    .split("\n")
    .flatMap((text, index) => (text.match(/(error|warning): \S+ @\d+/g) ?? []).map((mark) => `${index + 1} ${mark}`));

  test.each(["en", "ru"])("in %s", (language) => {
    const { diagnostics } = assemble(source, { language });
    expect(diagnostics.map(({ line, severity, code, column }) => `${line} ${severity}: ${code} @${column}`)).toEqual(
      expected,
    );
    for (const { message, help } of diagnostics) {
      expect(`${message} ${help}`).not.toMatch(/Expecting|token|undefined|Redundant/);
      expect(/[а-я]{3}/.test(message)).toBe(language === "ru");
    }
  });
});

test.each([
  ["y0 y2", "y0, y2"],
  ["loop y4", "loop: y4"],
  ["a: y4, x1, 0, a", "a: y4; x1, 0, a"],
  ["loop: y4; 1, 0, lop", "loop: y4; 1, 0, loop"],
  ["a: y4; DL, 0, a", "a: y4; x2, 0, a"],
  ["н21", "y21"],
  ["y21, y21", "y21"],
  ["y26, y24", "y26\ny24"],
  ["y21 // stop", "y21 # stop"],
  ["y32, y24\ny21", "y32, y16, y24\ny21"],
])("the fix turns %j into %j", (source, fixed) => {
  const [{ from, to, insert }] = assemble(source).diagnostics[0].fixes;
  expect(source.slice(0, from) + insert + source.slice(to)).toBe(fixed);
});

test("a message has the place, the cause and the way out", () => {
  const source = "loop: y22\ny21; 1, 0, lop";
  expect(renderDiagnostics(assemble(source).diagnostics, "lab1.alu", source, "en")).toBe(`\
lab1.alu:2:12: error: the label \`lop\` is not defined [undefined-label]
  2 | y21; 1, 0, lop
    |            ^^^
  help: did you mean \`loop\`?
`);
});

test("columns count what a reader sees", () => {
  expect(assemble("\ufeffи\u0306од:\u200b y99").diagnostics[0]).toMatchObject({ line: 1, column: 6 });
});

test("a source cannot send escape sequences to the terminal", () => {
  const source = "y4 \x1b[2J \x9b \u202e";
  const rendered = renderDiagnostics(assemble(source).diagnostics, "\x1b]0;x", source, "en");
  for (const character of "\x1b\x9b\u202e") expect(rendered).not.toContain(character);
});

test("a custom table decides what shares a clock", () => {
  const fields = [["y0", "y2", "y3"], ["y0", "y2", "y3"], ["y21"], [], []];
  expect(assemble("y0, y2, y3\ny4", { fields }).diagnostics.map(({ message }) => message)).toEqual([
    "y0, y2 and y3 all need fields Y1, Y2, which hold one micro-operation each",
    "y4 is in no field of the field table",
  ]);
});

test("a flood of errors is cut, and says so", () => {
  const { diagnostics } = assemble("?\n".repeat(400_000));
  expect(diagnostics).toHaveLength(201);
  expect(diagnostics.at(-1).code).toBe("too-many-diagnostics");
});
