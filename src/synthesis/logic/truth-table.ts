import { excerpt, tidy } from "../../text/characters.ts";
import { within } from "../../text/input-error.ts";
import { binary, range } from "../../text/numbers.ts";
import { inputError } from "../messages/index.ts";
import type { Cube } from "./cube.ts";
import { evaluateFormula } from "./formula.ts";

export type Value = "0" | "1" | "-";

export interface TruthTable {
  variables: number;
  /** By the number of the point, x1 being its most significant bit. */
  values: Value[];
}

/** Text that a user typed, with the name of its flag or field for error messages. */
export interface Entry {
  name: string;
  text: string;
}

interface Listed {
  point: number;
  column: number;
}

/** Numbers and ranges, as in `0 2, 5-7`. */
function* listedPoints(list: string, variables: number): Generator<Listed> {
  const last = 2 ** variables - 1;
  for (const { 0: item, index } of tidy(list).matchAll(/\d+ ?(?:[-–—−]|\.{2,3}) ?\d+(?![^\s,;)}])|[^\s,;(){}]+/g)) {
    const column = index + 1;
    const [, from, to = from] = /^(\d+)(?: ?(?:[-–—−]|\.{2,3}) ?(\d+))?$/.exec(item) ?? [];
    // `0011` is surely a binary point, and reading it as eleven would be a silent slip.
    if (from === undefined || /^0\d\d/.test(from) || Number(from) > Number(to)) {
      throw inputError("bad-point", (m) => m.logic.badPoint(excerpt(item)), { column });
    }
    if (Number(to) > last) {
      throw inputError("bad-point", (m) => m.logic.pointTooLarge(excerpt(to), variables, last), { column });
    }
    for (let point = Number(from); point <= Number(to); point++) yield { point, column };
  }
}

function fill(values: (Value | undefined)[], variables: number, { name, text }: Entry, value: Value): void {
  within({ file: name, line: 1 }, () => {
    for (const { point, column } of listedPoints(text, variables)) {
      if (values[point] === "1" && value !== "1") {
        throw inputError("contradiction", (m) => m.logic.alreadyOne(point), { column });
      }
      values[point] = value;
    }
  });
}

/** The points in neither list are free if `others` lists the zeros, and 0 otherwise. */
export function tableFromLists(variables: number, ones: Entry, others?: Entry & { value: "0" | "-" }): TruthTable {
  const values: (Value | undefined)[] = Array(2 ** variables).fill(undefined);
  fill(values, variables, ones, "1");
  if (others) fill(values, variables, others, others.value);
  return { variables, values: values.map((value) => value ?? (others?.value === "0" ? "-" : "0")) };
}

export function tableFromFormula({ name, text }: Entry, declared?: number): TruthTable {
  const { variables, values } = within({ file: name, line: 1 }, () => evaluateFormula(text, declared));
  return { variables, values: values.map((value) => (value ? "1" : "0")) };
}

export function pointsWith({ values }: TruthTable, value: Value): number[] {
  return range(values.length).filter((point) => values[point] === value);
}

export function cubesWith(table: TruthTable, value: Value): Cube[] {
  return pointsWith(table, value).map((point) => binary(point, table.variables));
}
