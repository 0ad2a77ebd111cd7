import type { Language } from "../../../text/language.ts";
import { FLAGS, isFlag } from "./conditions.ts";
import { jumpKind } from "./control-unit.ts";
import { messages } from "./messages/index.ts";
import { OPERATIONS, type Op, type Selection } from "./operations.ts";
import type { Jump, Microinstruction } from "./word.ts";

/** The right side of a micro-operation's formula; an idle unit gives 0. */
function valueFrom(op: Op | undefined): string {
  return op ? OPERATIONS[op].formula.split(" = ")[1] : "0";
}

function aluExpression(units: Selection): string {
  const inputs: Record<string, string> = { R: valueFrom(units.R), S: valueFrom(units.S) };
  return valueFrom(units.alu)
    .replace(/\b[RS]\b/g, (input) => inputs[input])
    .replace(/^0 (\+|or|xor) | (\+|−|or|xor) 0\b/g, "");
}

function shifterTransfer(units: Selection, target: string | undefined): string | undefined {
  const sum = aluExpression(units);
  const Q = sum.includes(" ") ? `(${sum})` : sum;
  switch (units.shifter) {
    case "y17":
    case "y19":
      return target ? `${target}.DR := ${units.shifter === "y17" ? "DL" : "DR"}.${Q}` : `DR := ${Q}[0]`;
    case "y18":
      return target ? `DL.${target} := ${Q}.DR` : `DL := ${Q}[7]`;
    case "y20":
      return target && `${target} := ${Q}[6:0].not Z`;
    case "y16":
      return target && `${target} := ${sum}`;
    default:
      return target && `${target} := 0`;
  }
}

/** What a clock does, as register transfers such as `C := A + B + P0`. */
export function transfers(units: Selection, language: Language): string[] {
  const shifted = shifterTransfer(units, units.store && OPERATIONS[units.store].writes[0]);
  const shiftedOut = units.shifter ? OPERATIONS[units.shifter].writes : [];
  const aluOnly = !shifted && units.alu && units.alu !== "y32";
  const direct = [units.P0, units.DL, units.DR, units.CT].flatMap((op) =>
    op && !shiftedOut.includes(OPERATIONS[op].writes[0]) ? OPERATIONS[op].formula.replace("=", ":=") : [],
  );
  return [
    units.loadA && `A := ${valueFrom(units.bus)}`,
    units.loadB && `B := ${valueFrom(units.bus)}`,
    aluOnly ? `P8.Q := ${aluExpression(units)}` : shifted,
    ...direct,
    units.stop && messages[language].stop,
  ].filter((transfer) => transfer !== undefined);
}

/** When a jump is taken, in terms of the datapath: `DL = 0`, `CT ≠ 8`. */
export function jumpTest({ condition, inverted }: Jump): string {
  if (!isFlag(condition)) return "";
  const { formula } = FLAGS[condition];
  if (!formula.includes(" ")) return `${formula} = ${inverted ? 0 : 1}`;
  return inverted ? formula.replace("=", "≠").replace(">", "≤") : formula;
}

/** A whole word in one line. `nameOf` gives an address its label. */
export function meaning(
  word: Microinstruction,
  language: Language,
  nameOf: (address: number) => string = String,
): string {
  const m = messages[language];
  const parts = transfers(word.units, language);
  const kind = word.units.stop ? "never" : jumpKind(word);
  if (kind === "always") parts.push(m.goTo(nameOf(word.target)));
  if (kind === "conditional") parts.push(m.goToIf(jumpTest(word), nameOf(word.target)));
  return parts.join("; ") || m.emptyClock;
}
