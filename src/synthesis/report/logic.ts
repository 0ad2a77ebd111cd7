import type { Language } from "../../text/language.ts";
import { binary } from "../../text/numbers.ts";
import { type Basis, buildCircuit } from "../gates/circuit.ts";
import { costsOf, sumsOf } from "../gates/cost.ts";
import { canDrawCircuit, drawCircuit, MAX_DRAWN_GATES } from "../gates/picture.ts";
import { contains, literalCount } from "../logic/cube.ts";
import { MAX_MAP_VARIABLES, mapAxes } from "../logic/karnaugh.ts";
import { drawKarnaughMap } from "../logic/karnaugh-picture.ts";
import { cnfText, dnfText, termText } from "../logic/notation.ts";
import type { Solution } from "../logic/solve.ts";
import { cubesWith } from "../logic/truth-table.ts";
import { messages } from "../messages/index.ts";
import { costParts } from "./costs.ts";
import { formulas, type Part, type Section, table, text } from "./document.ts";
import { coverSection, gluingSection } from "./quine-mccluskey.ts";

/** Beyond it the steps are thousands of lines that nobody would follow. */
export const MAX_STEPPED_VARIABLES = 8;

export interface LogicStyle {
  language: Language;
  fanIn?: number;
  /** The basis of the drawn circuit. Without it the report has no pictures, and its map is in letters. */
  drawn?: Basis;
}

function minimalSection({ dnf, cnf, names }: Solution, language: Language): Section {
  const m = messages[language].report;
  return {
    title: m.minimalForms,
    parts: [
      text(`${m.dnfSize(dnf.cubes.length, literalCount(dnf.cubes))} ${m.methods[dnf.method]}`),
      formulas(`f = ${dnfText(dnf.cubes, names)}`),
      text(`${m.cnfSize(cnf.cubes.length, literalCount(cnf.cubes))} ${m.methods[cnf.method]}`),
      formulas(`f = ${cnfText(cnf.cubes, names)}`),
    ],
  };
}

function letteredMap({ table: truth, names, dnf }: Solution, language: Language): Part[] {
  const { rows, columns } = mapAxes(truth.variables);
  const letters = dnf.cubes.map((_, index) => "abcdefghijklmnopqrstuvwxyzABCDEF"[index]);
  const cell = (point: string): string =>
    `${truth.values[Number.parseInt(point, 2)]} ${letters.filter((_, at) => contains(dnf.cubes[at], point)).join("")}`;
  const corner = `${names.slice(0, rows[0].length).join(" ")} \\ ${names.slice(rows[0].length).join(" ")}`;
  return [
    text(messages[language].report.mapLetters),
    table(
      [corner, ...columns],
      rows.map((row) => [row, ...columns.map((column) => cell(row + column))]),
    ),
    formulas(...dnf.cubes.map((cube, index) => `${letters[index]}: ${termText(cube, names)}`)),
  ];
}

function mapSection(solution: Solution, { language, drawn }: LogicStyle): Section {
  const m = messages[language].report;
  if (solution.table.variables > MAX_MAP_VARIABLES) return { title: m.map, parts: [text(m.noMap(MAX_MAP_VARIABLES))] };
  if (!drawn) return { title: m.map, parts: letteredMap(solution, language) };
  const parts = (["dnf", "cnf"] as const).map(
    (form): Part => ({ kind: "picture", name: `karnaugh-${form}`, svg: drawKarnaughMap(solution, form, language) }),
  );
  return { title: m.map, parts: [text(m.mapNote), ...parts] };
}

function stepSections(solution: Solution, language: Language): Section[] {
  const m = messages[language].report;
  const { table: truth, names } = solution;
  if (truth.variables > MAX_STEPPED_VARIABLES)
    return [{ title: m.gluing, parts: [text(m.noSteps(MAX_STEPPED_VARIABLES))] }];
  const rows = truth.values.map((value, point) => [point, ...binary(point, truth.variables), value]);
  const perfect = [
    text(m.perfectDnf),
    formulas(`f = ${dnfText(cubesWith(truth, "1"), names)}`),
    text(m.perfectCnf),
    formulas(`f = ${cnfText(cubesWith(truth, "0"), names)}`),
  ];
  return [
    { title: m.truthTable, parts: [table([m.point, ...names, "f"], rows)], secondary: true },
    { title: m.perfectForms, parts: perfect, secondary: true },
    gluingSection(solution, language),
    coverSection(solution, language),
  ];
}

function circuitSection(solution: Solution, { language, fanIn, drawn }: LogicStyle): Section {
  const m = messages[language].report;
  const parts = costParts(
    costsOf((basis) => sumsOf(solution, basis), fanIn),
    fanIn,
    language,
  );
  if (!drawn) return { title: m.circuit, parts };
  const circuit = buildCircuit(sumsOf(solution, drawn), drawn, fanIn);
  const picture: Part = canDrawCircuit(circuit)
    ? { kind: "picture", name: `circuit-${drawn}`, svg: drawCircuit(circuit, solution.names, language) }
    : text(m.noCircuit(MAX_DRAWN_GATES));
  return { title: m.circuit, parts: [picture, ...parts] };
}

/** The answer first, then the steps that the course asks for. */
export function logicReport(solution: Solution, style: LogicStyle): Section[] {
  return [
    minimalSection(solution, style.language),
    mapSection(solution, style),
    ...stepSections(solution, style.language),
    circuitSection(solution, style),
  ];
}
