import * as v from "valibot";
import type { Place } from "../../../text/input-error.ts";
import { type JsonPath, readJsonFile } from "../../../text/json-file.ts";
import { FIELD_NAMES, type FieldTable } from "./field-table.ts";
import { checkField } from "./written-field.ts";

const VERSION = 1;
const field = v.array(v.nullable(v.string()));

/** The `fields` key, which a task file shares. */
export const fieldsSchema = v.strictObject({ Y1: field, Y2: field, Y3: field, Y4: field, Y5: field });
export type WrittenFields = v.InferOutput<typeof fieldsSchema>;

export function checkFields(written: WrittenFields, placeOf: (path: JsonPath) => Place = () => ({})): FieldTable {
  return FIELD_NAMES.map((name) => checkField(name, written[name], (index) => placeOf(["fields", name, index])));
}

/** Reads a field-table file, or the table inside a task file; throws an InputError with the place of the first fault. */
export function parseFieldTable(text: string): FieldTable {
  const schema = v.object({ version: v.optional(v.literal(VERSION)), fields: fieldsSchema });
  const { value, placeOf } = readJsonFile(text, schema, VERSION);
  return checkFields(value.fields, placeOf);
}

export function writtenFields(table: FieldTable): WrittenFields {
  const [Y1, Y2, Y3, Y4, Y5] = table.map((ops) => [...ops]);
  return { Y1, Y2, Y3, Y4, Y5 };
}

export function formatFieldTable(table: FieldTable): string {
  const rows = FIELD_NAMES.map((name, index) => `    "${name}": ${JSON.stringify(table[index]).replaceAll(",", ", ")}`);
  return `{\n  "version": ${VERSION},\n  "fields": {\n${rows.join(",\n")}\n  }\n}\n`;
}
