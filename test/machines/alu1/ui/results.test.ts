import { describe, expect, test } from "vitest";
import { choiceOfFiles } from "../../../../src/machines/alu1/grader/tasks/task-choice.ts";
import { resultInWords } from "../../../../src/machines/alu1/ui/diagram/ending.ts";
import { example } from "../../../support/programs.ts";
import { program, tab } from "./support.ts";

const ADD = "y0, y2, y14\ny1, y3\ny4, y6, y8, y16, y24\ny21";
const fromFile = (kind, name, text) => choiceOfFiles(kind, [{ name, bytes: Buffer.from(text) }]);

function runToEnd(source, settings) {
  const { workspace } = tab(program(source, settings));
  workspace.run.seek(Number.POSITIVE_INFINITY);
  return workspace;
}

describe("a halted run", () => {
  test.each([
    ["right", ADD, { id: "add:unsigned" }, "good", "✓ C = 00001100 (12), as expected"],
    ["wrong", ADD, { id: "sub:unsigned" }, "bad", "✗ C = 00001100 (12), expected 00000010 (2)"],
    ["with no task", ADD, undefined, undefined, "C = 00001100 (12)"],
    ["of two bytes", example("mul-unsigned"), undefined, undefined, "C = 00000000 (0), D = 00100011 (35), C.D = 35"],
    [
      "too slow",
      ADD,
      fromFile("task", "t.json", '{"task": "add:unsigned", "maxCycles": 3}'),
      "bad",
      "✗ C = 00001100 (12); the task allows 3 clocks",
    ],
    [
      "against two rows",
      ADD,
      fromFile("dumps", "d.csv", "Ax,Bx,C\n7,5,12\n7,5,13"),
      "bad",
      "✗ C = 00001100 (12), expected 00001101 (13)",
    ],
    ["outside the task", ADD, { id: "fdiv:unsigned" }, "warn", "C = 00001100 (12). The task has no such case."],
  ])("%s", (_, source, task, tone, text) => {
    expect(resultInWords(runToEnd(source, { ax: "7", bx: "5", task }))).toEqual({ text, tone });
  });

  test("may leave either zero", () => {
    const workspace = runToEnd(example("add-ones"), { ax: "5", bx: "-5", code: "ones", task: { id: "add:ones" } });
    expect(resultInWords(workspace)).toEqual({ text: "✓ C = 1.1111111 (-0), as expected", tone: "good" });
  });
});

describe("in variant 23", () => {
  const VARIANT = { ax: "-72", bx: "-51", code: "ones", task: { id: "lab1:23" } };
  const codesAt = (workspace, position) => {
    workspace.run.seek(position);
    return ["A", "B", "C", "D"].map((name) => workspace.codeOf(name)).join(" ");
  };

  test("a copy keeps its source's code, until it is computed on or is the result", () => {
    const source = "y0, y2\ny1, y3\ny4, y32, y16, y24\ny6, y12, y16, y25\ny27, y2\ny5, y32, y16, y25\ny21";
    const workspace = runToEnd(source, VARIANT);
    expect([0, 2, 4, 6, 7].map((position) => codesAt(workspace, position))).toEqual([
      "ones ones ones ones",
      "sign-magnitude twos ones ones",
      "sign-magnitude twos sign-magnitude twos",
      "twos twos sign-magnitude ones",
      "twos twos ones ones",
    ]);
  });

  test("a breakpoint compares the number that is on screen", () => {
    const { workspace } = tab(program("y0, y2\ny21", VARIANT));
    const watch = workspace.parseWatch("A = -72");
    workspace.run.step();
    expect(watch.fires()).toBe(true);
  });
});
