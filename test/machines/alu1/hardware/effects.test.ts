import fc from "fast-check";
import { expect, test } from "vitest";
import { clock } from "../../../../src/machines/alu1/model/clock.ts";
import { FLAG_NAMES, FLAGS, holds } from "../../../../src/machines/alu1/model/conditions.ts";
import { bitsOf, WIRES, Z_VALUE } from "../../../../src/machines/alu1/model/effects.ts";
import { inSignalOrder, OPERATIONS, OPS, select } from "../../../../src/machines/alu1/model/operations.ts";
import { largestValue, REGISTER_NAMES, resetRegisters } from "../../../../src/machines/alu1/model/registers.ts";
import { groupBy } from "../../../../src/text/collections.ts";
import { range } from "../../../../src/text/numbers.ts";

const OPERATORS = {
  "+": (a, b) => a + b,
  "−": (a, b) => a - b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
};

const lowBits = (number, count) => number & (2 ** count - 1);

/** The width of a part of a join. */
function widthOf(part) {
  return part.kind === "slice" ? part.high - part.low + 1 : bitsOf(part.operand ?? part);
}

function evaluate(value, named) {
  if (typeof value === "number") return value;
  if (value === "Z") return evaluate(Z_VALUE, named);
  if (typeof value === "string") return named[value];
  if (value.kind === "chain")
    return value.operands.map((each) => evaluate(each, named)).reduce(OPERATORS[value.operator]);
  if (value.kind === "join")
    return value.parts.reduce((high, part) => (high << widthOf(part)) | evaluate(part, named), 0);
  const operand = evaluate(value.operand, named);
  if (value.kind === "not") return lowBits(~operand, widthOf(value));
  if (value.kind === "slice") return lowBits(operand >> value.low, widthOf(value));
  if (value.kind === "count") return operand === value.top ? 0 : operand + 1;
  return Number(value.relation === "=" ? operand === value.limit : operand > value.limit);
}

/** One clock, from the table alone. */
function clockByTable(before, ops) {
  const wires = Object.fromEntries(WIRES.map((wire) => [wire, 0]));
  const after = { ...before };
  // A shifted-out bit wins over y28…y31, so those go first.
  const early = ops.filter((op) => ["DL", "DR"].includes(OPERATIONS[op].unit));
  for (const op of new Set([...early, ...inSignalOrder(ops)])) {
    const { effect } = OPERATIONS[op];
    if (!effect) continue;
    let bits = evaluate(effect.value, { ...before, ...wires });
    for (const target of [...effect.targets].reverse()) {
      const holder = target in wires ? wires : after;
      holder[target] = lowBits(bits, bitsOf(target));
      bits >>= bitsOf(target);
    }
    if (effect.clears) after[effect.clears] = 0;
  }
  return { ...wires, after };
}

const anyRegisters = fc.record(
  Object.fromEntries(REGISTER_NAMES.map((name) => [name, fc.noBias(fc.nat(largestValue(name)))])),
);
const opsByUnit = [...groupBy(OPS, (op) => OPERATIONS[op].unit).values()];
/** At most one micro-operation for each unit. */
const anyOps = fc
  .tuple(...opsByUnit.map((ops) => fc.noBias(fc.constantFrom(undefined, ...ops))))
  .map((ops) => ops.filter(Boolean));

test("the effects in the table of micro-operations give what clock() gives", () => {
  const seen = new Set();
  const agrees = (before, ops) => {
    for (const op of ops) seen.add(op);
    expect(clockByTable(before, ops)).toEqual(clock(before, select(ops)));
  };
  fc.assert(fc.property(anyRegisters, anyOps, agrees), { numRuns: 5000 });
  expect(seen.size).toBe(OPS.length);
});

test.each(FLAG_NAMES)("%s in the table of conditions gives what holds() gives, in every state", (flag) => {
  for (const CT of range(largestValue("CT") + 1)) {
    for (const bits of range(8)) {
      const registers = { ...resetRegisters(0, 0), CT, P8: bits & 1, DL: (bits >> 1) & 1, DR: bits >> 2 };
      expect(evaluate(FLAGS[flag].value, registers)).toBe(Number(holds(flag, registers)));
    }
  }
});

test.each([
  ["y5", "R = not A", ["A"], []],
  ["y10", "P8.Q = S − R − P0", ["P0"], ["P8"]],
  ["y11", "Q = R and S", [], ["P8"]],
  ["y17", "F.DR = DL.Q", ["DL"], ["DR"]],
  ["y18", "DL.F = Q.DR", ["DR"], ["DL"]],
  ["y20", "F = Q[6:0].not Z", ["P8", "DL"], []],
  ["y23", "CT = CT + 1", ["CT"], ["CT"]],
])("%s is shown as %s, reads %j and writes %j", (op, formula, reads, writes) => {
  expect(OPERATIONS[op]).toMatchObject({ formula, reads, writes });
});
