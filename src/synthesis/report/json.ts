import { excitation, excitationNames } from "../automaton/flip-flops.ts";
import type { ControlUnit } from "../automaton/unit.ts";
import { costsOf, sumsOf } from "../gates/cost.ts";
import type { Solution } from "../logic/solve.ts";
import type { Candidate } from "../structures/compare.ts";

const VERSION = 1;

export function logicJson(solution: Solution, fanIn?: number): object {
  const { table, primes, dnf, cnf } = solution;
  return {
    version: VERSION,
    vars: table.variables,
    primes,
    dnf: dnf.cubes,
    cnf: cnf.cubes,
    method: { dnf: dnf.method, cnf: cnf.method },
    circuits: costsOf((basis) => sumsOf(solution, basis), fanIn),
  };
}

export function unitJson(unit: ControlUnit, fanIn?: number): object {
  const { automaton, structure, flipFlop, codes, register, equations } = unit;
  const { model, inputs, outputs, states } = automaton;
  return {
    version: VERSION,
    model,
    structure,
    flipFlop,
    inputs,
    outputs,
    excitations: excitationNames(flipFlop, register.length),
    states: states.map((name, state) => ({ name, code: codes[state] })),
    rows: automaton.transitions.map((row) => ({
      from: states[row.from],
      to: states[row.to ?? -1] ?? null,
      inputs: row.when,
      outputs: row.outputs,
      excitations: excitation(flipFlop, codes[row.from], codes[row.to ?? -1]),
    })),
    equations,
    circuits: costsOf(() => equations, fanIn),
  };
}

export function comparisonJson(candidates: readonly Candidate[], q: number): object {
  const structures = candidates.map(({ unit: { structure, codes, equations }, rows, area, cells }) => ({
    structure,
    rows,
    area: area ?? null,
    cells,
    states: codes.map((code, state) => ({ name: candidates[0].unit.automaton.states[state], code })),
    equations,
  }));
  return { version: VERSION, palTerms: q, structures };
}
