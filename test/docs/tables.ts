import { MAX_DIAGNOSTICS_A_FILE } from "../../src/grading/class/marking.ts";
import { MAX_SUBMISSIONS } from "../../src/grading/class/submissions.ts";
import { MAX_TRACE_CYCLES } from "../../src/machines/alu1/cli/run.ts";
import { CONDITIONS, FLAGS } from "../../src/machines/alu1/model/conditions.ts";
import { DEFAULT_FIELDS, FIELD_NAMES } from "../../src/machines/alu1/model/field-table.ts";
import { messages } from "../../src/machines/alu1/model/messages/index.ts";
import { OPERATIONS, OPS } from "../../src/machines/alu1/model/operations.ts";
import { DEFAULT_MAX_CYCLES, MOST_CYCLES } from "../../src/machines/alu1/model/run.ts";
import { MEMORY_WORDS, WORD_LAYOUT } from "../../src/machines/alu1/model/word.ts";
import { MAX_DIAGNOSTICS } from "../../src/text/diagnostic-collector.ts";
import { MAX_TABLE_BYTES, MAX_TABLE_COLUMNS, MAX_TABLE_ROWS, MAX_TEXT_BYTES, MEBIBYTE } from "../../src/text/limits.ts";
import { binary } from "../../src/text/numbers.ts";
import { MAX_UNPACKED_BYTES, MAX_ZIP_BYTES, MAX_ZIP_ENTRIES } from "../../src/text/zip.ts";

const { en, ru } = messages;
const code = (text) => (text ? `\`${text}\`` : "");
const count = (value) => value.toLocaleString("en");
const size = (bytes) => `${bytes / MEBIBYTE} MB`;

/** Padded as Biome formats it. */
function table(header, rows) {
  const widths = header.map((name, at) => Math.max(3, name.length, ...rows.map((cells) => String(cells[at]).length)));
  const line = (cells) => `| ${cells.map((cell, at) => String(cell).padEnd(widths[at])).join(" | ")} |\n`;
  return [header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("");
}

/** By the name in a page's `<!-- generated: NAME -->` mark. */
export const TABLES = {
  operations: table(
    ["Op", "Effect", "In words", "По-русски"],
    OPS.map((op) => [op, code(OPERATIONS[op].formula), en.ops[op], ru.ops[op]]),
  ),
  conditions: table(
    ["Condition", "Holds when", "In words"],
    CONDITIONS.map((name) => [name, code(FLAGS[name]?.formula), en.conditions[name]]),
  ),
  conflicts: table(
    ["At most one of", "Because, of any two"],
    Object.entries(en.unitConflict)
      .map(([unit, reason]) => [OPS.filter((op) => OPERATIONS[op].unit === unit), reason])
      .filter(([ops]) => ops.length > 1)
      .map(([ops, reason]) => [ops.join(", "), reason]),
  ),
  word: table(
    ["Part", ...WORD_LAYOUT.map(({ name }) => (name === "A" ? "jump address" : name))],
    [["Bits", ...WORD_LAYOUT.map(({ bits, shift }) => (bits > 1 ? `${shift + bits - 1}…${shift}` : shift))]],
  ),
  fields: table(
    ["Code", ...FIELD_NAMES, "X"],
    CONDITIONS.map((name, at) => [binary(at, 3), ...DEFAULT_FIELDS.map((ops) => ops[at - 1] ?? "–"), name]),
  ),
  limits: table(
    ["What", "Limit"],
    [
      ["A source, image, task file or field table", size(MAX_TEXT_BYTES)],
      ["Words of a microprogram", MEMORY_WORDS],
      ["`+n`", MEMORY_WORDS - 1],
      ["Diagnostics of one source", `${MAX_DIAGNOSTICS}; ${MAX_DIAGNOSTICS_A_FILE} in a report of \`grade\``],
      ["Clocks of one run", `${count(DEFAULT_MAX_CYCLES)} unless set; ${count(MOST_CYCLES)} at most`],
      ["Clocks of `--trace`", count(MAX_TRACE_CYCLES)],
      ["A table", `${size(MAX_TABLE_BYTES)}, ${count(MAX_TABLE_ROWS)} rows, ${count(MAX_TABLE_COLUMNS)} columns`],
      ["A zip", `${size(MAX_ZIP_BYTES)}, ${count(MAX_ZIP_ENTRIES)} entries, ${size(MAX_UNPACKED_BYTES)} unpacked`],
      ["Submissions, or rows of a roster", count(MAX_SUBMISSIONS)],
    ],
  ),
};
