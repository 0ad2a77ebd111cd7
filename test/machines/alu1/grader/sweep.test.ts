import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assemble } from "../../../../src/index.ts";
import { compiledEngine } from "../../../../src/machines/alu1/grader/sweep/compiled-engine.ts";
import { laneEngine } from "../../../../src/machines/alu1/grader/sweep/lane-engine.ts";
import { steppingEngine } from "../../../../src/machines/alu1/grader/sweep/stepping-engine.ts";
import { resultAt, sweeperOn } from "../../../../src/machines/alu1/grader/sweep/sweep.ts";
import { DEFAULT_FIELDS } from "../../../../src/machines/alu1/model/field-table.ts";
import { runMemory } from "../../../../src/machines/alu1/model/run.ts";
import { decodeMemory } from "../../../../src/machines/alu1/model/word.ts";
import { anyFieldTable, anyWords } from "../../../support/programs.ts";

const anyFields = fc.oneof(fc.constant(DEFAULT_FIELDS), anyFieldTable);
const anyLimit = fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 600 }));
/** Less than the sixteen lanes, just as many, and more. */
const anyPairs = fc
  .constantFrom(1, 12, 16, 17, 35)
  .chain((length) => fc.noBias(fc.uint16Array({ minLength: length, maxLength: length })));

/** Runs the first case alone, which wastes enough for it to give up its lanes. */
const changingEngine = (memory) => {
  const engine = laneEngine(memory, 0);
  const run = (sweep, first, end, maxCycles) => {
    const middle = Math.min(first + 1, end);
    return engine.run(sweep, first, middle, maxCycles) + (middle < end ? engine.run(sweep, middle, end, maxCycles) : 0);
  };
  return { ...engine, run };
};
const COMPILED = { compiled: compiledEngine, lane: laneEngine, changing: changingEngine };
const ENGINES = { ...COMPILED, stepping: steppingEngine };

const memoryOf = (source) => decodeMemory(assemble(source).words);

/** All that a sweep tells, copied out of the memory that the next one reuses. */
function contentOf({ checked, columns, cycles, branches, operands }) {
  return {
    checked,
    columns: Object.values(columns).map((column) => column.slice(0, checked)),
    cycles: cycles.slice(0, checked),
    branches: branches.slice(),
    operands,
  };
}

describe.each(Object.entries(COMPILED))("the %s engine", (_, engine) => {
  test("equals the stepping machine on random memories, tables and limits", () => {
    const statuses = new Set();
    fc.assert(
      fc.property(anyWords, anyFields, anyLimit, anyPairs, (words, fields, maxCycles, pairs) => {
        const memory = decodeMemory(words, fields);
        const sweep = sweeperOn(engine(memory))(pairs, maxCycles);
        const stepped = Array.from(pairs, (pair) => runMemory(memory, pair >> 8, pair & 255, { maxCycles }));
        expect(stepped.map((_, index) => resultAt(sweep, index))).toEqual(stepped);
        for (const { status } of stepped) statuses.add(status);
      }),
      { numRuns: 1500 },
    );
    expect([...statuses].sort()).toEqual(["cycle-limit", "halted", "ran-off-end"]);
  });

  test("gives the stepping engine's records and branches, sweep after sweep", () => {
    let branchesMarked = 0;
    const anySweeps = fc.array(fc.tuple(anyPairs, anyLimit), { minLength: 2, maxLength: 2 });
    fc.assert(
      fc.property(anyWords, anyFields, anySweeps, (words, fields, sweeps) => {
        const memory = decodeMemory(words, fields);
        const compiled = sweeperOn(engine(memory));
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

  test.each([1, 127, 128, 129, 254, 255, 256, 257, 70_000])("stops a block of 128 words after %i clocks", (limit) => {
    const memory = memoryOf(`top: y0, y2\n${"y23\n".repeat(126)}; 1, 0, top`);
    const sweep = sweeperOn(engine(memory))(Uint16Array.of(0x0102), limit);
    expect(resultAt(sweep, 0)).toEqual(runMemory(memory, 1, 2, { maxCycles: limit }));
  });

  test.each(["y8", "y9", "y10"])("has the carry of %s right on every pair", (op) => {
    const pairs = Uint16Array.from({ length: 65_536 }, (_, pair) => pair);
    for (const carryIn of ["y14", "y15"]) {
      const memory = memoryOf(`y0, y2, ${carryIn}\ny1, y3\ny4, y6, ${op}, y16, y24\ny21`);
      const [actual, expected] = [engine, steppingEngine].map((each) => sweeperOn(each(memory))(pairs, 10).columns);
      expect(Buffer.compare(actual.C, expected.C)).toBe(0);
      expect(Buffer.compare(actual.P8, expected.P8)).toBe(0);
    }
  });
});

test("every engine is cut short at the case that spends the budget, and marks no branch of a later one", () => {
  // Endless if Bx is odd. Only a Bx of 128 or more jumps at the second word.
  const memory = memoryOf(`
          y1, y3
          y6, y12, y18; x2, 0, hang
    hang: y6, y12, y17; x3, 0, hang
          y21`);
  const pairs = Uint16Array.from({ length: 2000 }, (_, index) => (index < 802 ? index % 128 : 128));
  const [stepping, ...others] = [steppingEngine, ...Object.values(COMPILED)].map((engine) =>
    contentOf(sweeperOn(engine(memory))(pairs, 49_900)),
  );
  // 20 million clocks are spent by the 401st endless run, and every second case is one.
  expect(stepping.checked).toBe(802);
  expect([...stepping.branches.slice(2, 4)]).toEqual([1, 0]);
  for (const other of others) expect(other).toEqual(stepping);
});

describe.each(Object.entries(ENGINES))("the %s engine", (_, engine) => {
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
