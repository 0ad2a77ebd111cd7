import { resolve } from "node:path";
import { type Command, Option } from "commander";
import { oneOf, wholeNumber } from "../../../cli/arguments.ts";
import { type Context, EXIT } from "../../../cli/context.ts";
import { markAll } from "../../../cli/grading/mark-all.ts";
import { type ClassOptions, planClass } from "../../../cli/grading/plan-class.ts";
import { inputError, messages } from "../../../cli/messages/index.ts";
import { deliver, printNotice, refuseToReplaceInput } from "../../../cli/output.ts";
import { isTerminal } from "../../../cli/system.ts";
import { withExamples } from "../../../cli/usage.ts";
import { classReport } from "../../../grading/class/results.ts";
import { FILE_REPORTS } from "../../../grading/reports/index.ts";
import { textReport } from "../../../grading/reports/text.ts";
import { NUMBER_CODES } from "../../../text/number-codes.ts";
import { stateRegister } from "../grader/tasks/task.ts";
import { MOST_CYCLES } from "../model/run.ts";
import { MEMORY_WORDS } from "../model/word.ts";

const SIDE_REPORTS = ["csv", "html", "junit"] as const;

interface Options extends ClassOptions, Partial<Record<(typeof SIDE_REPORTS)[number], string>> {
  json?: boolean;
  details?: boolean;
  output?: string;
}

/** One line that rewrites itself, and only on a terminal: a log has no use for it. */
function progressLine(total: number, context: Context): (done: number) => void {
  if (!isTerminal(2)) return () => {};
  return (done) => printNotice(`\r\x1b[K${done < total ? messages[context.language].grade.progress(done, total) : ""}`);
}

async function grade(paths: string[], options: Options, context: Context): Promise<void> {
  const outputs = [options.output, ...SIDE_REPORTS.map((format) => options[format])].filter(
    (path) => path !== undefined,
  );
  if (new Set(outputs.map((path) => resolve(path))).size < outputs.length)
    throw inputError("usage", (m) => m.grade.sameOutput);
  // Last time's report may lie among the submissions, but a source there is never taken for one.
  const oldReports = outputs.filter((path) => /\.(csv|html?|xml|json)$/i.test(path));
  const plan = await planClass(paths, options, oldReports, context);
  for (const path of outputs) refuseToReplaceInput(path, context);

  const marks = await markAll(plan.jobs, context, progressLine(plan.jobs.length, context));
  const report = classReport(plan, marks, context.language);
  const isStdoutTaken = options.output === undefined && outputs.includes("-");
  if (!isStdoutTaken)
    deliver(
      options.json ? FILE_REPORTS.json.render(report) : textReport(report, options.details),
      options.output,
      context,
    );
  for (const format of SIDE_REPORTS)
    if (options[format]) deliver(FILE_REPORTS[format].render(report), options[format], context);
  if (report.results.some(({ verdict }) => verdict !== "pass")) context.exitCode = EXIT.failed;
}

export function define(command: Command, context: Context): void {
  const m = messages[context.language].options;
  withExamples(command, context, [
    "alu1 grade lab1.alu --task lab1:17",
    "alu1 grade class.zip --roster group.csv --csv marks.csv --html report.html",
    "alu1 grade submissions --dumps expected.csv --code twos --json",
  ])
    .argument("<PATH...>", m.submissions)
    .addOption(new Option("--task <ID|FILE>", m.task).conflicts("dumps"))
    .option("--dumps <FILE>", m.dumps)
    .option("--roster <FILE>", m.roster)
    .option("--code <CODE>", m.code, oneOf("--code", NUMBER_CODES))
    .option("--base <2|10>", m.base, (text) => Number(oneOf("--base", ["2", "10"])(text)))
    .option("--result <REGISTERS>", m.result, (text) => text.split(/[,.]/).map(stateRegister))
    .option("--overflow <REGISTER>", m.overflow, stateRegister)
    .option("--max-words <N>", m.maxWords, wholeNumber("--max-words", 1, MEMORY_WORDS))
    .option("--max-cycles <N>", m.maxCycles, wholeNumber("--max-cycles", 1, MOST_CYCLES))
    .option("--fields <FILE>", m.fields)
    .option("--warnings-as-failures", m.strict)
    .option("--details", m.details)
    .option("--json", m.json)
    .option("-o, --output <OUT>", m.output)
    .option("--csv <OUT>", m.reportFile("CSV"))
    .option("--html <OUT>", m.reportFile("HTML"))
    .option("--junit <OUT>", m.reportFile("JUnit XML"))
    .action((paths: string[], options: Options) => grade(paths, options, context));
}
