import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { grade } from "../../../../../src/index.ts";
import { assemble } from "../../../../../src/machines/alu1/assembler/assemble.ts";
import { grader } from "../../../../../src/machines/alu1/grader/grader.ts";
import { bestSizeFor } from "../../../../../src/machines/alu1/grader/hints/best-sizes.ts";
import { readDumps } from "../../../../../src/machines/alu1/grader/tasks/dumps.ts";
import { runMemory } from "../../../../../src/machines/alu1/model/run.ts";
import { seededRandom } from "../../../../../src/text/random.ts";
import { example } from "../../../../support/programs.ts";
import { EXAMPLES, isRightByStepping, LAB1, SLIPS, withSlips } from "../../../../support/slips.ts";

const taskOf = (id, rules) => ({ ...grader.builtInTasks.find(id), ...rules });
const adviceOn = (source, id, rules, language = "en") => grader.advise(source, taskOf(id, rules), language);
const lineWith = (source, text) => source.split("\n").findLastIndex((line) => line.includes(text)) + 1;
const MUL = example("mul-unsigned");
const ADD = ["y0, y2, y14", "y1, y3", "y4, y6, y8, y16, y24", "y21"];

describe("a repair", () => {
  test.each([
    ["y4, y32, y19, y25", "y4, y32, y17, y25", "the shifter's operation is wrong", "replace `y17` with `y19`"],
    ["x4, 1, loop", "x5, 1, loop", "tests the wrong condition", "replace `; x5, 1, loop` with `; x4, 1, loop`"],
    ["x3, 0, add", "x3, 1, add", "the jump's sense is wrong", "replace `; x3, 1, add` with `; x3, 0, add`"],
    ["1, 0, low  # no", "1, 0, add  # no", "goes to the wrong place", "with `; 1, 0, low`"],
    ["y26, y2, y23, y28", "y26, y2, y28", "the counter's operation is missing", "Add `y23`"],
  ])("puts %s back for %s", (right, wrong, fault, edit) => {
    const source = MUL.replace(right, wrong);
    const line = lineWith(source, wrong);
    const [first] = adviceOn(source, "mul:unsigned").hints;
    expect(first).toMatchObject({
      lines: [line],
      steps: [`Look at line ${line}.`, expect.stringContaining(fault), expect.stringContaining(edit)],
    });
    expect(first.steps[1]).not.toMatch(/\b[xy]\d/);
    expect(grader.grade(first.source, taskOf("mul:unsigned"), "en").memoryKey).toBe(
      grader.grade(MUL, taskOf("mul:unsigned"), "en").memoryKey,
    );
  });

  test("names the clock at which the fault shows", () => {
    const { hints } = adviceOn(ADD.join("\n").replace("y8", "y9"), "add:twos");
    // 0 − 1 is the simplest difference that is not the sum, and the third word makes it.
    expect(hints[0]).toMatchObject({
      clock: 3,
      steps: { 1: expect.stringMatching(/Ax = .*\(0\), Bx = .*\(1\).* clock 3/) },
    });
  });

  test("names the clock that loses the answer, and not an earlier one that differs harmlessly", () => {
    const source = MUL.replace("x1, 1, low", "1, 0, low");
    const [{ clock }] = adviceOn(source, "mul:unsigned").hints;
    const [{ Ax, Bx }] = grade(source, "mul:unsigned").counterexamples;
    const carries = [];
    const onStep = ({ address, after, cycle }) => address === 6 && after.P8 === 1 && carries.push(cycle);
    runMemory(assemble(source).memory, Ax, Bx, { onStep });
    expect(clock).toBe(carries[0]);
  });

  test("undoes one slip in two places, and does not add a word after them", () => {
    const right = example("add-ones");
    expect(adviceOn(right.replaceAll("y24", "y25"), "add:ones").hints[0].source).toBe(right);
  });

  test("sends a jump to the label that has lost it", () => {
    const source = ["y0, y2", "; 1, 0, a", "a: y21", "y21", "y14", "b: y5, y32, y16, y24", "y21"].join("\n");
    expect(adviceOn(source, "not").hints[0].source).toBe(source.replace("0, a", "0, b"));
  });

  test("is not offered from elsewhere when the fault can be undone in place", () => {
    const { hints } = adviceOn(ADD.join("\n").replace("y14", "y15"), "add:twos");
    expect(hints.map(({ lines }) => lines)).toEqual([[1]]);
  });

  test("may be a missing word, or two edits", () => {
    expect(adviceOn(ADD.slice(0, 3).join("\n"), "add:twos").hints[0].source).toBe(ADD.join("\n"));
    const twice = MUL.replace("y19", "y17").replace("x3, 0", "x3, 1");
    expect(adviceOn(twice, "mul:unsigned").hints[0].source).toBe(MUL);
  });

  test("keeps to the task's rules and to the source's own field table", () => {
    expect(
      adviceOn(ADD.slice(0, 3).join("\n"), "add:twos", { maxWords: 3 }).hints.filter((hint) => hint.source),
    ).toEqual([]);
    const own = `# fields v1 Y2: y2 y4 y5 y30 y31 - y21\n${ADD.slice(0, 3).join("\n")}\ny26, y21`;
    expect(adviceOn(own.replace("y8", "y9"), "add:twos").hints[0].source).toBe(own);
  });
});

