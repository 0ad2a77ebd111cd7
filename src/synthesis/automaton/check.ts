import { type Cube, literalsOf, withDigit } from "../logic/cube.ts";
import type { Transition } from "./automaton.ts";
import { excitation, excitationNames } from "./flip-flops.ts";
import type { ControlUnit } from "./unit.ts";

/** A signal's value; or, where free inputs leave it open, one of the inputs to fix. */
type Level = boolean | number;

/** Gives the levels of the register, the inputs and the equations, in that order. */
function evaluator({ register, automaton, equations }: ControlUnit): (point: Cube) => Level[] {
  const signals = [...register, ...automaton.inputs, ...equations.map(({ name }) => name)];
  const sums = equations.map(({ cubes, variables }) =>
    cubes.map((cube) =>
      literalsOf(cube).map(({ variable, positive }) => ({ signal: signals.indexOf(variables[variable]), positive })),
    ),
  );
  return (point) => {
    const levels = Array.from(point, (digit, at): Level => (digit === "-" ? at : digit === "1"));
    for (const terms of sums) {
      let sum: Level = false;
      for (const term of terms) {
        if (term.some(({ signal, positive }) => levels[signal] === !positive)) continue;
        const open = term.find(({ signal }) => typeof levels[signal] === "number");
        sum = open ? levels[open.signal] : true;
        if (sum === true) break;
      }
      levels.push(sum);
    }
    return levels;
  };
}

/** The rows that the equations get wrong for some value of the inputs. It shares no code with the minimiser. */
export function brokenRows(unit: ControlUnit): Transition[] {
  const { automaton, codes, flipFlop, register, equations } = unit;
  const evaluate = evaluator(unit);
  const first = register.length + automaton.inputs.length;
  const checked = [...excitationNames(flipFlop, register.length), ...automaton.outputs].map(
    (name) => first + equations.findIndex((equation) => equation.name === name),
  );
  const holds = (point: Cube, wanted: Cube): boolean => {
    const levels = evaluate(point);
    return checked.every((signal, index) => {
      const level = levels[signal];
      if (wanted[index] === "-") return true;
      if (typeof level === "boolean") return level === (wanted[index] === "1");
      const onlyThis = withDigit("-".repeat(wanted.length), index, wanted[index]);
      return ["0", "1"].every((digit) => holds(withDigit(point, level, digit), onlyThis));
    });
  };
  return automaton.transitions.filter(
    ({ from, to, when, outputs }) =>
      !holds(codes[from] + when, excitation(flipFlop, codes[from], codes[to ?? -1]) + outputs),
  );
}

/** No unit leaves the program unchecked: a wrong one would be a fault of ours. */
export function checked(unit: ControlUnit): ControlUnit {
  const [row] = brokenRows(unit);
  if (row) throw new Error(`the equations miss the row ${unit.automaton.states[row.from]} ${row.when}`);
  return unit;
}
