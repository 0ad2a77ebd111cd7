import { describe, expect, test } from "vitest";
import { assemble, grade } from "../../../../src/index.ts";
import { gradeSource } from "../../../../src/machines/alu1/grader/grade.ts";
import { assignment } from "../../../../src/machines/alu1/grader/tasks/assignment.ts";
import { builtInTask, taskIds } from "../../../../src/machines/alu1/grader/tasks/built-in.ts";
import { taskOf } from "../../../../src/machines/alu1/grader/tasks/task.ts";
import { readTaskFile } from "../../../../src/machines/alu1/grader/tasks/task-file.ts";
import { runMemory } from "../../../../src/machines/alu1/model/run.ts";
import { decodeMemory } from "../../../../src/machines/alu1/model/word.ts";
import { countFailures } from "../../../support/arithmetic.ts";
import { example, fixture } from "../../../support/programs.ts";

test.each([
  ["add:twos", 48_769],
  ["add:sign-magnitude", 49_280],
  ["add:ones", 49_280],
  ["mul:unsigned", 65_536],
  ["div:unsigned", 65_280],
])("%s has %d cases", (id, cases) => expect(grade("y21", id).cases).toBe(cases));

// Leaves C = Ax xor Bx and D = Ax and Bx: wrong for most tasks, and right on a telling share of their cases.
const MIXER = "y0, y2\ny1, y3\ny4, y6, y13, y16, y24\ny4, y6, y11, y16, y25\ny21";

test.each(taskIds().filter((id) => !id.startsWith("lab1")))("%s judges as plain arithmetic does", (id) => {
  const run = (Ax, Bx) => ({ status: "halted", cycles: 5, registers: { C: Ax ^ Bx, D: Ax & Bx } });
  expect(grade(MIXER, id)).toMatchObject(countFailures(id, run));
});

test.each([
  ["add-ones", "add:ones", "y15", "y14"],
  ["add-sign-magnitude", "add:sign-magnitude", "x2, 0, sign_a", "x1, 0, sign_a"],
  ["mul-unsigned", "mul:unsigned", "y29 ", "y28 "],
  ["mul-booth", "mul:twos", "x4, 1, after1", "x5, 1, after1"],
  ["div-restoring", "div:unsigned", "x1, 1, digit", "x3, 0, digit"],
  ["div-twos", "div:twos", "y6, y9, y16, y25", "y7, y12, y16, y25"],
  ["fmul-sign-magnitude", "fmul:sign-magnitude", "y0, y2, y14", "y0, y2, y15"],
  ["fdiv-sign-magnitude", "fdiv:sign-magnitude", "y30; x4", "y31; x4"],
  ["mul8-twos", "mul8:twos", "y21", "y22"],
])("a mutant of %s fails as often as it does on the stepping machine", (name, id, from, to) => {
  const mutant = example(name).replace(from, to);
  const memory = decodeMemory(assemble(mutant).words);
  const stepped = countFailures(id, (Ax, Bx) => runMemory(memory, Ax, Bx));
  expect(stepped.failed).toBeGreaterThan(0);
  expect(grade(mutant, id)).toMatchObject({ verdict: "fail", ...stepped });
});

describe("clocks", () => {
  const verdictOf = (source, id) => gradeSource(source, taskOf(builtInTask(id)), "en").verdict;

  test("a program with no jumps takes a clock a word", () => {
    expect(verdictOf(MIXER, "xor")).toMatchObject({ words: 5, maxCycles: 5, meanCycles: 5 });
  });
  test("the mean is over the cases, to one decimal", () => {
    // The jump skips three words unless both top bits are set: 4 + 3 / 4 = 4.75 clocks.
    const source = "y0, y2\ny1, y3\ny4, y6, y11, y18; x2, 1, done\ny22\ny22\ny22\ndone: y21";
    expect(verdictOf(source, "and")).toMatchObject({ maxCycles: 7, meanCycles: 4.8 });
  });
  test("the mean of a sweep cut short is over the cases that ran", () => {
    expect(verdictOf("loop: ; 1, 0, loop", "and")).toMatchObject({ complete: false, meanCycles: 10_000 });
  });
});

