import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { alu1, scratch } from "../support/cli.ts";
import { example } from "../support/programs.ts";

const RIGHT = example("mul-unsigned");
const WRONG = RIGHT.replace("y19", "y17");
const LINE = WRONG.split("\n").findIndex((line) => line.includes("x4, 1, loop")) + 1;
const FILES = { "c/a.alu": WRONG, "c/b.alu": RIGHT, "c/c.alu": "y99" };
const grade = (flags, files) => alu1(["grade", "c", ...flags.split(" ")], { cwd: scratch({ ...FILES, ...files }) });
const hintsOf = (flags, files) =>
  grade(`${flags} --json`, files)
    .json()
    .results.map(({ hints }) => hints);

test("each result gains hints only on request, with the whole repaired text", () => {
  const message = expect.stringMatching(new RegExp(`^In line ${LINE}, the shifter.*clock \\d+\\.$`));
  expect(hintsOf("--task mul:unsigned --hints")).toEqual([[{ lines: [LINE], message, source: RIGHT }], [], []]);
  expect(hintsOf("--task mul:unsigned")).toEqual([undefined, undefined, undefined]);
});

test("reports and feedback have two steps, before the counterexamples, and never the edit", () => {
  const cwd = scratch(FILES);
  const flags = "--task mul:unsigned --hints --html r.html --csv r.csv --junit r.xml --feedback-zip f.zip";
  const { stdout } = alu1(["grade", "c", ...flags.split(" ")], { cwd });
  const [feedback] = Object.values(unzipSync(readFileSync(join(cwd, "f.zip"))));
  const files = ["r.html", "r.csv", "r.xml"].map((name) => readFileSync(join(cwd, name), "utf8"));
  for (const report of [stdout, strFromU8(feedback), ...files]) {
    expect(report).toContain(`In line ${LINE}, the shifter`);
    expect(report).not.toContain("y19");
  }
  expect(stdout.indexOf("Hint:")).toBeLessThan(stdout.indexOf("alu1 run"));
});

test.each([
  [false, []],
  [1, [{ lines: [LINE], message: `Look at line ${LINE}.` }]],
  [2, [{ lines: [LINE], message: expect.stringContaining("shifter") }]],
])("a task file with hints: %s holds the rest back", (hints, expected) => {
  const task = JSON.stringify({ task: "mul:unsigned", hints });
  expect(hintsOf("--task t.json --hints", { "t.json": task })[0]).toEqual(expected);
});

test("worker threads give the same hints", () => {
  const many = Object.fromEntries(
    Array.from({ length: 100 }, (_, number) => [`c/d${number}.alu`, number % 10 ? RIGHT : WRONG]),
  );
  const hints = hintsOf("--task mul:unsigned --hints", many).filter(({ length }) => length > 0);
  expect(hints.map(([{ source }]) => source)).toEqual(Array(11).fill(RIGHT));
});
