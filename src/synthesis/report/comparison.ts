import { grouped, type Language } from "../../text/language.ts";
import { messages } from "../messages/index.ts";
import type { Candidate } from "../structures/compare.ts";
import { type Section, table, text } from "./document.ts";
import { equationParts, groupParts } from "./unit.ts";

export function comparisonReport(candidates: readonly Candidate[], q: number, language: Language): Section[] {
  const m = messages[language].report;
  const names = candidates.map(({ unit }) => unit.structure.toUpperCase());
  const row = (title: string, figure: (candidate: Candidate) => number | undefined): string[] => [
    title,
    ...candidates.map(figure).map((value) => (value ? grouped(value, language) : "–")),
  ];
  const figures = [
    row(m.rows, ({ rows }) => rows),
    row(m.area, ({ area }) => area),
    row(m.cells(q), ({ cells }) => cells.total),
    ...(["converter", "multiplexer", "excitation", "outputs"] as const).map((block) =>
      row(`· ${m.blocks[block].toLowerCase()}`, ({ cells }) => cells[block]),
    ),
  ];
  return [
    { title: m.comparison, parts: [table([m.figure, ...names], figures), text(m.comparisonNote)] },
    ...candidates.map(({ unit }, index) => ({
      title: `${names[index]}: ${m.structureNames[unit.structure]}`,
      parts: [text(m.ideas[unit.structure]), ...groupParts(unit, language), ...equationParts(unit, language)],
      secondary: true,
    })),
  ];
}
