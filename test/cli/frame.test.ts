import { join } from "node:path";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { main } from "../../src/cli/main.ts";
import { scratch } from "../support/cli.ts";
import { toyCommands } from "../toy/commands.ts";

const printed = vi.hoisted(() => ({ 1: "", 2: "" }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const writeSync = (descriptor, bytes, ...rest) => {
    if (!(descriptor in printed)) return fs.writeSync(descriptor, bytes, ...rest);
    printed[descriptor] += bytes;
    return bytes.length;
  };
  // Standard output is then never taken for a terminal.
  return { ...fs, writeSync, fstatSync: () => fs.statSync(import.meta.filename) };
});

const same = (text) => ({ en: text, ru: text });
let loaded;
beforeEach(() => {
  loaded = [];
  Object.assign(printed, { 1: "", 2: "" });
});

function entry(name, content) {
  const load = async () => {
    loaded.push(name);
    return content;
  };
  return { summary: same(`about ${name}`), load };
}

const doing = (action) => ({ define: (command) => command.argument("[FILE]").action(action) });
const grade = await toyCommands.commands.grade.load();
const toy = {
  commands: {
    run: entry(
      "toy run",
      doing(() => {}),
    ),
    grade: entry("toy grade", grade),
  },
  examples: [],
};
const commands = {
  run: entry(
    "run",
    doing(() => {}),
  ),
  faulty: entry(
    "faulty",
    doing(() => null.length),
  ),
  toy: entry("toy", toy),
};
const alu1 = (...argv) => main([...argv, "--lang=en"], same("about"), { commands, examples: [] });

describe("a command is loaded by its position", () => {
  test.each([
    ["run", ["run"]],
    ["toy run", ["toy", "toy run"]],
    ["run toy", ["run"]],
    ["toy run grade", ["toy", "toy run"]],
    ["--encoding cp866 toy --lang ru run", ["toy", "toy run"]],
    ["help toy", ["toy"]],
    ["toy help run", ["toy", "toy run"]],
    ["--help", []],
  ])("alu1 %s", async (line, expected) => {
    expect([await alu1(...line.split(" ")), loaded]).toEqual([0, expected]);
  });

  test("a machine's help lists its commands without loading them", async () => {
    await alu1("toy", "--help");
    expect([printed[1].match(/about toy \w+/g), loaded]).toEqual([["about toy run", "about toy grade"], ["toy"]]);
  });
});

test("an internal fault exits with 2, and says whose it is", async () => {
  expect(await alu1("faulty")).toBe(2);
  expect(printed[2]).toMatch(/^alu1: error: a fault in alu1 itself, not in your input \(TypeError/);
});

test("another machine's class is graded by the same frame", async () => {
  const folder = scratch({ "a.toy": "dbl\ninc", "b.toy": "inc\ndbl", "c.toy": "y21" });
  expect(await alu1("toy", "grade", folder, "--task=odd", "--json")).toBe(1);
  const [right, wrong, unread] = JSON.parse(printed[1]).results;
  expect([right.verdict, wrong.verdict, unread.verdict]).toEqual(["pass", "fail", "error"]);
  // 2(x + 1) is even, so it is never 2x + 1.
  expect(wrong).toMatchObject({
    failed: 16,
    replays: [expect.stringMatching(/^alu1 toy run .*b\.toy 0$/), expect.anything()],
  });
});

describe("with no task given", () => {
  const folder = () =>
    scratch({ "odd.a.toy": "dbl\ninc", "four.b.toy": "dbl", "c.toy": "dbl", "none.d.toy": "", "e.zip": "" });
  const gradeIn = (base, ...words) =>
    alu1("toy", "grade", ...words.map((word) => (word[0] === "-" ? word : join(base, word))));

  test("each single file is graded on the task that it names, and the report says so", async () => {
    expect(await gradeIn(folder(), "odd.a.toy", "four.b.toy", "--json")).toBe(1);
    expect(JSON.parse(printed[1]).results).toMatchObject([
      { task: "odd", verdict: "pass", remarks: [{ code: "task-from-header" }] },
      { task: "four", verdict: "fail", remarks: [{ code: "task-from-header" }] },
    ]);
  });

  test("flags apply to that task, and --task outranks it", async () => {
    expect(await gradeIn(folder(), "odd.a.toy", "--plus=2")).toBe(1);
    expect(printed[1]).toContain("The task odd was taken from the file's own header.");
    expect(await gradeIn(folder(), "odd.a.toy", "--task=four")).toBe(1);
    expect(printed[1]).toMatch(/odd\.a\.toy: four: fail\n +Fails/);
  });

  test.each([
    [["."], /^alu1: error: say what to grade against/],
    [["odd.a.toy", "e.zip"], /^alu1: error: say what to grade against/],
    [["odd.a.toy", "c.toy"], /c\.toy: error: say what to grade against/],
    [["none.d.toy"], /none\.d\.toy: error: no such task/],
    [["gone.toy"], /gone\.toy: error: cannot read it/],
  ])("%j is refused", async (paths, message) => {
    expect([await gradeIn(folder(), ...paths), printed[1], printed[2]]).toEqual([
      2,
      "",
      expect.stringMatching(message),
    ]);
  });
});

describe("where reports go", () => {
  const gradeWith = (flags) =>
    alu1("toy", "grade", join(scratch({ "a.toy": "dbl\ninc" }), "a.toy"), "--task=odd", ...flags.split(" "));

  test.each(["--json --csv -", "--csv - --junit -", "-o - --html -"])(
    "%s would print two, and prints neither",
    async (flags) => {
      expect([await gradeWith(flags), printed[1]]).toEqual([2, ""]);
      expect(printed[2]).toContain("would both go to standard output");
    },
  );

  test.each([
    ["--csv --html r.html", "--csv <OUT>"],
    ["-o --json", "-o, --output <OUT>"],
    ["--roster -o marks.txt", "--roster <FILE>"],
  ])("%s lacks a value", async (flags, flag) => {
    expect(await gradeWith(flags)).toBe(2);
    expect(printed[2]).toContain(`\`${flag}\` needs a value`);
  });

  test("--csv - alone takes the place of the table", async () => {
    expect(await gradeWith("--csv -")).toBe(0);
    expect(printed[1].trim().split("\r\n")).toHaveLength(2);
  });
});
