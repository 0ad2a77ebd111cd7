import type { Language } from "../../../text/language.ts";
import { FLAGS, isFlag } from "./conditions.ts";
import { jumpKind } from "./control-unit.ts";
import { chain, leavingBit, type Name, type Operator, type Relation, type Value } from "./effects.ts";
import { messages } from "./messages/index.ts";
import { valueText } from "./notation.ts";
import { OPERATIONS, type Op, type Selection, valueFrom, writesTo } from "./operations.ts";
import type { Jump, Microinstruction } from "./word.ts";

const OPPOSITES: Record<Relation, string> = { "=": "≠", ">": "≤" };

/** Leaves out one idle input that changes nothing: `A + 0 + P0` reads better as `A + P0`. */
function withoutZero(operator: Operator, operands: Value[]): Value[] {
  const [first, second, ...rest] = operands;
  if (operator === "and") return operands;
  if (first === 0 && operator !== "−") return [second, ...rest];
  return second === 0 ? [first, ...rest] : operands;
}

/** What the ALU gives, in terms of the registers behind R and S. */
function aluValue(units: Selection): Value {
  const selected = (input: Value): Value => (input === "R" || input === "S" ? valueFrom(units[input]) : input);
  const value = valueFrom(units.alu);
  if (typeof value !== "object" || value.kind !== "chain") return selected(value);
  const operands = withoutZero(value.operator, value.operands.map(selected));
  return operands.length === 1 ? operands[0] : chain(value.operator, ...operands);
}

function bracketed(value: Value): string {
  return typeof value === "object" ? `(${valueText(value)})` : valueText(value);
}

/** Undefined if nothing that passes the shifter is kept. */
function shifterTransfer(units: Selection): string | undefined {
  const stored = units.store && OPERATIONS[units.store].writes[0];
  const effect = units.shifter && OPERATIONS[units.shifter].effect;
  const Q = aluValue(units);
  if (!effect?.shift) return stored && `${stored} := ${valueText(effect ? Q : 0)}`;
  const { shift, targets, value } = effect;
  const spell = (name: Name): string => (name === "Q" ? bracketed(Q) : name);
  if (!stored) return shift.leaves && `${shift.leaves} := ${valueText(leavingBit(shift), spell)}`;
  const receivers = targets.map((target) => (target === "F" ? stored : target));
  return `${receivers.join(".")} := ${valueText(value, spell)}`;
}

/** With its result unused, the ALU is worth a mention only for what it does to P8. */
function carryTransfer(units: Selection): string | undefined {
  if (!units.alu || !writesTo(units.alu, "P8")) return undefined;
  return `P8.Q := ${valueText(aluValue(units))}`;
}

function loadTransfer(load: Op | undefined, units: Selection): string | undefined {
  return load && `${OPERATIONS[load].writes[0]} := ${valueText(valueFrom(units.bus))}`;
}

/** For a flip-flop or the counter. Undefined if a shifted-out bit wins over it. */
function directTransfer(op: Op | undefined, { shifter }: Selection): string | undefined {
  if (!op) return undefined;
  const [target] = OPERATIONS[op].writes;
  if (shifter && writesTo(shifter, target)) return undefined;
  return `${target} := ${valueText(valueFrom(op))}`;
}

/** What a clock does, as register transfers such as `C := A + B + P0`. */
export function transfers(units: Selection, language: Language): string[] {
  return [
    ...[units.loadA, units.loadB].map((op) => loadTransfer(op, units)),
    shifterTransfer(units) ?? carryTransfer(units),
    ...[units.P0, units.DL, units.DR, units.CT].map((op) => directTransfer(op, units)),
    units.stop && messages[language].stop,
  ].filter((transfer) => transfer !== undefined);
}

/** When a jump is taken, in terms of the datapath: `DL = 0`, `CT ≠ 8`. */
export function jumpTest({ condition, inverted }: Jump): string {
  if (!isFlag(condition)) return "";
  const { value, formula } = FLAGS[condition];
  if (typeof value !== "object" || value.kind !== "compare") return `${formula} = ${inverted ? 0 : 1}`;
  return inverted ? `${value.operand} ${OPPOSITES[value.relation]} ${value.limit}` : formula;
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
