import type { Effect, Name, Value } from "./effects.ts";

/** A value as the book writes it; a dot joins bit strings. `spell` may put other text in place of a name. */
export function valueText(value: Value, spell: (name: Name) => string = String): string {
  if (typeof value === "number") return String(value);
  if (typeof value === "string") return spell(value);
  switch (value.kind) {
    case "not":
      return `not ${spell(value.operand)}`;
    case "chain":
      return value.operands.map((operand) => valueText(operand, spell)).join(` ${value.operator} `);
    case "slice": {
      const span = value.high === value.low ? value.low : `${value.high}:${value.low}`;
      return `${spell(value.operand)}[${span}]`;
    }
    case "join":
      return value.parts.map((part) => valueText(part, spell)).join(".");
    case "count":
      return `${spell(value.operand)} + 1`;
    case "compare":
      return `${spell(value.operand)} ${value.relation} ${value.limit}`;
  }
}

export function formulaOf({ targets, value }: Effect): string {
  return `${targets.join(".")} = ${valueText(value)}`;
}