describe("with no repair near", () => {
  const sentencesOf = (lines, id, rules) => {
    const { summary, hints } = adviceOn(lines.join("\n"), id, rules);
    expect([summary, hints.some((hint) => hint.source)]).toEqual([expect.stringMatching(/^No repair/), false]);
    return hints.map(({ steps }) => steps[0]);
  };

  test("it names a loop that nothing ends", () => {
    expect(sentencesOf(["m: y0, y2; x4, 1, m", "y21"], "mul:twos")).toEqual([
      "Line 1 tests CT, which nothing in its loop changes.",
    ]);
  });

  test("it names lines that only failing cases reach, and a jump that goes one way", () => {
    // Where the sign bit is set, it leaves A as it is. The limit on words rules out every repair.
    const negative = ["y0, y2", "y4, y32, y18; x2, 0, m", "y5, y32, y16, y24", "y21", "m: y4, y32, y16, y24", "y21"];
    expect(sentencesOf(negative, "not", { maxWords: 2 })).toEqual(["Only failing cases reach lines 5 and 6."]);
    const fixed = ["y29; x2, 0, m", "y22", "m: y22; x4, 0, m", "y21"];
    expect(sentencesOf(fixed, "mul:twos")).toEqual([
      "The jump in line 1 is always taken.",
      "The jump in line 3 is never taken.",
    ]);
  });

  test("it guesses, which a verdict never does", () => {
    const source = ADD.join("\n");
    expect(adviceOn(source, "add:ones", { maxWords: 4 }).hints[0].steps[0]).toContain("end-around carry");
    const { findings } = grade(source, "add:ones");
    expect(findings.find(({ code }) => code === "off-by-one").message).not.toContain("P0");
  });
});

test("for any program, each edit that is offered passes, and names lines that exist", () => {
  const task = { name: "d.csv", goal: readDumps({ name: "d.csv", bytes: Buffer.from("Ax,Bx,C\n2,3,253") }) };
  const ops = fc.constantFrom("y0, y2", "y5, y32, y16, y24", "y21", "y23", "+2 y14");
  const jump = fc.constantFrom("", "", "; 0, 1, 1111111", "; x2, 1, end", "; x4, 0, 0000010:", " # a comment");
  fc.assert(
    fc.property(fc.array(fc.tuple(ops, jump), { minLength: 1, maxLength: 5 }), (words) => {
      const source = [...words.map((parts) => parts.join("")), "end:"].join("\n");
      for (const hint of grader.advise(source, task, "en").hints) {
        expect(hint.steps.join()).not.toMatch(/undefined|line 0/);
        expect(hint.lines.filter((line) => !(line >= 1 && line <= words.length))).toEqual([]);
        if (hint.source) expect(grader.grade(hint.source, task, "en").verdict.verdict).toBe("pass");
      }
    }),
  );
});

describe("a proven program", () => {
  test("is told which words can go, each proven", () => {
    const source = ["y0, y2 # load", "y14 # no carry", "y1, y3", "y31", ...ADD.slice(2)].join("\n");
    const { hints, summary } = adviceOn(source, "add:twos");
    expect(hints.map(({ steps }) => steps[0])).toEqual([
      "You can merge lines 1 and 2 into `y0, y2, y14`.",
      "Line 4 can be dropped.",
    ]);
    for (const hint of hints) expect(grade(hint.source, "add:twos")).toMatchObject({ verdict: "pass", words: 5 });
    expect(hints[0].source).toMatch(/^y0, y2, y14 # load; no carry\n/);
    expect(summary).toContain("Our best is 4 words, and 4 clocks at worst");
  });

  test("is compared with solutions that we have", () => {
    const sizes = [...EXAMPLES, ...LAB1].map(({ source, task }) => ({ task, ...grade(source, task) }));
    for (const { task } of sizes) {
      const least = (key) => Math.min(...sizes.filter((each) => each.task === task).map((each) => each[key]));
      expect(bestSizeFor(taskOf(task)), task).toEqual([least("words"), least("maxCycles")]);
    }
  });
});

test.each([
  [1, 0.9, 3],
  [2, 0.75, 1],
])("with %i planted slips, the first hint names a faulty line at a rate of %f", (count, rate, rounds) => {
  const random = seededRandom(count);
  const kinds = Object.keys(SLIPS);
  const programs = [...EXAMPLES, ...LAB1.filter((_, index) => index % 8 === 6)];
  const found = programs.flatMap((program) =>
    Array.from({ length: rounds }).flatMap(() => {
      const drawn = Array.from({ length: count }, () => kinds[Math.floor(random() * kinds.length)]);
      const slipped = withSlips(program, drawn, random);
      if (!slipped) return [];
      const { hints } = adviceOn(slipped.source, program.task);
      for (const { source } of hints)
        expect(!source || isRightByStepping(source, program.task, 101), source).toBe(true);
      return hints[0]?.lines.some((line) => slipped.faulty.includes(line)) ?? false;
    }),
  );
  expect(found.length).toBeGreaterThan(20 * rounds);
  expect(found.filter(Boolean).length / found.length).toBeGreaterThanOrEqual(rate);
});
