import { splitLines } from "../../../text/characters.ts";
import type { Diagnostic, SourceNote } from "../../../text/diagnostic.ts";
import { DiagnosticCollector } from "../../../text/diagnostic-collector.ts";
import type { Language } from "../../../text/language.ts";
import { MAX_TEXT_BYTES, tooLarge } from "../../../text/limits.ts";
import { range } from "../../../text/numbers.ts";
import { DEFAULT_FIELDS, type FieldTable, placeOps } from "../model/field-table.ts";
import { type ControlMemory, encodeWord, microinstruction } from "../model/word.ts";
import { readFieldHeader } from "./field-header.ts";
import { type LineReader, readPlainLine } from "./line-reader.ts";
import { messages } from "./messages/index.ts";
import { resolveJump } from "./resolve-jump.ts";
import { resolveOps } from "./resolve-ops.ts";
import type { Rules } from "./rules.ts";
import { layOut } from "./statements.ts";
import { warnOfClocks } from "./warnings/clocks.ts";
import { warnOfFlow } from "./warnings/flow.ts";
import { warnOfUnsetReads } from "./warnings/unset-reads.ts";
import { noteUnusedS } from "./warnings/unused-input.ts";
import type { WrittenWord } from "./warnings/written-word.ts";

export interface AssembleOptions {
  /** The default table unless given. */
  fields?: FieldTable;
  /** Of the messages; English unless given. */
  language?: Language;
  /** For the control unit alone: drops the errors and warnings that come from the datapath. */
  abstract?: boolean;
}

/** A program before encoding. With errors, only its diagnostics are filled. */
export interface UnencodedProgram {
  memory: ControlMemory;
  labels: Record<string, number>;
  /** The source map: the line of each word, from 1, or null for a word that `+n` skipped. */
  lines: (number | null)[];
  diagnostics: Diagnostic[];
  /** Absent if there are none. */
  notes?: SourceNote[];
}

export interface Assembly extends UnencodedProgram {
  words: number[];
}

const START = { line: 1, from: 0, to: 0 };

export function translate(source: string, rules: Rules, language: Language, readLine: LineReader): UnencodedProgram {
  const oversized = source.length > MAX_TEXT_BYTES;
  const lines = splitLines(oversized ? "" : source);
  const report = new DiagnosticCollector(lines, language, messages);
  if (oversized) report.error("too-large", START, [tooLarge(MAX_TEXT_BYTES).text[language], report.messages.shorten]);
  const layout = layOut(lines, readLine, report);
  for (const reportError of layout.deferredErrors) {
    if (!report.isFull) reportError({ ...rules, isLabel: (key) => layout.labels.has(key) });
  }
  const names = Array.from(layout.labels.values(), (label) => label.name);
  const written = new Map<number, WrittenWord>();
  for (const statement of layout.statements) {
    if (report.isFull) break;
    const pieces = resolveOps(statement, rules, report);
    const jump = resolveJump(statement, layout, names, report);
    written.set(statement.address, { ...statement, pieces, word: microinstruction([...pieces.keys()], jump) });
  }
  if (written.size === 0 && !report.hasErrors) report.error("empty-program", START, report.messages.emptyProgram);
  // Warnings about a program with holes in it would be follow-on noise.
  if (report.hasErrors) return { memory: [], labels: {}, lines: [], diagnostics: report.diagnostics() };

  const addresses = range(Math.max(...written.keys()) + 1);
  const memory = addresses.map((address) => written.get(address)?.word ?? microinstruction([]));
  warnOfFlow(memory, written, report);
  if (!rules.abstract) {
    warnOfClocks(written.values(), report);
    warnOfUnsetReads(memory, written, report);
    noteUnusedS(written.values(), rules.fields, report);
  }
  return {
    memory,
    labels: Object.fromEntries(Array.from(layout.labels.values(), (label) => [label.name, label.address])),
    lines: addresses.map((address) => written.get(address)?.line ?? null),
    diagnostics: report.diagnostics(),
    ...(report.notes.length > 0 && { notes: report.notes }),
  };
}

export function translateToWords(source: string, options: AssembleOptions, readLine: LineReader): Assembly {
  const { fields = DEFAULT_FIELDS, language = "en", abstract = false } = options;
  const program = translate(source, { fields, abstract }, language, readLine);
  return { ...program, words: program.memory.map((word) => encodeWord(placeOps(word.ops, fields) ?? [], word)) };
}

export interface FileAssembly extends Assembly {
  /** The table that the words are in. */
  fields: FieldTable;
  /** It is the one in the source's header. */
  hasOwnFields: boolean;
}

/** Unless a field table is given, the one in the source's header comments is used. */
export function translateFile(
  source: string,
  options: AssembleOptions,
  readLine: LineReader = readPlainLine,
): FileAssembly {
  const header = options.fields ? undefined : readFieldHeader(source, options.language);
  const fields = options.fields ?? header?.fields ?? DEFAULT_FIELDS;
  // Under another table than was meant, the program would get errors that are not its own.
  const assembly = header?.errors.length
    ? { memory: [], words: [], labels: {}, lines: [], diagnostics: header.errors }
    : translateToWords(source, { ...options, fields }, readLine);
  return { ...assembly, fields, hasOwnFields: header?.fields !== undefined };
}
