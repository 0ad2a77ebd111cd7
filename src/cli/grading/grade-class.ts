import type { Command } from "commander";
import { classReport } from "../../grading/class/results.ts";
import type { Grader, NamedTask } from "../../grading/grader.ts";
import { messages as gradingMessages } from "../../grading/messages/index.ts";
import type { Context } from "../context.ts";
import { EXIT } from "../context.ts";
import { messages } from "../messages/index.ts";
import { deliver, printNotice, refuseToReplaceInput } from "../output.ts";
import { isTerminal } from "../system.ts";
import { markAll } from "./mark-all.ts";
import type { ClassTasks } from "./plan-class.ts";
import { planClass } from "./plan-class.ts";
import type { ReportOptions } from "./report-outputs.ts";
import { reportOutputs, withReportOptions } from "./report-outputs.ts";

export interface GradeOptions extends ReportOptions {
  roster?: string;
}

/** One line that rewrites itself, and only on a terminal: a log has no use for it. */
function progressLine(total: number, context: Context): (done: number) => void {
  if (!isTerminal(2)) return () => {};
  const m = messages[context.language].grade;
  return (done) => printNotice(`\r\x1b[K${done < total ? m.progress(done, total) : ""}`);
}

/** Adds the paths and the flags that every machine's `grade` takes. */
export function withClassOptions(command: Command, context: Context): Command {
  const m = messages[context.language].options;
  command.argument("<PATH...>", m.submissions).option("--roster <FILE>", m.roster);
  return withReportOptions(command, context);
}

/** The whole of `grade`, once a machine has read its own flags. */
export async function gradeClass<Task extends NamedTask>(
  grader: Grader<Task>,
  tasks: ClassTasks<Task>,
  paths: string[],
  options: GradeOptions,
  context: Context,
): Promise<void> {
  const outputs = reportOutputs(options);
  // Last time's report may lie among the submissions, but a source there is never taken for one.
  const oldReports = outputs.map(({ path }) => path).filter((path) => /\.(csv|html?|xml|json)$/i.test(path));
  const plan = planClass(grader, tasks, { paths, roster: options.roster, skipped: oldReports }, context);
  for (const { path } of outputs) refuseToReplaceInput(path, context);

  if (grader.isSlowHere?.()) printNotice(`${gradingMessages[context.language].slowHere}\n`);
  const marks = await markAll(grader, plan.jobs, context, progressLine(plan.jobs.length, context));
  const report = classReport(grader, plan, marks, context.language);
  for (const { path, render } of outputs) deliver(render(report), path, context);
  if (report.results.some(({ verdict }) => verdict !== "pass")) context.exitCode = EXIT.failed;
}
