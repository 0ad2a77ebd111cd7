import { formatKiss2, parseKiss2 } from "../../../../synthesis/automaton/kiss2.ts";
import { canDraw, drawStateGraph, MAX_DRAWN_ARCS, stateGraphDot } from "../../../../synthesis/automaton/state-graph.ts";
import type { ControlUnit } from "../../../../synthesis/automaton/unit.ts";
import { designUnit } from "../../../../synthesis/design.ts";
import { drawFlowchart, flowchartDot } from "../../../../synthesis/flowchart/draw.ts";
import { solve } from "../../../../synthesis/logic/solve.ts";
import { type Entry, tableFromFormula, tableFromLists } from "../../../../synthesis/logic/truth-table.ts";
import { comparisonReport } from "../../../../synthesis/report/comparison.ts";
import type { Section } from "../../../../synthesis/report/document.ts";
import { reportHtml } from "../../../../synthesis/report/html.ts";
import { logicReport } from "../../../../synthesis/report/logic.ts";
import { unitReport } from "../../../../synthesis/report/unit.ts";
import { compareStructures } from "../../../../synthesis/structures/compare.ts";
import { within } from "../../../../text/input-error.ts";
import type { Language } from "../../../../text/language.ts";
import { flowchartOf } from "../../hardware/flowchart.ts";
import type { Specification } from "../../hardware/specification.ts";
import { automatonOf, unitVerilog } from "../../hardware/specification.ts";
import { microprogrammedVerilog } from "../../hardware/verilog/microprogrammed.ts";
import { machineBench } from "../../hardware/verilog/testbench.ts";
import type { FieldTable } from "../../model/field-table.ts";
import type { ControlMemory } from "../../model/word.ts";
import {
  canBeMicroprogrammed,
  type HardwareChoices,
  modelOf,
  type Panel,
  readsProgram,
  structureOf,
  type TypedChoice,
} from "./choices.ts";
import { messages } from "./messages/index.ts";

export interface Question {
  choices: HardwareChoices;
  language: Language;
  /** Empty where the panel does not read the microprogram. */
  program: { memory: ControlMemory; words: number[]; fields: FieldTable; abstract: boolean };
}

export interface Answer {
  sections?: Section[];
  diagram?: string;
  code?: string;
  notice?: string;
  /** What may be saved, by the extension of its file. */
  files: Partial<Record<"svg" | "dot" | "kiss2" | "html" | "v", string>>;
  /** The unit's state codes as a user would type them. */
  codes?: string;
}

function entry({ choices }: Question, name: TypedChoice): Entry {
  return { name, text: choices[name] };
}

function specificationOf({ choices, program }: Question): Specification {
  if (readsProgram(choices)) return program;
  return { table: within({ file: "table" }, () => parseKiss2(choices.table)) };
}

function unitOf(question: Question): [ControlUnit, string] {
  const { flipFlop, coding, palTerms } = question.choices;
  const structure = structureOf(question.choices);
  const codes = structure === "u2" ? undefined : coding === "own" ? entry(question, "ownCodes") : coding;
  const automaton = automatonOf(specificationOf(question), modelOf(question.choices));
  const unit = designUnit(automaton, { flipFlop, codes, structure, palTerms });
  return [unit, automaton.states.map((name, state) => `${name}=${unit.codes[state]}`).join(" ")];
}

function report(sections: Section[], { choices, language }: Question, files: Answer["files"] = {}): Answer {
  const html = reportHtml(messages[language].panels[choices.panel], sections, language);
  return { sections, files: { html, ...files } };
}

const ANSWERS: Record<Panel, (question: Question) => Answer> = {
  flowchart({ choices, language, program: { memory, abstract } }) {
    const chart = flowchartOf(memory, abstract);
    const style = { language, marks: choices.marks ? modelOf(choices) : undefined };
    const svg = drawFlowchart(chart, style);
    return { diagram: svg, files: { svg, dot: flowchartDot(chart, style) } };
  },
  graph(question) {
    const automaton = automatonOf(specificationOf(question), modelOf(question.choices));
    const files = { dot: stateGraphDot(automaton), kiss2: formatKiss2(automaton) };
    if (!canDraw(automaton)) return { notice: messages[question.language].graphTooLarge(MAX_DRAWN_ARCS), files };
    const svg = drawStateGraph(automaton, question.language);
    return { diagram: svg, files: { svg, ...files } };
  },
  unit(question) {
    const [unit, codes] = unitOf(question);
    const sections = unitReport(unit, question.language, question.choices.fanIn || undefined);
    return { ...report(sections, question, { kiss2: formatKiss2(unit.automaton) }), codes };
  },
  structures(question) {
    const { palTerms } = question.choices;
    const candidates = compareStructures(automatonOf(specificationOf(question), "moore"), palTerms);
    return report(comparisonReport(candidates, palTerms, question.language), question);
  },
  verilog(question) {
    const { choices, program } = question;
    if (choices.control === "microprogrammed" && canBeMicroprogrammed(choices, program.abstract)) {
      const bench = choices.testbench ? machineBench(program.memory) : "";
      const code = microprogrammedVerilog(program.words, program.fields) + bench;
      return { code, files: { v: code } };
    }
    const [unit, codes] = unitOf(question);
    const code = unitVerilog(specificationOf(question), unit, choices.testbench);
    return { code, files: { v: code }, codes };
  },
  logic(question) {
    const { given, variables, basis, fanIn } = question.choices;
    const others = { ...entry(question, given), value: given === "zeros" ? "0" : "-" } as const;
    const table =
      given === "formula" ? tableFromFormula(others) : tableFromLists(variables, entry(question, "ones"), others);
    const style = { language: question.language, fanIn: fanIn || undefined, drawn: basis };
    return report(logicReport(solve(table), style), question);
  },
};

/** All that the chosen panel shows. A fault in typed text has the name of its choice as its file. */
export function answer(question: Question): Answer {
  return ANSWERS[question.choices.panel](question);
}
