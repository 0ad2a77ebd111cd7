import fc from "fast-check";
import { expect, test } from "vitest";
import { assemble } from "../../../../src/machines/alu1/assembler/assemble.ts";
import { examples } from "../../../../src/machines/alu1/assembler/examples.ts";
import { automatonOf } from "../../../../src/machines/alu1/hardware/specification.ts";
import { runMemory } from "../../../../src/machines/alu1/model/run.ts";
import { MODELS } from "../../../../src/synthesis/automaton/automaton.ts";
import { FLIP_FLOPS } from "../../../../src/synthesis/automaton/flip-flops.ts";
import { CODINGS } from "../../../../src/synthesis/automaton/state-codes.ts";
import { designUnit } from "../../../../src/synthesis/design.ts";
import { anyProgram, driveDatapath } from "./support.ts";

const byte = fc.noBias(fc.nat(255));
const PAIRS = [[0, 0], [255, 255], [128, 127], [1, 129], ...fc.sample(fc.tuple(byte, byte), 8)];
const UNITS = [
  ...MODELS.flatMap((model) => FLIP_FLOPS.map((flipFlop) => ({ model, flipFlop }))),
  ...["mp", "mpc", "u2"].map((structure) => ({ model: "moore", structure })),
];

const unitOf = (memory, choices) => designUnit(automatonOf({ memory, abstract: false }, choices.model), choices);

test("there are 21 examples to try", () => expect(examples("en")).toHaveLength(21));

test.each(examples("en"))(
  "every hardwired unit of $name leaves the registers as the microprogram does",
  ({ source }) => {
    const { memory } = assemble(source);
    const expected = PAIRS.map(([Ax, Bx]) => runMemory(memory, Ax, Bx).registers);
    for (const choices of UNITS) {
      const unit = unitOf(memory, choices);
      expect(
        PAIRS.map(([Ax, Bx]) => driveDatapath(unit, Ax, Bx)),
        JSON.stringify(choices),
      ).toEqual(expected);
    }
  },
);

test("so does that of any program that halts, and that of one that loops never comes back", () => {
  const seen = new Set();
  const agrees = ({ memory }, choices, codes, Ax, Bx) => {
    const { status, registers } = runMemory(memory, Ax, Bx, { maxCycles: 150 });
    fc.pre(status === "halted" || runMemory(memory, Ax, Bx).status === "cycle-limit");
    seen.add(status);
    const driven = driveDatapath(unitOf(memory, { ...choices, codes }), Ax, Bx, 152);
    expect(driven).toEqual(status === "halted" ? registers : undefined);
  };
  const choices = [fc.constantFrom(...UNITS), fc.constantFrom(...CODINGS)];
  fc.assert(fc.property(anyProgram(12), ...choices, byte, byte, agrees), { numRuns: 250 });
  expect([...seen].sort()).toEqual(["cycle-limit", "halted"]);
});
