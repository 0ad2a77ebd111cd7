import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assemble } from "../../../../src/index.ts";
import { compiledEngine } from "../../../../src/machines/alu1/grader/sweep/compiled-engine.ts";
import { RECORD_BYTES } from "../../../../src/machines/alu1/grader/sweep/layout.ts";
import { steppingEngine } from "../../../../src/machines/alu1/grader/sweep/stepping-engine.ts";
import { compileSweep, resultAt, sweeperOn } from "../../../../src/machines/alu1/grader/sweep/sweep.ts";
import { DEFAULT_FIELDS } from "../../../../src/machines/alu1/model/field-table.ts";
import { runMemory } from "../../../../src/machines/alu1/model/run.ts";
import { decodeMemory } from "../../../../src/machines/alu1/model/word.ts";
import { anyFieldTable, anyWords } from "../../../support/programs.ts";

const anyFields = fc.oneof(fc.constant(DEFAULT_FIELDS), anyFieldTable);
const anyLimit = fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 600 }));
const anyPairs = fc.noBias(fc.uint16Array({ minLength: 12, maxLength: 12 }));

const memoryOf = (source) => decodeMemory(assemble(source).words);

/** All that a sweep tells, copied out of the memory that the next one reuses. */
function contentOf({ checked, records, recordWords, branches, operands }) {
  const bytes = checked * RECORD_BYTES;
  return {
    checked,
    records: records.slice(0, bytes),
    recordWords: recordWords.slice(0, bytes / 4),
    branches: branches.slice(),
    operands,
  };
}

test("the compiled sweep equals the stepping machine on random memories, tables and limits", () => {
  const statuses = new Set();
  fc.assert(
    fc.property(anyWords, anyFields, anyLimit, anyPairs, (words, fields, maxCycles, pairs) => {
      const memory = decodeMemory(words, fields);
      const sweep = compileSweep(memory)(pairs, maxCycles);
      const stepped = Array.from(pairs, (pair) => runMemory(memory, pair >> 8, pair & 255, { maxCycles }));
      expect(stepped.map((_, index) => resultAt(sweep, index))).toEqual(stepped);
      for (const { status } of stepped) statuses.add(status);
    }),
    { numRuns: 1500 },
  );
  expect([...statuses].sort()).toEqual(["cycle-limit", "halted", "ran-off-end"]);
});

test("both engines give the same records and branches, sweep after sweep", () => {
  let branchesMarked = 0;
  const anySweeps = fc.array(fc.tuple(anyPairs, anyLimit), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(anyWords, anyFields, anySweeps, (words, fields, sweeps) => {
      const memory = decodeMemory(words, fields);
      const compiled = sweeperOn(compiledEngine(memory));
      const stepping = sweeperOn(steppingEngine(memory));
      for (const [pairs, maxCycles] of sweeps) {
        const expected = contentOf(compiled(pairs, maxCycles));
        expect(contentOf(stepping(pairs, maxCycles))).toEqual(expected);
        branchesMarked += expected.branches.filter(Boolean).length;
      }
    }),
    { numRuns: 500 },
  );
  expect(branchesMarked).toBeGreaterThan(500);
});

test("both engines are cut short at the case that spends the budget", () => {
  // Endless if Bx is odd.
  const memory = memoryOf(`
          y1, y3
    hang: y6, y12, y17; x3, 0, hang
          y6, y12, y18; x2, 0, done
    done: y21`);
  const pairs = Uint16Array.from({ length: 2000 }, (_, index) => index);
  const [compiled, stepping] = [compiledEngine, steppingEngine].map((engine) =>
    contentOf(sweeperOn(engine(memory))(pairs, 50_000)),
  );
  // 20 million clocks are 400 endless runs, and every second case is one.
  expect(compiled.checked).toBe(800);
  expect(stepping).toEqual(compiled);
});

describe.each([
  ["compiled", compiledEngine],
  ["stepping", steppingEngine],
])("the %s engine", (_, engine) => {
  test.each([
    ["x4", [8]],
    ["x5", [4, 5, 6, 7, 8]],
  ])("jumps on %s at counts %j and no others", (condition, counts) => {
    const jumpsAt = (count) => {
      const memory = memoryOf(`y22\n${"y23\n".repeat(count)}; ${condition}, 0, yes\ny21\nyes: y15, y21`);
      const sweep = sweeperOn(engine(memory))(Uint16Array.of(0), 100);
      return resultAt(sweep, 0).registers.P0 === 1;
    };
    expect([0, 1, 2, 3, 4, 5, 6, 7, 8].filter(jumpsAt)).toEqual(counts);
  });
});
