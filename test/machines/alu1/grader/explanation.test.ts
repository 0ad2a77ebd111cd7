import { expect, test } from "vitest";
import { grade } from "../../../../src/index.ts";
import { gradeSource } from "../../../../src/machines/alu1/grader/grade.ts";
import { builtInTask } from "../../../../src/machines/alu1/grader/tasks/built-in.ts";
import { taskOf } from "../../../../src/machines/alu1/grader/tasks/task.ts";
import { coverageOf } from "../../../../src/machines/alu1/grader/verdict/coverage.ts";
import { example } from "../../../support/programs.ts";

const graded = (source, id) => gradeSource(source, taskOf(builtInTask(id)), "en");

test.each([
  ["add-twos", "add:twos", "y24", "y25", "Right, but in D"],
  ["add-ones", "lab1:42", "", "", "Right, but in ones' complement"],
  ["add-twos", "add:twos", "y14", "y15", "off by one"],
  ["add-twos", "add:ones", "", "", "if all numbers were in two's complement"],
  ["sub-twos", "sub:twos", "y4, y7, y8", "y5, y6, y8", "A and B exchanged"],
  ["add-sign-magnitude", "add:sign-magnitude", "y6, y12, y18;", "y7, y12, y18;", "only its sign"],
  ["add-unsigned", "add:unsigned", "y8, y16", "y8, y18", "one bit too far left"],
  ["div-twos", "div:twos", "y6, y9, y16, y25", "y22", "Always right: C. The fault is in D"],
  [
    "add-sign-magnitude",
    "add:sign-magnitude",
    "add:    y4, y6, y8, y18, y24",
    "add: y4, y6, y8, y18, y24\ny28; 1, 0, join",
    "only when both are negative",
  ],
  ["add-twos", "add:twos", "y21", "", "runs off the end"],
])("%s as %s, with %j made %j, is told %j", (name, id, from, to, told) => {
  const { findings } = grade(example(name).replace(from, to), id);
  expect(findings.map(({ message }) => message).join("\n")).toContain(told);
});

test.each([
  ["y17", "shifted-right", "one bit too far right"],
  ["y19", "shifted-right", "one bit too far right"],
  ["y18", "shifted-left", "one bit too far left"],
])("a result stored through %s is %s, and not the other way", (shift, code, told) => {
  // Whichever bit enters, the other seven show the shift.
  for (const entering of ["y28, y30", "y29, y31"]) {
    const source = `${entering}\ny0, y2\ny1, y3\ny4, y6, y13, ${shift}, y24\ny21`;
    const shifts = grade(source, "xor").findings.filter((finding) => finding.code.startsWith("shifted"));
    expect(shifts).toEqual([{ code, message: expect.stringContaining(told) }]);
  }
});

test("counterexamples come simplest first, one of each kind", () => {
  const { counterexamples } = grade("y21", "add:twos");
  expect(counterexamples.map(({ Ax, Bx, expected }) => [Ax, Bx, expected])).toEqual([
    [1, 0, { C: 1 }],
    [1, 1, { C: 2 }],
    [255, 255, { C: 254 }],
    [2, 255, { C: 1 }],
    [255, 2, { C: 1 }],
  ]);
});

test("the breakdown counts by signs", () => {
  // Without its end-around carry, ones' complement addition is wrong on every pair of negatives that fits.
  const { breakdown } = graded(example("add-twos"), "add:ones").verdict;
  expect(breakdown.find(({ code }) => code === "both-negative")).toMatchObject({
    failed: (128 * 129) / 2,
    cases: (128 * 129) / 2,
  });
  expect(breakdown.find(({ code }) => code === "both-positive").failed).toBe(0);
});

test("an endless loop is named by its lines, and cuts the sweep short", () => {
  const { complete, findings, verdict } = grade("y22\n\nloop: y23\n; 1, 0, loop\ny21", "mul:unsigned");
  expect({ verdict, complete }).toEqual({ verdict: "fail", complete: false });
  expect(findings.map(({ code }) => code)).toEqual(["never-halts", "cut-short"]);
  expect(findings[0].message).toContain("loops on lines 3, 4");
});

test("a few endless runs leave the sweep complete", () => {
  const hangsOnZero = `y1, y3\ny15\nhang: y6, y10; x1, 0, hang\n${example("and")}`;
  expect(grade(hangsOnZero, "and")).toMatchObject({ complete: true, failed: 256 });
});

test("coverage names what no case reached", () => {
  const { assembly, judged } = graded(
    "y0, y2, y14\ny1, y3\ny4, y6, y8, y16, y24; x1, 1, done\ny15\ndone: y21",
    "add:unsigned",
  );
  expect(coverageOf(assembly, judged.sweep)).toEqual({ unreached: [4], alwaysJumps: [3], neverJumps: [] });
});
