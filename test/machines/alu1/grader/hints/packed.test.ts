import fc from "fast-check";
import { expect, test } from "vitest";
import { assemble } from "../../../../../src/machines/alu1/assembler/assemble.ts";
import { NearbyChanges } from "../../../../../src/machines/alu1/grader/hints/nearby-changes.ts";
import { PackedProgram } from "../../../../../src/machines/alu1/grader/hints/packed-program.ts";
import { PackedRunner } from "../../../../../src/machines/alu1/grader/hints/packed-run.ts";
import { patchesOf } from "../../../../../src/machines/alu1/grader/hints/patches.ts";
import { rewrite } from "../../../../../src/machines/alu1/grader/hints/rewrite.ts";
import { DEFAULT_FIELDS } from "../../../../../src/machines/alu1/model/field-table.ts";
import { runMemory } from "../../../../../src/machines/alu1/model/run.ts";
import { decodeMemory } from "../../../../../src/machines/alu1/model/word.ts";
import { anyFieldTable, anyWords, example } from "../../../../support/programs.ts";

const byte = fc.integer({ min: 0, max: 255 });
const LIMIT = 400;

function packedResult(program, Ax, Bx, limit = LIMIT) {
  const runner = new PackedRunner(program);
  return runner.halts(Ax, Bx, limit) ? { registers: runner.registers, cycles: runner.clocks } : undefined;
}

function modelResult(memory, Ax, Bx) {
  const { status, registers, cycles } = runMemory(memory, Ax, Bx, { maxCycles: LIMIT });
  return status === "halted" ? { registers, cycles } : undefined;
}

test("the packed machine runs any program as the model does", () => {
  const hasOneOpAUnit = ({ ops, units }) => ops.every((op) => Object.values(units).includes(op));
  fc.assert(
    fc.property(anyWords, fc.oneof(fc.constant(DEFAULT_FIELDS), anyFieldTable), byte, byte, (words, table, Ax, Bx) => {
      const memory = decodeMemory(words, table).filter(hasOneOpAUnit);
      expect(packedResult(new PackedProgram(memory), Ax, Bx)).toEqual(modelResult(memory, Ax, Bx));
    }),
    { numRuns: 2000 },
  );
});

const MESSY = "# a\nначало:\n  У0,y2 ; x4,0,КОНЕЦ # b\n\nl:\nm: y23; x4, 1, 0000001\ny4 , y32,y18,y24\nконец: y21";

test.each([
  ["an example", example("mul-unsigned")],
  ["a messy source", MESSY],
  ["a source with addresses in bits", "y0, y2; x4, 0, 0000011\ny23; 100, 1, 0000001\ny4, y32, y18, y24\ny21"],
])("in %s, a change made in the text does what it does in the packed program", (_, source) => {
  const assembly = assemble(source);
  const nearby = new NearbyChanges(assembly, DEFAULT_FIELDS);
  const groups = [
    nearby.likely(),
    nearby.unlikeOps(),
    nearby.newJumps(),
    nearby.commonWords(),
    nearby.wordsWithJumps("used"),
  ];
  const anyChange = fc.oneof(
    ...groups
      .map((group) => [...group])
      .filter(({ length }) => length > 0)
      .map((all) => fc.nat(all.length - 1).map((at) => all[at])),
  );
  fc.assert(
    fc.property(anyChange, byte, byte, (change, Ax, Bx) => {
      const program = new PackedProgram(assembly.memory);
      for (const { cell, mask, bits } of patchesOf(change, assembly.memory, program)) {
        program.cells[cell] = (program.cells[cell] & ~mask) | bits;
      }
      const { memory } = assemble(rewrite(source, assembly, [change]));
      expect(memory.length).toBeGreaterThan(0);
      const expected = modelResult(memory, Ax, Bx);
      // A deleted word counts toward the packed run's limit.
      expect(packedResult(program, Ax, Bx, expected ? 2 * LIMIT : LIMIT)).toEqual(expected);
    }),
    { numRuns: 1500 },
  );
});

test.each([
  [{ kind: "op", at: 2, from: "y18", to: "y17" }, "y4 , y32,y18,y24", "y4, y32, y17, y24"],
  [{ kind: "jump", at: 0, fault: "sense", jump: { inverted: true } }, "У0,y2 ; x4,0,КОНЕЦ", "y0, y2; x4, 1, КОНЕЦ"],
])("%j leaves every other byte as it was", (change, before, after) => {
  expect(rewrite(MESSY, assemble(MESSY), [change])).toBe(MESSY.replace(before, after));
});
