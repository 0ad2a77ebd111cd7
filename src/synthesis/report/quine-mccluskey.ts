import type { Language } from "../../text/language.ts";
import { type Cube, contains, pointsOf, withDigit } from "../logic/cube.ts";
import { gluingStages, type Implicant } from "../logic/implicants.ts";
import { termText } from "../logic/notation.ts";
import type { Solution } from "../logic/solve.ts";
import { cubesWith, pointsWith } from "../logic/truth-table.ts";
import { messages } from "../messages/index.ts";
import { type Section, table, text } from "./document.ts";

function stageRow({ cube, prime }: Implicant, primeMark: string): (string | number)[] {
  const dash = cube.indexOf("-");
  const halves = dash < 0 ? [] : [["0", "1"].map((digit) => withDigit(cube, dash, digit)).join(" + ")];
  const points = pointsOf(cube);
  const listed = points.length > 8 ? [...points.slice(0, 7), "…", points[points.length - 1]] : points;
  return [cube.split("1").length - 1, cube, ...halves, listed.join(" "), prime ? primeMark : "✓"];
}

export function gluingSection({ table: truth }: Solution, language: Language): Section {
  const m = messages[language].report;
  const stages = gluingStages(truth.variables, cubesWith(truth, "0")).flatMap((stage, dashes) => [
    text(m.stage(dashes)),
    table(
      dashes === 0 ? m.stageHeader.filter((_, column) => column !== 2) : m.stageHeader,
      stage.map((implicant) => stageRow(implicant, m.primeMark)),
    ),
  ]);
  return { title: m.gluing, parts: [text(m.gluingNote), ...stages], secondary: true };
}

export function coverSection({ table: truth, primes, dnf, names }: Solution, language: Language): Section {
  const m = messages[language].report;
  const ones = cubesWith(truth, "1");
  const holders = ones.map((one) => primes.filter((prime) => contains(prime, one)));
  const row = (prime: Cube): string[] => {
    const marks = holders.map((own) => (own.includes(prime) ? (own.length === 1 ? "●" : "×") : ""));
    const role = marks.includes("●") ? m.essential : dnf.cubes.includes(prime) ? m.chosen : "";
    return [prime, termText(prime, names), ...marks, role];
  };
  const header = [m.cube, m.term, ...pointsWith(truth, "1").map(String), m.inCover];
  return { title: m.coverTable, parts: [text(m.coverNote), table(header, primes.map(row))], secondary: true };
}