test("an assignment works its numbers in all four sign combinations", () => {
  // Variant 2: 83 and 36 in sign-magnitude, the result in ones' complement.
  const rows = assignment(taskOf(builtInTask("lab1:2")), "en").worked.slice(1);
  expect(rows.map((row) => [row[2], row[3], row[4], row[6]])).toEqual([
    ["119", "0.1010011", "0.0100100", "0.1110111"],
    ["47", "0.1010011", "1.0100100", "0.0101111"],
    ["-47", "1.1010011", "0.0100100", "1.1010000"],
    ["-119", "1.1010011", "1.0100100", "1.0001000"],
  ]);
});

describe("task files", () => {
  const open = (name) => ({ name, bytes: fixture(`inputs/${name}`) });
  const read = (json) => readTaskFile({ name: "t.json", bytes: Buffer.from(JSON.stringify(json, null, 1)) }, { open });
  const graded = (source, json) => gradeSource(source, read(json), "en").verdict;

  test("a result may be in other registers", () => {
    expect(graded(example("add-twos").replace("y24", "y25"), { task: "add:twos", result: ["D"] }).verdict).toBe("pass");
  });
  test("an overflow flag makes every pair a case", () => {
    expect(graded(example("add-unsigned"), { task: "add:unsigned", overflow: "P8" })).toMatchObject({
      verdict: "pass",
      cases: 65_536,
    });
    expect(graded(example("add-unsigned"), { task: "add:unsigned", overflow: "DL" }).failed).toBe((255 * 256) / 2);
  });
  test("limits and warnings can fail a right program", () => {
    const codes = (source, rules) => graded(source, { task: "add:ones", ...rules }).findings.map(({ code }) => code);
    expect(codes(example("add-ones"), { maxWords: 6, maxCycles: 6, warningsAsFailures: true })).toEqual([]);
    expect(codes(example("add-ones"), { maxWords: 5 })).toEqual(["too-many-words"]);
    expect(codes(example("add-ones"), { maxCycles: 5 })).toEqual(["too-slow", "only-carry"]);
    expect(codes(example("add-ones").replace(", y14", ""), { warningsAsFailures: true })).toEqual(["warnings"]);
  });
  test("dumps and a field table come with it", () => {
    expect(graded(String(fixture("inputs/clean.alu")), { dumps: "dumps-excel-ru.csv" })).toMatchObject({
      verdict: "pass",
      cases: 3,
    });
    const fields = { Y1: ["y0"], Y2: ["y2"], Y3: ["y5"], Y4: ["y32", "y21"], Y5: ["y16"] };
    expect(graded(example("not"), { task: "not", fields }).diagnostics[0].code).toBe("op-not-in-table");
  });
  test.each([
    [{ task: "add:two" }, "t.json:2:10: there is no task `add:two`; did you mean `add:twos`?"],
    [{ task: "not", maxWord: 3 }, 't.json:3:13: unknown key "maxWord"'],
    [{ task: "not", maxWords: 129 }, '"maxWords" cannot be 129'],
    [{ task: "div:twos", result: ["D"] }, "t.json:3:12: div:twos keeps its result in two different registers"],
    [{ task: "not", overflow: "C" }, "C holds the result"],
    [{ task: "not", overflow: "Z" }, "`Z` is not one of"],
    [{ task: "not", dumps: "dumps-clean.csv" }, "exactly one of"],
    [{ version: 2, task: "not" }, "update the trainer"],
    [{ dumps: "clean.alu" }, /^clean.alu: no header row/],
  ])("%j is refused with its place", (json, message) => expect(() => read(json)).toThrow(message));
});
