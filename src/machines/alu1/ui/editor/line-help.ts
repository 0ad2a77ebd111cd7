import { parseLine } from "../../../../../grammar/alu1/parser.ts";
import { excerpt, fold } from "../../../../text/characters.ts";
import type { Language } from "../../../../text/language.ts";
import { binary } from "../../../../text/numbers.ts";
import type { Suggestion, Token } from "../../../../ui/editor/language.ts";
import { conditionNamed } from "../../assembler/condition-name.ts";
import { CONDITIONS, type Condition, FLAGS, isFlag } from "../../model/conditions.ts";
import { FIELD_NAMES, type FieldTable, fieldsHolding } from "../../model/field-table.ts";
import { messages as machineMessages } from "../../model/messages/index.ts";
import { isOp, OPERATIONS, OPS, type Op, rivalOf } from "../../model/operations.ts";
import { meaning } from "../../model/transfers.ts";
import { microinstruction } from "../../model/word.ts";
import { obstacle } from "../debugger/hand-run.ts";
import { messages } from "../messages/index.ts";
import { rolesIn } from "./roles.ts";

// What the editor can say of one line on its own, so that an error elsewhere takes none of it away.

export function lineMeaning(line: string, language: Language): string | undefined {
  const syntax = parseLine(line);
  const ops = syntax.ops.map(({ text }) => fold(text));
  const condition = conditionNamed(syntax.condition?.text ?? "0");
  if (syntax.fault || !condition || (ops.length === 0 && !syntax.jump)) return undefined;
  if (!ops.every(isOp) || ops.some((op) => rivalOf(op, ops))) return undefined;
  const word = microinstruction(ops, { condition, inverted: fold(syntax.invert?.text ?? "") === "1", target: 0 });
  return meaning(word, language, () => excerpt(syntax.target?.text ?? "", 20));
}

/** The place of a micro-operation in the word: `Y2 = 010`. */
export function placesOf(op: Op, fields: FieldTable): string {
  const codeIn = (field: number): string => binary(fields[field].indexOf(op) + 1, 3);
  return fieldsHolding(op, fields)
    .map((field) => `${FIELD_NAMES[field]} = ${codeIn(field)}`)
    .join(", ");
}

function conditionFormula(condition: Condition): string {
  return isFlag(condition) ? FLAGS[condition].formula : "";
}

function conditionDetail(condition: Condition, language: Language): string {
  const formula = conditionFormula(condition);
  const words = machineMessages[language].conditions[condition];
  return words.startsWith(formula) ? words : `${formula}: ${words}`;
}

/** A heading and the lines under it. */
export function tokenHelp({ role, text }: Token, fields: FieldTable, language: Language): string[] {
  const m = machineMessages[language];
  const [op, condition] = [fold(text), conditionNamed(text)];
  if (role === "op" && isOp(op)) return [`${op}: ${OPERATIONS[op].formula}`, m.ops[op], placesOf(op, fields)];
  if (role !== "condition" || !condition) return [];
  const heading = [condition, conditionFormula(condition)].filter(Boolean).join(": ");
  return [heading, m.conditions[condition], messages[language].editor.jumpRule];
}

/** What may go at `at`, where a word begins. */
export function suggestionsAt(
  line: string,
  at: number,
  labels: () => string[],
  fields: FieldTable,
  language: Language,
): Suggestion[] {
  const m = machineMessages[language];
  const own = messages[language].editor;
  const probe = rolesIn(`${line.slice(0, at)}w`);
  const role = probe.at(-1)?.role;
  if (role === "label") return labels().map((label) => ({ label, detail: "" }));
  if (role === "condition") {
    return CONDITIONS.map((label) => ({ label, detail: conditionDetail(label, language), info: own.jumpRule }));
  }
  if (role === "number" && probe.at(-2)?.text === ",") {
    return own.inversions.map((detail, bit) => ({ label: String(bit), detail }));
  }
  if (role !== "op") return [];
  const others = rolesIn(line)
    .flatMap(({ role, text, from }) => (role === "op" && from !== at ? fold(text) : []))
    .filter(isOp);
  return OPS.map((op) => {
    const reason = obstacle(op, others, fields, language);
    const detail = reason ? `✗ ${own.taken}: ${m.ops[op]}` : m.ops[op];
    const info = reason ?? `\`${OPERATIONS[op].formula}\`: ${m.ops[op]}`;
    return { label: op, detail, info, isTaken: reason !== undefined };
  });
}
