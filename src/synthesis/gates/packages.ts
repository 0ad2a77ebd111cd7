import {
  type Basis,
  buildCircuit,
  type Circuit,
  chunks,
  type Gate,
  GateBuilder,
  gatesOf,
  longestPath,
  type Signal,
  type Sum,
  wire,
} from "./circuit.ts";

const AND_NOR_DELAY = 1.53;
const AND_NOR_SECTIONS = [3, 2, 2, 2];

type Chip = "not" | "and2" | "nand2" | "nand3" | "nor3" | "andNor";
const GATES_IN: Record<Chip, number> = { not: 6, and2: 4, nand2: 4, nand3: 3, nor3: 3, andNor: 1 };

/** The course's packages, and the bases that each series can build from them. */
const SERIES: { series: string; bases: Basis[]; chips: Partial<Record<Chip, string>> }[] = [
  {
    series: "К155",
    bases: ["and-or", "nand"],
    chips: { not: "ЛН1", and2: "ЛИ1", nand2: "ЛА3", nand3: "ЛА4", andNor: "ЛР3" },
  },
  { series: "К561", bases: ["nand", "nor"], chips: { not: "ЛН2", nand2: "ЛА7", nand3: "ЛА9", nor3: "ЛЕ10" } },
];

export interface Packaging {
  series: string;
  /** How many of each package. */
  packages: Record<string, number>;
  total: number;
  /** In gate delays. */
  delay: number;
}

/** There is no OR package: terms go four at a time into AND-NOR gates, whose outputs meet in AND gates. */
function andNorCircuit(sums: readonly Sum[]): Circuit {
  const builder = new GateBuilder(2, sums.length > 1);
  const section = (term: Signal[], width: number): Signal[] =>
    chunks(term, Math.ceil(term.length / width)).map((part) => builder.gate("and", part));
  const noneOf = (terms: Signal[][]): Signal => {
    if (terms.length === 1) return builder.not(builder.gate("and", terms[0]));
    const sections = terms.map((term, index) => section(term, AND_NOR_SECTIONS[index]));
    return builder.place({ kind: "and-nor", inputs: sections.flat(), sections: sections.map((each) => each.length) });
  };
  return wire(sums, builder, (terms) => {
    const longestFirst = [...terms].sort((a, b) => b.length - a.length);
    return builder.not(builder.gate("and", chunks(longestFirst, AND_NOR_SECTIONS.length).map(noneOf)));
  });
}

/** The circuit again, in gates no wider than the packages hold. */
export function packagedCircuit(sums: readonly Sum[], basis: Basis, fanIn = 3): Circuit {
  return basis === "and-or" ? andNorCircuit(sums) : buildCircuit(sums, basis, Math.min(fanIn, 3));
}

function chipFor({ kind, inputs }: Gate): Chip {
  if (kind === "nand") return inputs.length === 3 ? "nand3" : "nand2";
  return kind === "not" ? "not" : kind === "and" ? "and2" : kind === "nor" ? "nor3" : "andNor";
}

/** A spare NAND or NOR gate, with inputs tied together, stands in for a narrower one or for an inverter. */
function countChips(gates: readonly Gate[]): [Chip, number][] {
  let spare = 0;
  return (["andNor", "and2", "nor3", "nand3", "nand2", "not"] as const).map((chip) => {
    const needed = gates.filter((gate) => chipFor(gate) === chip).length;
    const count = Math.ceil(Math.max(0, needed - spare) / GATES_IN[chip]);
    if (chip !== "and2") spare += count * GATES_IN[chip] - needed;
    return [chip, count];
  });
}

export function packagings(sums: readonly Sum[], basis: Basis, fanIn?: number): Packaging[] {
  const circuit = packagedCircuit(sums, basis, fanIn);
  const counts = countChips(gatesOf(circuit)).filter(([, count]) => count > 0);
  const delay = longestPath(circuit, ({ kind }) => (kind === "and-nor" ? AND_NOR_DELAY : 1));
  return SERIES.filter(({ bases }) => bases.includes(basis)).map(({ series, chips }) => ({
    series,
    packages: Object.fromEntries(counts.map(([chip, count]) => [chips[chip], count])),
    total: counts.reduce((sum, [, count]) => sum + count, 0),
    delay: Math.round(delay * 100) / 100,
  }));
}
