import type { Automaton } from "../automaton/automaton.ts";
import { checked } from "../automaton/check.ts";
import { bitsFor, stateCodes } from "../automaton/state-codes.ts";
import { type Block, type ControlUnit, STRUCTURES, type Structure } from "../automaton/unit.ts";
import { rowCount, type StateGroup, testedInputs } from "./classes.ts";
import { palCells, totalCells } from "./pal.ts";
import { groupsOf, mooreUnit } from "./units.ts";

export interface Candidate {
  unit: ControlUnit;
  rows: number;
  /** The papers' estimate from the size of the table. U2 has none: it is judged by its cells. */
  area: number | undefined;
  cells: Record<Block | "total", number>;
}

/** The letters are the papers'. */
function estimatedArea(automaton: Automaton, structure: Structure, groups: StateGroup[]): number | undefined {
  const L = automaton.inputs.length;
  const N = automaton.outputs.length;
  const R = bitsFor(automaton.states.length);
  const H = rowCount(groups);
  const tested = groups.map((group) => testedInputs(group).length);
  const G = Math.max(...tested);
  const M = tested.reduce((sum, count) => sum + count, 0);
  const decoded = (outputs: number): number => (2 * R + outputs) * 2 ** R;
  const multiplexed = (bits: number): number => 2 * (L + bits) * M + M * G + 2 * (G + bits) * H + bits * H;
  const classBits = bitsFor(groups.length);
  return {
    p: 2 * (L + R) * H + R * H + decoded(N),
    mp: multiplexed(R) + decoded(N),
    mpc: multiplexed(classBits) + decoded(N) + decoded(classBits),
    u2: undefined,
  }[structure];
}

/** Every structure of one Moore automaton. All but U2 have binary codes. */
export function compareStructures(automaton: Automaton, q: number): Candidate[] {
  return STRUCTURES.map((structure) => {
    const unit = checked(mooreUnit(automaton, structure, stateCodes(automaton.states, "binary"), q));
    const groups = groupsOf(automaton, structure);
    const cells = { converter: 0, multiplexer: 0, excitation: 0, outputs: 0, total: totalCells(unit.equations, q) };
    for (const { block, cubes } of unit.equations) cells[block] += palCells(cubes.length, q);
    return { unit, rows: rowCount(groups), area: estimatedArea(automaton, structure, groups), cells };
  });
}
