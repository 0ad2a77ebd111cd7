import type { Automaton } from "./automaton/automaton.ts";
import { checked } from "./automaton/check.ts";
import type { FlipFlop } from "./automaton/flip-flops.ts";
import { type Coding, stateCodes } from "./automaton/state-codes.ts";
import { type ControlUnit, plainUnit, type Structure } from "./automaton/unit.ts";
import type { Entry } from "./logic/truth-table.ts";
import { inputError } from "./messages/index.ts";
import { DEFAULT_PAL_TERMS } from "./structures/pal.ts";
import { mooreUnit } from "./structures/units.ts";

/** Rows times state bits. One-hot codes on a larger table would take minutes. */
export const MAX_ROW_BITS = 100_000;

export interface UnitChoices {
  flipFlop?: FlipFlop;
  codes?: Coding | Entry;
  /** Any but P is for a Moore automaton with D flip-flops. */
  structure?: Structure;
  palTerms?: number;
}

/** The unit's equations, checked against every row of the automaton. */
export function designUnit(automaton: Automaton, choices: UnitChoices = {}): ControlUnit {
  const { flipFlop = "d", structure = "p", palTerms = DEFAULT_PAL_TERMS } = choices;
  const codes = stateCodes(automaton.states, choices.codes ?? "binary");
  const [rows, bits] = [automaton.transitions.length, codes[0].length];
  if (rows * bits > MAX_ROW_BITS) throw inputError("too-large", (m) => m.codes.tooWide(rows, bits, MAX_ROW_BITS));
  return checked(
    structure === "p" ? plainUnit(automaton, codes, flipFlop) : mooreUnit(automaton, structure, codes, palTerms),
  );
}
