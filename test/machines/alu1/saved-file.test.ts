import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assemble, grade } from "../../../src/index.ts";
import { assembleWithHeader } from "../../../src/machines/alu1/assembler/assemble.ts";
import { readFieldHeader } from "../../../src/machines/alu1/assembler/field-header.ts";
import { choiceOfFiles } from "../../../src/machines/alu1/grader/tasks/task-choice.ts";
import { DEFAULT_FIELDS } from "../../../src/machines/alu1/model/field-table.ts";
import { OPS } from "../../../src/machines/alu1/model/operations.ts";
import { withHeader, withoutPackedLine, withPackedLine } from "../../../src/machines/alu1/saved-file/header.ts";
import { packedLine, taskCarriedBy } from "../../../src/machines/alu1/saved-file/task-lines.ts";
import { openedFile } from "../../../src/machines/alu1/ui/state/opened-file.ts";
import { alu1, scratch } from "../../support/cli.ts";
import { program } from "./ui/support.ts";

const ADD = "y0, y2, y14\ny1, y3\ny4, y6, y8, y16, y24\n";
/** The default table has y26 and y21 in one field. Written out in full: version 1 must open in every later version. */
const SAVED = `# task: add:twos\n# fields v1 Y2: y2 y4 y5 y30 y31 - y21\n${ADD}y26, y21\n`;
/** y26 is code 5 of Y1, in bits 25…23, and y21 code 7 of Y2. */
const LAST_WORD = (5 << 23) | (7 << 20);
const DEFAULT_TABLE = JSON.stringify({
  fields: Object.fromEntries(DEFAULT_FIELDS.map((ops, at) => [`Y${at + 1}`, ops])),
});
const DUMPS = choiceOfFiles("dumps", [{ name: "d.csv", bytes: Buffer.from("Ax,Bx,C\n-2,3,1\n4,5,9") }]);

describe("the header", () => {
  const field = fc.shuffledSubarray([...OPS, ...Array(7).fill(null)], { minLength: 7, maxLength: 7 });
  const lines = fc.constantFrom(
    "y21",
    "",
    "# task: xor",
    "#Task:  LAB1: 7",
    "# fields v1 Y1: y21",
    "# fields: Y1 and Y2",
  );

  test("carries any field table and task, whatever it said before, and leaves the other lines alone", () => {
    const table = fc.array(field, { minLength: 5, maxLength: 5 });
    const task = fc.constantFrom({ id: "lab1:23" }, DUMPS, undefined);
    const isOwn = (line) => !/task|v1/i.test(line);
    fc.assert(
      fc.property(fc.array(lines, { minLength: 1 }), table, task, (source, fields, task) => {
        const shown = withHeader(source.join("\n"), task, fields);
        const saved = withPackedLine(shown, task && packedLine({ task }));
        expect([readFieldHeader(saved).fields, taskCarriedBy(saved)?.task]).toEqual([fields, task]);
        expect([withoutPackedLine(saved), withHeader(shown, task, fields)]).toEqual([shown, shown]);
        expect(shown.split("\n").filter(isOwn)).toEqual(source.filter(isOwn));
      }),
    );
  });

  test("never takes a student's own comment for its own", () => {
    const source = "# Task: add two numbers\n# task: multiplication\n# fields: see the book\ny21";
    expect(withHeader(source, { id: "or" }, DEFAULT_FIELDS)).toBe(`# task: or\n${source}`);
    expect([taskCarriedBy(source), assembleWithHeader(source).diagnostics]).toEqual([undefined, []]);
  });

  test("opens version 1 of a packed task", () => {
    const packed =
      "# task-files v1: FctLDkAwFAXQvdzxI_Eb6AzLwAAlEbSSV1Sa7p2OT46DGXiDcNhWJSEgr-NkEJZ1nxmidVDDMQeIJ75_GF8TAJWl2lLTqSiljJJO5VRQCd97wqRlKObRDP8B";
    expect(taskCarriedBy(`# task: file "d.csv"\ny21\n${packed}`)).toEqual({ task: DUMPS, code: "twos" });
  });

  test("keeps a file's name to one line of comment", () => {
    const task = choiceOfFiles("dumps", [{ name: 'a"\ny21\u2028y22.csv', bytes: Buffer.from("") }]);
    expect(assemble(withHeader("y21", task, DEFAULT_FIELDS)).words).toHaveLength(1);
  });

  test.each([
    ["# fields v2 Y1: y0", /newer version/],
    ["# fields v1 Y6: y0", /names no field/],
    ["# fields v1 Y1: y0 y99", /`y99` in field Y1/],
    ["# fields v1 Y1: y0 y1 y2 y3 y4 y5 y6 y7", /at most seven/],
    ["# fields v1 Y2: y2", /Y2 appears twice/],
  ])("%s is an error of its own line", (line, reason) => {
    const { diagnostics } = assembleWithHeader(`${SAVED}  ${line}`);
    expect(diagnostics).toMatchObject([
      { code: "bad-header", line: 7, column: 3, message: expect.stringMatching(reason) },
    ]);
  });
});

