import { describe, expect, test } from "vitest";
import { assemble, grade } from "../../../src/index.ts";
import { examples } from "../../../src/machines/alu1/assembler/examples.ts";
import { runFrom, runMemory } from "../../../src/machines/alu1/model/run.ts";
import { decodeMemory } from "../../../src/machines/alu1/model/word.ts";
import { countFailures, oracle } from "../../support/arithmetic.ts";
import { example } from "../../support/programs.ts";

test("there are 21 examples in each language", () => {
  expect(examples("en")).toHaveLength(21);
  expect(examples("ru").map(({ name, task }) => [name, task])).toEqual(
    examples("en").map(({ name, task }) => [name, task]),
  );
});

describe.each(examples("en"))("$name", ({ name, task, source }) => {
  const { words, diagnostics } = assemble(source);
  const memory = decodeMemory(words);

  test("gets no warning, and has the same words in Russian", () => {
    expect(diagnostics).toEqual([]);
    expect(assemble(example(`ru/${name}`))).toMatchObject({ words, diagnostics: [] });
  });

  test("is right on every pair, by stepping and through the grader", () => {
    const stepped = countFailures(task, (Ax, Bx) => runMemory(memory, Ax, Bx));
    expect(stepped.failed).toBe(0);
    expect(grade(source, task)).toMatchObject({ verdict: "pass", complete: true, ...stepped });
  });

  test("does not rely on reset", () => {
    const dirty = { A: 0xa5, B: 0x5a, C: 0xff, D: 0xff, P0: 1, P8: 1, DL: 1, DR: 1, CT: 5 };
    for (let pair = 0; pair < 65536; pair += 61) {
      const start = { registers: { ...dirty, Ax: pair >> 8, Bx: pair & 255 }, address: 0, cycles: 0 };
      expect(oracle(task, pair >> 8, pair & 255)?.(runFrom(memory, start).registers)).not.toBe(false);
    }
  });
});

test.each([
  ["add-sign-magnitude", "add:sign-magnitude", 12, 9],
  ["mul-unsigned", "mul:unsigned", 12, 52],
  ["div-restoring", "div:unsigned", 17, 85],
])("%s is as short and quick as is known to be possible", (name, task, words, clocks) => {
  const graded = grade(example(name), task);
  expect(graded.words).toBeLessThanOrEqual(words);
  expect(graded.maxCycles).toBeLessThanOrEqual(clocks);
});
