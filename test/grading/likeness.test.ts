import { expect, test } from "vitest";
import { sideBySide } from "../../src/grading/likeness/side-by-side.ts";
import { htmlReport } from "../../src/grading/reports/html.ts";
import { grader } from "../../src/machines/alu1/grader/grader.ts";
import { DEFAULT_FIELDS } from "../../src/machines/alu1/model/field-table.ts";
import { seededRandom } from "../../src/text/random.ts";
import { DISGUISES, disguised, SOLUTIONS } from "../support/disguises.ts";
import { example } from "../support/programs.ts";
import { reportOf } from "./support.ts";

const markOf = (source, id, rules) => grader.grade(source, { ...grader.builtInTasks.find(id), ...rules }, "en");
const groupsOf = ({ similar }) => similar.map(({ files, example }) => ({ files, example }));
const MUL = example("mul-unsigned");
const OWN = SOLUTIONS.find(({ path }) => path.includes("mul-carry-first")).source;

test("different right solutions are not alike", () => {
  const marks = SOLUTIONS.map(({ source, taskId }) => markOf(source, taskId));
  expect(marks.map(({ verdict }) => verdict.verdict)).toEqual(SOLUTIONS.map(() => "pass"));
  expect(new Set(marks.map(({ outline }) => outline.key)).size).toBe(SOLUTIONS.length);
});

test("labels, moved lines and inverted conditions hide no copy", () => {
  const changes = [DISGUISES["invert a condition"], DISGUISES["move a line away, and jump there and back"]];
  const random = seededRandom(1);
  for (const source of [MUL, OWN]) {
    const { key } = markOf(source, "mul:unsigned").outline;
    const copies = Array.from({ length: 10 }, () => disguised(source, [...changes, ...changes], random));
    expect(copies.map((copy) => markOf(copy, "mul:unsigned").outline.key)).toEqual(Array(10).fill(key));
  }
});

test.each([
  ["two independent lines swapped", (text) => text.replace("y0, y2, y14\ny1, y3", "y1, y3\ny0, y2, y14"), true],
  ["a word whose result is unused", (text) => text.replace("take:", "y31\ntake:"), true],
  ["a flip-flop cleared again in the loop", (text) => text.replace("y29", "y29\ny14"), true],
  ["a register loaded again", (text) => text.replace("y29", "y29\ny1, y3"), true],
  ["a word that nothing reaches", (text) => `${text}y0, y3\ny21`, true],
  [
    "two dependent lines swapped",
    (text) => text.replace("y27, y2\ny4, y32, y19, y25", "y4, y32, y19, y25\ny27, y2"),
    false,
  ],
  ["a condition turned round", (text) => text.replace("x3, 1", "x3, 0"), false],
])("%s", (_, change, isAlike) => {
  const [own, copy] = [OWN, change(OWN)].map((source) => markOf(source, "mul:unsigned"));
  expect([copy.memoryKey === own.memoryKey, copy.outline.key === own.outline.key]).toEqual([false, isAlike]);
});

test("a field table of one's own hides no copy", () => {
  const fields = DEFAULT_FIELDS.map((field) => [...field].reverse());
  const [plain, own] = [{}, { fields }].map((rules) => markOf(MUL, "mul:unsigned", rules));
  expect([own.memoryKey, own.outline.key]).toEqual([plain.memoryKey, plain.outline.key]);
});

test("groups name the example that they match, take in endless programs, and leave out short ones", async () => {
  const endless = OWN.replace("x4, 1, loop", "1, 0, loop");
  const sources = { example: MUL, own: OWN, endless, short: example("add-twos") };
  const files = Object.entries(sources).flatMap(([name, source]) => [
    [`${name}1`, source],
    [`${name}2`, `y22\ny23\ny22\ny31\ny30\n${source}`],
  ]);
  expect(groupsOf(await reportOf({ files: Object.fromEntries(files), task: "mul:unsigned" }))).toEqual([
    { files: ["example1", "example2"], example: "mul-unsigned" },
    { files: ["own1", "own2"] },
    { files: ["endless1", "endless2"] },
  ]);
});

test("rows that name one file are not alike", async () => {
  const report = await reportOf({ roster: "student,file\nKim,a\nLee,a", files: { a: MUL }, task: "mul:unsigned" });
  expect([report.similar, report.identical]).toEqual([[], []]);
});

test("side by side, equal lines face each other and the others are marked", () => {
  const linesOf = (actions) => [...actions].map((action, line) => ({ line, text: action, action: action.trim() }));
  const rows = sideBySide(linesOf("abc"), linesOf("b ac"));
  expect(rows.map((row) => row.map((line) => line && `${line.text} ${line.kind}`))).toEqual([
    ["a different", undefined],
    ["b same", "b same"],
    [undefined, "  idle"],
    [undefined, "a different"],
    ["c same", "c same"],
  ]);
});

test("the HTML report shows a pair as text, and likeness changes no verdict", async () => {
  const report = await reportOf({ files: { a: OWN, b: `y31 # <script>\n${OWN}` }, task: "mul:unsigned" });
  expect(report.results.map(({ verdict }) => verdict)).toEqual(["pass", "pass"]);
  expect(htmlReport(report)).toContain('<td class="idle">  1 · y31 # &#60;script&#62;</td>');
});
