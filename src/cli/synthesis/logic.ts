import { type Command, Option } from "commander";
import { BASES, buildCircuit } from "../../synthesis/gates/circuit.ts";
import { LEAST_FAN_IN, MOST_FAN_IN, sumsOf } from "../../synthesis/gates/cost.ts";
import { drawCircuit } from "../../synthesis/gates/picture.ts";
import { MAX_VARIABLES } from "../../synthesis/logic/implicants.ts";
import { drawKarnaughMap } from "../../synthesis/logic/karnaugh-picture.ts";
import { solve } from "../../synthesis/logic/solve.ts";
import { type TruthTable, tableFromFormula, tableFromLists } from "../../synthesis/logic/truth-table.ts";
import { plainText } from "../../synthesis/report/document.ts";
import { logicJson } from "../../synthesis/report/json.ts";
import { logicReport } from "../../synthesis/report/logic.ts";
import { jsonText } from "../../text/json-text.ts";
import { oneOf, wholeNumber } from "../arguments.ts";
import type { Context } from "../context.ts";
import { messages } from "../messages/index.ts";
import { deliver } from "../output.ts";
import { withExamples } from "../usage.ts";
import { inputError, messages as synthesisMessages } from "./messages/index.ts";

const PICTURES = ["dnf-map", "cnf-map", ...BASES] as const;

interface Options {
  vars?: number;
  ones?: string;
  zeros?: string;
  dontCare?: string;
  formula?: string;
  fanIn?: number;
  svg?: (typeof PICTURES)[number];
  json?: boolean;
  output?: string;
}

function tableOf({ vars, ones, zeros, dontCare, formula }: Options): TruthTable {
  if (formula !== undefined) return tableFromFormula({ name: "--formula", text: formula }, vars);
  if (vars === undefined || ones === undefined) throw inputError("usage", (m) => m.usage.needsFunction);
  const others =
    zeros === undefined
      ? ({ name: "--dont-care", text: dontCare ?? "", value: "-" } as const)
      : ({ name: "--zeros", text: zeros, value: "0" } as const);
  return tableFromLists(vars, { name: "--ones", text: ones }, others);
}

function answer(options: Options, { language }: Context): string {
  const { svg, fanIn } = options;
  const solution = solve(tableOf(options));
  if (svg === "dnf-map" || svg === "cnf-map")
    return drawKarnaughMap(solution, svg === "dnf-map" ? "dnf" : "cnf", language);
  if (svg) return drawCircuit(buildCircuit(sumsOf(solution, svg), svg, fanIn), solution.names, language);
  return options.json ? jsonText(logicJson(solution, fanIn)) : plainText(logicReport(solution, { language, fanIn }));
}

export function define(command: Command, context: Context): void {
  const shared = messages[context.language].options;
  const m = synthesisMessages[context.language].options;
  withExamples(command, context, [
    "alu1 logic --vars 4 --ones 0,2,3,5,7,8,11,15",
    "alu1 logic --vars 4 --ones 4,6-8,13,14 --zeros 0,3,5,11,15 --svg dnf-map -o map.svg",
    'alu1 logic --formula "x2 x4 + !x2 !x4" --svg nand -o circuit.svg',
  ])
    .option("--vars <N>", m.vars(MAX_VARIABLES), wholeNumber("--vars", 1, MAX_VARIABLES))
    .option("--ones <LIST>", m.ones)
    .addOption(new Option("--zeros <LIST>", m.zeros).conflicts("dontCare"))
    .option("--dont-care <LIST>", m.dontCare)
    .addOption(new Option("--formula <TEXT>", m.formula).conflicts(["ones", "zeros", "dontCare"]))
    .option("--fan-in <N>", m.fanIn, wholeNumber("--fan-in", LEAST_FAN_IN, MOST_FAN_IN))
    .option("--svg <PICTURE>", m.svg, oneOf("--svg", PICTURES))
    .addOption(new Option("--json", shared.json).conflicts("svg"))
    .option("-o, --output <OUT>", shared.output)
    .action((options: Options) => deliver(answer(options, context), options.output, context));
}
