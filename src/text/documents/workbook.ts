import { MAX_TABLE_COLUMNS, MAX_TABLE_ROWS } from "../limits.ts";
import { inputError } from "../messages/index.ts";
import type { TableRow } from "../table.ts";
import { attributeReader, piecesOf, piecesOutside } from "./markup.ts";
import { brokenDocument, openOfficeFile } from "./office-parts.ts";

export interface Sheet {
  name: string;
  /** Only those that hold anything. A formula gives the value that was saved with it. */
  rows: TableRow[];
}

/** A few bytes can place a cell far to the right, or repeat a long string, so both are counted as the text they give. */
const MAX_WORKBOOK_CHARACTERS = 16_000_000;
/** Phonetic hints are text too, and no part of a cell's own. */
const UNSEEN = ["rph"];

const [nameOf, stateOf, linkOf, idOf, targetOf, placeOf, typeOf] = [
  "name",
  "state",
  "id",
  "Id",
  "Target",
  "r",
  "t",
].map(attributeReader);

function tagsNamed(name: string, xml: string): string[] {
  const tags: string[] = [];
  for (const piece of piecesOf(xml)) if (piece.kind === "open" && piece.name === name) tags.push(piece.attributes);
  return tags;
}

/** Each element of this name, with the text of the `t` and `v` elements in it, and the opening tag of its row. */
function* valuesIn(xml: string, element: string): Generator<{ tag: string; text: string; row: { tag: string } }> {
  let row = { tag: "" };
  let tag = "";
  let text = "";
  let isInValue = false;
  for (const piece of piecesOutside(xml, UNSEEN)) {
    if (piece.kind === "text") text += isInValue ? piece.text : "";
    else if (piece.name === "t" || piece.name === "v") isInValue = piece.kind === "open";
    else if (piece.kind === "open" && piece.name === "row") row = { tag: piece.attributes };
    else if (piece.kind === "open" && piece.name === element) [tag, text] = [piece.attributes, ""];
    else if (piece.name === element) yield { tag, text, row };
  }
}

/** From 0: the index of `AB7` is 27. */
function columnIndex(place: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(place ?? "")?.[0];
  if (!letters) return undefined;
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function cellText(type: string | undefined, written: string, strings: readonly string[]): string {
  if (written === "") return "";
  if (type === "s") return strings[Number(written)] ?? "";
  // Some writers save 81 as `81.0` or `8.1E1`.
  const isNumber = (type ?? "n") === "n" && Number.isFinite(Number(written));
  return isNumber ? String(Number(written)) : written;
}

function rowsIn(xml: string, strings: readonly string[], count: (characters: number) => void): TableRow[] {
  const rows: TableRow[] = [];
  let current: object | undefined;
  let line = 0;
  let column = -1;
  for (const { tag, text, row } of valuesIn(xml, "c")) {
    if (row !== current) [current, line, column] = [row, Number(placeOf(row.tag)) || line + 1, -1];
    column = columnIndex(placeOf(tag)) ?? column + 1;
    const cell = cellText(typeOf(tag), text, strings).replaceAll("_x000D_", "");
    if (cell === "") continue;
    if (column >= MAX_TABLE_COLUMNS) {
      throw inputError("too-many-columns", (m) => m.tooManyColumns(MAX_TABLE_COLUMNS), { line });
    }
    if (rows.at(-1)?.line !== line) rows.push({ line, cells: [] });
    if (rows.length > MAX_TABLE_ROWS) throw inputError("too-many-rows", (m) => m.tooManyRows(MAX_TABLE_ROWS));
    const { cells } = rows[rows.length - 1];
    count(cell.length + Math.max(0, column - cells.length));
    while (cells.length < column) cells.push("");
    cells[column] = cell;
  }
  return rows;
}

/** The sheets of an .xlsx that are not hidden, in the order of their tabs. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const readPart = await openOfficeFile(bytes);
  const workbook = await readPart("xl/workbook.xml");
  const links = await readPart("xl/_rels/workbook.xml.rels");
  if (workbook === undefined || links === undefined) throw brokenDocument();
  const targets = new Map(tagsNamed("relationship", links).map((tag) => [idOf(tag), targetOf(tag)]));
  const strings = Array.from(valuesIn((await readPart(/^xl\/sharedStrings\.xml$/i)) ?? "", "si"), ({ text }) => text);
  let characters = 0;
  const count = (more: number): void => {
    characters += more;
    if (characters > MAX_WORKBOOK_CHARACTERS) throw inputError("too-large", (m) => m.workbookTooLarge);
  };
  const sheets: Sheet[] = [];
  for (const tag of tagsNamed("sheet", workbook)) {
    if (/hidden/i.test(stateOf(tag) ?? "")) continue;
    const target = targets.get(linkOf(tag)) ?? "";
    const xml = await readPart(target.startsWith("/") ? target.slice(1) : `xl/${target}`);
    if (xml === undefined) throw brokenDocument();
    sheets.push({ name: nameOf(tag) ?? "", rows: rowsIn(xml, strings, count) });
  }
  return sheets;
}
