import fc from "fast-check";
import { expect, test } from "vitest";
import { BASES, buildCircuit, gatesOf } from "../../src/synthesis/gates/circuit.ts";
import { costsOf, sumsOf } from "../../src/synthesis/gates/cost.ts";
import { packagedCircuit } from "../../src/synthesis/gates/packages.ts";
import { drawCircuit } from "../../src/synthesis/gates/picture.ts";
import { solve } from "../../src/synthesis/logic/solve.ts";
import { tableFromFormula } from "../../src/synthesis/logic/truth-table.ts";
import { anyTruthTable } from "./arbitraries.ts";
import { allPoints, covers } from "./support.ts";

const solved = (text) => solve(tableFromFormula({ name: "formula", text }));
const costIn = (basis, solution) => costsOf((each) => sumsOf(solution, each)).find((cost) => cost.basis === basis);
const worked = solved("x2x4 ∨ ¬x2¬x4 ∨ ¬x1x2x3");

function level(signal, point) {
  if (typeof signal === "boolean") return signal;
  if (typeof signal === "string") return point[signal.slice(1) - 1] === "1";
  const inputs = signal.inputs.map((input) => level(input, point));
  if (signal.kind === "and-nor") return !signal.sections.some((count) => inputs.splice(0, count).every(Boolean));
  const [all, some] = [inputs.every(Boolean), inputs.some(Boolean)];
  return { not: !some, and: all, or: some, nand: !all, nor: !some }[signal.kind];
}

test("the worked example in NAND gates has Quine cost 13 and 3 levels", () => {
  expect(costIn("nand", worked)).toMatchObject({ quine: 13, levels: 3, gates: 7 });
});

test("its two 2-input and two 3-input gates and three inverters fill two packages", () => {
  // One ЛА4 and one ЛА3 hold seven gates, and their three spare ones serve as the inverters.
  expect(costIn("nand", worked).packagings).toEqual([
    { series: "К155", packages: { ЛА4: 1, ЛА3: 1 }, total: 2, delay: 3 },
    { series: "К561", packages: { ЛА9: 1, ЛА7: 1 }, total: 2, delay: 3 },
  ]);
});

// К561ЛЕ10, like CD4025, holds three 3-input NOR gates. A product of sums takes one for each sum, and one more.
test.each([
  ["(x1 + x2)(x3 + x4)", 3, 1],
  ["(x1 + x2)(x3 + x4)(x5 + x6)", 4, 2],
])("%s takes %d NOR gates, and so %d of ЛЕ10", (formula, gates, count) => {
  const cost = costIn("nor", solved(formula));
  expect(cost.gates).toBe(gates);
  expect(cost.packagings).toEqual([{ series: "К561", packages: { ЛЕ10: count }, total: count, delay: 2 }]);
});

test("an AND-NOR package takes 1.53 delays", () => {
  expect(costIn("and-or", solved("x1x2 + x3x4")).packagings).toEqual([
    { series: "К155", packages: { ЛР3: 1, ЛН1: 1 }, total: 2, delay: 2.53 },
  ]);
});

test("its drawing has a box for each gate and a circle for each inversion", () => {
  const svg = drawCircuit(buildCircuit(sumsOf(worked, "nand"), "nand"), worked.names, "en");
  expect(svg.match(/<rect class="shape"/g)).toHaveLength(7);
  expect(svg.match(/<circle class="shape"/g)).toHaveLength(7);
});

test.each(BASES)("a circuit in %s computes its function from its own gates, within the fan-in", (basis) => {
  const tables = fc.integer({ min: 1, max: 6 }).chain(anyTruthTable);
  const computes = (table, fanIn) => {
    const sums = sumsOf(solve(table), basis);
    const circuit = buildCircuit(sums, basis, fanIn);
    for (const [{ signal }] of [circuit, packagedCircuit(sums, basis, fanIn)]) {
      const values = allPoints(table.variables).map((point) => String(Number(level(signal, point))));
      expect(covers(table.values, values)).toBe(true);
    }
    for (const { kind, inputs } of gatesOf(circuit)) {
      expect(["not", ...basis.split("-")]).toContain(kind);
      expect(inputs.length).toBeLessThanOrEqual(fanIn ?? 32);
    }
  };
  fc.assert(fc.property(tables, fc.constantFrom(undefined, 2, 3, 4), computes));
});
