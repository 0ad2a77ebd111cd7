import { fold, splitLines } from "../../../text/characters.ts";
import type { Diagnostic } from "../../../text/diagnostic.ts";
import type { Advice } from "../../../text/diagnostic-collector.ts";
import { DiagnosticCollector } from "../../../text/diagnostic-collector.ts";
import { tryReading } from "../../../text/input-error.ts";
import type { Language } from "../../../text/language.ts";
import { DEFAULT_FIELDS, FIELD_NAMES, type FieldTable } from "../model/field-table.ts";
import type { Op } from "../model/operations.ts";
import { checkField } from "../model/written-field.ts";
import { messages } from "./messages/index.ts";

// A source carries its field table in comments, one for each field that is not the default one:
//   # fields v1 Y2: y2 y4 y5 y30 y31 - y21

const VERSION = 1;
/** The version and the colon keep a student's own comment about fields a comment. */
const FIELD_LINE = /^\s*#\s*fields v(\d+)\s+([^\s:]+)\s*:(.*)$/i;
const MAY_HAVE_HEADER = /fields v\d/i;

export interface FieldHeader {
  /** Absent if the source has no such comment, or a faulty one. */
  fields?: FieldTable;
  errors: Diagnostic[];
}

export function isFieldLine(line: string): boolean {
  return FIELD_LINE.test(line);
}

export function fieldLines(fields: FieldTable): string[] {
  const spelled = (table: FieldTable, field: number): string => table[field].map((op) => op ?? "-").join(" ");
  return FIELD_NAMES.flatMap((name, field) => {
    const ops = spelled(fields, field);
    return ops === spelled(DEFAULT_FIELDS, field) ? [] : `# fields v${VERSION} ${name}: ${ops}`;
  });
}

/** Adds one line's field to `found`, or says why it cannot. */
function addField(parts: string[], found: Map<number, (Op | null)[]>, language: Language): Advice | undefined {
  const m = messages[language].header;
  const [, version, name, cells] = parts;
  const field = FIELD_NAMES.findIndex((each) => fold(each) === fold(name));
  if (Number(version) !== VERSION) return m.newer;
  if (field < 0) return m.noSuchField;
  if (found.has(field)) return m.repeated(FIELD_NAMES[field]);
  const { value, problem } = tryReading(() => checkField(FIELD_NAMES[field], cells.match(/[^\s,]+/g) ?? []));
  if (value) found.set(field, value);
  return problem && [problem.text[language], m.fixLine];
}

export function readFieldHeader(source: string, language: Language = "en"): FieldHeader {
  if (!MAY_HAVE_HEADER.test(source)) return { errors: [] };
  const lines = splitLines(source);
  const report = new DiagnosticCollector(lines, language, messages);
  const found = new Map<number, (Op | null)[]>();
  lines.forEach(({ text }, index) => {
    const parts = FIELD_LINE.exec(text);
    const fault = parts && addField(parts, found, language);
    if (fault) report.error("bad-header", { line: index + 1, from: text.indexOf("#"), to: text.length }, fault);
  });
  if (report.hasErrors || found.size === 0) return { errors: report.diagnostics() };
  return { fields: DEFAULT_FIELDS.map((ops, field) => found.get(field) ?? ops), errors: [] };
}
