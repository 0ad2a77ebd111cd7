import { type Command, Option } from "commander";
import { oneOf, wholeNumber } from "../../../cli/arguments.ts";
import type { Context } from "../../../cli/context.ts";
import { reportDiagnostics } from "../../../cli/diagnostics.ts";
import { displayName } from "../../../cli/input.ts";
import { deliver } from "../../../cli/output.ts";
import { withExamples } from "../../../cli/usage.ts";
import { MODELS } from "../../../synthesis/automaton/automaton.ts";
import { FLIP_FLOPS } from "../../../synthesis/automaton/flip-flops.ts";
import { parseKiss2 } from "../../../synthesis/automaton/kiss2.ts";
import { looksLikeKiss2 } from "../../../synthesis/automaton/kiss2-rows.ts";
import { CODINGS } from "../../../synthesis/automaton/state-codes.ts";
import { STRUCTURES } from "../../../synthesis/automaton/unit.ts";
import type { UnitChoices } from "../../../synthesis/design.ts";
import { LEAST_FAN_IN, MOST_FAN_IN } from "../../../synthesis/gates/cost.ts";
import { DEFAULT_PAL_TERMS, LEAST_PAL_TERMS, MOST_PAL_TERMS } from "../../../synthesis/structures/pal.ts";
import type { Diagnostic } from "../../../text/diagnostic.ts";
import { within } from "../../../text/input-error.ts";
import { jsonText } from "../../../text/json-text.ts";
import { assembleUnencoded, assembleWithHeader } from "../assembler/assemble.ts";
import { DIAGRAMS, type ExportOptions, exportDesign, FORMATS } from "../hardware/export.ts";
import type { Specification } from "../hardware/specification.ts";
import { messages as hardwareMessages, inputError } from "./hardware/messages/index.ts";
import { readFields, readSource } from "./input.ts";
import { messages } from "./messages/index.ts";

type Options = ExportOptions & { fields?: string; abstract?: boolean; output?: string };

/** A flag that would be silently ignored is refused. */
function checkOptions({ format = "report", structure = "p", model, flipFlop = "d", ...options }: Options): void {
  const needs = (given: unknown, flag: string, met: boolean, other: string): void => {
    if (given && !met) throw inputError("usage", (m) => m.usage.onlyWith(flag, other));
  };
  const isReport = format === "report" || format === "json";
  needs(options.testbench, "--testbench", format === "verilog", "--format verilog");
  needs(options.diagram, "--diagram", format === "dot" || format === "svg", "--format dot|svg");
  needs(options.compare, "--compare", isReport, "--format report|json");
  needs(options.fanIn, "--fan-in", isReport, "--format report|json");
  needs(options.palTerms, "--pal-terms", options.compare === true || structure === "u2", "--compare, --structure u2");
  if ((options.compare || structure !== "p") && (model === "mealy" || flipFlop !== "d")) {
    throw inputError("usage", (m) => m.usage.mooreOnly(options.compare ? "--compare" : `--structure ${structure}`));
  }
  if (structure === "u2" && options.codes) throw inputError("usage", (m) => m.usage.ownCodes);
}

async function read(
  file: string,
  options: Options,
  context: Context,
): Promise<[Specification | undefined, Diagnostic[]]> {
  const { language } = context;
  const fields = await readFields(options.fields, context);
  const source = await readSource(file, context);
  if (looksLikeKiss2(source, file))
    return [{ table: within({ file: displayName(file) }, () => parseKiss2(source)) }, []];
  const { abstract = false } = options;
  const { memory, diagnostics } = abstract
    ? assembleUnencoded(source, language)
    : assembleWithHeader(source, { fields, language });
  return [reportDiagnostics(diagnostics, file, source, context) ? { memory, abstract } : undefined, diagnostics];
}

async function synth(file: string, options: Options, context: Context): Promise<void> {
  checkOptions(options);
  const [specification, diagnostics] = await read(file, options, context);
  if (!specification && options.format !== "json") return;
  const place = { file: displayName(file) };
  const result = specification && within(place, () => exportDesign(specification, options, context.language));
  deliver(typeof result === "string" ? result : jsonText({ ...result, diagnostics }), options.output, context);
}

function codesOption(text: string): UnitChoices["codes"] {
  return /\d/.test(text) ? { name: "--codes", text } : oneOf("--codes", CODINGS)(text);
}

export function define(command: Command, context: Context): void {
  const shared = messages[context.language].options;
  const m = hardwareMessages[context.language].options;
  withExamples(command, context, [
    "alu1 synth mul.alu --model mealy --flip-flop jk",
    "alu1 synth mul.alu --format svg -o flowchart.svg",
    "alu1 synth mul.alu --format verilog --testbench -o alu1.v",
    "alu1 synth table.kiss2 --compare --pal-terms 5",
  ])
    .argument("<FILE>", m.specification)
    .option("--model <MODEL>", m.model, oneOf("--model", MODELS))
    .option("--flip-flop <TYPE>", m.flipFlop, oneOf("--flip-flop", FLIP_FLOPS))
    .option("--codes <CODES>", m.codes, codesOption)
    .option("--structure <NAME>", m.structure, oneOf("--structure", STRUCTURES))
    .addOption(new Option("--compare", m.compare).conflicts(["structure", "codes", "fanIn"]))
    .option(
      "--pal-terms <Q>",
      m.palTerms(DEFAULT_PAL_TERMS),
      wholeNumber("--pal-terms", LEAST_PAL_TERMS, MOST_PAL_TERMS),
    )
    .option("--fan-in <N>", m.fanIn, wholeNumber("--fan-in", LEAST_FAN_IN, MOST_FAN_IN))
    .option("--format <FORMAT>", m.format, oneOf("--format", FORMATS))
    .option("--diagram <NAME>", m.diagram, oneOf("--diagram", DIAGRAMS))
    .option("--testbench", m.testbench)
    .option("--fields <FILE>", shared.fields)
    .addOption(new Option("--abstract", m.abstract).conflicts("fields"))
    .option("-o, --output <OUT>", shared.output)
    .action((file: string, options: Options) => synth(file, options, context));
}
