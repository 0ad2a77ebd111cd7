import fc from "fast-check";
import { expect, test } from "vitest";
import { compileSweep, resultAt } from "../../../../src/machines/alu1/grader/sweep/sweep.ts";
import { DEFAULT_FIELDS } from "../../../../src/machines/alu1/model/field-table.ts";
import { runMemory } from "../../../../src/machines/alu1/model/run.ts";
import { decodeMemory } from "../../../../src/machines/alu1/model/word.ts";
import { anyFieldTable, anyWords } from "../../../support/programs.ts";

test("the compiled sweep equals the stepping machine on random memories, tables and limits", () => {
  const statuses = new Set();
  fc.assert(
    fc.property(
      anyWords,
      fc.oneof(fc.constant(DEFAULT_FIELDS), anyFieldTable),
      fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 600 })),
      fc.noBias(fc.uint16Array({ minLength: 12, maxLength: 12 })),
      (words, fields, maxCycles, pairs) => {
        const memory = decodeMemory(words, fields);
        const sweep = compileSweep(memory)(pairs, maxCycles);
        const stepped = Array.from(pairs, (pair) => runMemory(memory, pair >> 8, pair & 255, { maxCycles }));
        expect(stepped.map((_, index) => resultAt(sweep, index))).toEqual(stepped);
        for (const { status } of stepped) statuses.add(status);
      },
    ),
    { numRuns: 1500 },
  );
  expect([...statuses].sort()).toEqual(["cycle-limit", "halted", "ran-off-end"]);
});
