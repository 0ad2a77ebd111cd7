// Each reader takes from one kind of output what a program may rely on.
// A set is read as the keys of an object, so that it may grow.
import Papa from "papaparse";

const BYTE_ORDER_MARK = "\ufeff";

/** By position, as a teacher's formulas find them. More columns may follow. */
const CLASS_COLUMNS = "student file task verdict failed cases words worst mean identical remark".split(" ");

/** The other modules are parts of these, and free to change. */
const OUTER_MODULES = ["alu1", "control_unit", "testbench"];

export const setOf = (names) => Object.fromEntries(names.map((name) => [name, true]));

const squeezed = (text) => text.trim().replace(/\s+/g, " ");

function linesWithoutComments(text) {
  const lines = text.split("\n").map((line) => squeezed(line.replace(/#.*/, "")));
  return lines.filter(Boolean);
}

/** Only a flag that starts a line counts, since an example may name one that is gone. */
function flags(help) {
  const definitions = help.match(/^\s*--?[\w-]+(, --?[\w-]+)*/gm) ?? [];
  return setOf(definitions.flatMap((definition) => definition.trim().split(", ")));
}

function classCsv(text) {
  const { data, meta } = Papa.parse(text, { skipEmptyLines: true, delimitersToGuess: [",", ";"] });
  const [header = [], ...rows] = data;
  const named = (cells) => Object.fromEntries(CLASS_COLUMNS.map((name, index) => [name, cells[index]]));
  return {
    hasByteOrderMark: text.startsWith(BYTE_ORDER_MARK),
    delimiter: meta.delimiter,
    columns: Object.fromEntries(header.map((name, index) => [name, index])),
    rows: rows.map(named),
  };
}

function junit(xml) {
  const document = { children: [] };
  const open = [document];
  for (const [, closes, tag, inside, isEmpty] of xml.matchAll(/<(\/?)([\w-]+)([^>]*?)(\/?)>/g)) {
    if (closes) {
      open.pop();
      continue;
    }
    const attributes = Array.from(inside.matchAll(/([\w-]+)="([^"]*)"/g), ([, name, value]) => [name, value]);
    const element = { tag, ...Object.fromEntries(attributes), children: [] };
    open.at(-1).children.push(element);
    if (!isEmpty) open.push(element);
  }
  return document.children;
}

/** Whether a port is a `reg` or a `wire` cannot be seen from outside. */
function portsIn(list) {
  const ports = list.split(",").map((port) => squeezed(port.replace(/\b(reg|wire)\b/, "")));
  return ports.filter(Boolean);
}

function verilog(text) {
  const code = text.replace(/\/\/.*/g, "");
  const headers = [...code.matchAll(/\bmodule\s+(\w+)\s*(?:\(([^)]*)\))?\s*;/g)];
  const modules = headers.map(([, name, list = ""]) => [name, OUTER_MODULES.includes(name) ? portsIn(list) : true]);
  return Object.fromEntries(modules);
}

export const READERS = {
  json: (text) => JSON.parse(text),
  exact: (text) => text,
  prose: (text) => ({ prose: text }),
  language: (text) => (/[а-я]/i.test(text) ? "ru" : "en"),
  version: (text) => /^\d+\.\d+\.\d+\S*\n$/.test(text),
  names: (text) => setOf(text.match(/[\w:-]+/g) ?? []),
  taskComment: (text) => /^# task: (\S+)/m.exec(text)?.[1],
  source: linesWithoutComments,
  kiss2: linesWithoutComments,
  html: (text) => /^<!doctype html>.*<\/html>\s*$/is.test(text),
  svg: (text) => /<svg\b.*<\/svg>\s*$/s.test(text),
  dot: (text) => /^digraph\b.*\}\s*$/s.test(text),
  flags,
  classCsv,
  junit,
  verilog,
};