describe("a file that is opened in the page", () => {
  const fields = {
    Y1: ["y0", "y1", "y24", "y26"],
    Y2: ["y2", "y4", "y21"],
    Y3: ["y3", "y6", "y14"],
    Y4: ["y8"],
    Y5: ["y16"],
  };
  const earlier = program("", { task: { id: "or" }, fields });

  test.each([
    ["no header", `${ADD}y21`, "or", fields],
    ["only a task", `# task: xor\n${ADD}y21`, "xor", undefined],
    ["only a task, and a need of the student's table", `# task: xor\n${ADD}y26, y21`, "xor", fields],
  ])("with %s", (_, text, id, table) => {
    expect(openedFile(earlier, "p", text)).toMatchObject({ program: { source: text, task: { id }, fields: table } });
  });

  test.each([
    ["# task: lab1:230", "unknown-task"],
    ['# task: file "big.csv"', "missing-file"],
    ['# task: file "d.csv"\n# task-files v1: abc', "bad-header"],
    ['# task: file "d.csv"\n# task-files v2: abc', "newer-version"],
  ])("with %s keeps its text, and gets no other task", (text, code) => {
    expect(openedFile(earlier, "p", text)).toMatchObject({
      program: { source: text, task: undefined },
      problem: { code },
    });
  });
});

describe("the command", () => {
  const run = (line, files = {}) =>
    alu1(line.split(" "), { cwd: scratch({ "p.alu": SAVED, "f.json": DEFAULT_TABLE, ...files }) });
  const verdictOf = (line, files) => run(`grade ${line} --json`, files).json().results[0];

  test("assembles, runs and exports under the file's table", () => {
    expect(run("asm p.alu --format json").json().words.at(-1)).toBe(LAST_WORD);
    expect(run("run p.alu --ax 3 --bx 4 --json").json().registers.C).toBe(7);
    expect([run("verilog p.alu").status, run("synth p.alu").status]).toEqual([0, 0]);
    expect(grade(SAVED, "add:twos").verdict).toBe("pass");
  });

  test("says when a negative operand is not in the code of the file's task", () => {
    const noteOf = (flags) => run(`run v.alu --ax -72 --bx 5 ${flags}`, { "v.alu": "# task: lab1:23\ny21" }).stderr;
    const flags = "--code ones --ax-code sign-magnitude --bx-code twos";
    expect([noteOf("--code ones"), noteOf(flags)]).toEqual([expect.stringContaining(flags), ""]);
  });

  test("grades a file by its header", () => {
    expect(verdictOf("p.alu")).toMatchObject({ verdict: "pass", task: "add:twos" });
    const saved = withPackedLine(
      withHeader(`${ADD}y21\n`, DUMPS, DEFAULT_FIELDS),
      packedLine({ task: DUMPS, code: "twos" }),
    );
    expect(verdictOf("d.alu", { "d.alu": saved })).toMatchObject({ verdict: "pass", task: "d.csv", cases: 2 });
  });

  test("lets a teacher's task, roster and field table outrank the header", () => {
    expect(verdictOf("p.alu --task xor")).toMatchObject({ verdict: "fail", task: "xor" });
    expect(verdictOf("p.alu --roster r.csv", { "r.csv": "student,file,task\nAnn,p.alu,xor" }).verdict).toBe("fail");
    expect(verdictOf("p.alu --fields f.json").verdict).toBe("error");
    expect(verdictOf("p.alu --task t.json", { "t.json": '{"task": "add:twos", "fields": "f.json"}' }).verdict).toBe(
      "error",
    );
    expect(run("asm p.alu --fields f.json").status).toBe(3);
  });

  test("tells a teacher that a program passed under a table of its own", () => {
    expect(run("grade p.alu --task add:twos").stdout).toContain("its own field table");
  });

  test.each([
    ["# task: lab1:230\ny21", /p\.alu.*variants 1…81/],
    ['# task: file "big.csv"\ny21', /p\.alu:1: .*big\.csv/],
    ["y21", /--task/],
  ])("does not grade %o without a task", (source, reason) => {
    expect(run("grade p.alu", { "p.alu": source })).toMatchObject({ status: 2, stderr: expect.stringMatching(reason) });
  });
});
