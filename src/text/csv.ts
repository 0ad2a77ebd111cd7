import Papa from "papaparse";
import type { Language } from "./language.ts";

const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/**
 * For Excel: a byte-order mark keeps Cyrillic intact, the separator is the one that its locale expects,
 * and a cell that could run as a formula is made text.
 */
export function formatCsv(rows: string[][], language: Language): string {
  return `\ufeff${Papa.unparse(rows, { delimiter: language === "ru" ? ";" : ",", escapeFormulae: FORMULA, quotes: hasSeparator })}\r\n`;
}

/** Either separator gets quotes, so that Excel in the other locale cannot split a formula out of a cell. */
function hasSeparator(cell: string): boolean {
  return /[,;\t]/.test(cell);
}
