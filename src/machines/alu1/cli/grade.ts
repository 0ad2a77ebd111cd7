import type { Command } from "commander";
import { Option } from "commander";
import { oneOf, wholeNumber } from "../../../cli/arguments.ts";
import type { Context } from "../../../cli/context.ts";
import type { GradeOptions } from "../../../cli/grading/grade-class.ts";
import { gradeClass, withClassOptions } from "../../../cli/grading/grade-class.ts";
import type { ClassTasks } from "../../../cli/grading/plan-class.ts";
import { openFile } from "../../../cli/input.ts";
import { withExamples } from "../../../cli/usage.ts";
import { MAX_TABLE_BYTES } from "../../../text/limits.ts";
import { NUMBER_CODES } from "../../../text/number-codes.ts";
import { grader } from "../grader/grader.ts";
import type { DumpOptions } from "../grader/tasks/dumps.ts";
import { readDumps } from "../grader/tasks/dumps.ts";
import type { Task, TaskRules } from "../grader/tasks/task.ts";
import { codesOf, isBuiltIn, stateRegister, withRules } from "../grader/tasks/task.ts";
import { MOST_CYCLES } from "../model/run.ts";
import { MEMORY_WORDS } from "../model/word.ts";
import { readFields } from "./input.ts";
import { loadTask, taskNamedIn } from "./load-task.ts";
import { inputError, messages } from "./messages/index.ts";

interface Options extends GradeOptions, DumpOptions, TaskRules {
  task?: string;
  dumps?: string;
  fields?: string;
}

function commonTask(options: Options, context: Context): Task | undefined {
  const { dumps, code, base } = options;
  if (dumps !== undefined) {
    const file = openFile(dumps, context, MAX_TABLE_BYTES);
    return { name: file.name, goal: readDumps(file, { code, base, encoding: context.encoding }) };
  }
  const task = options.task === undefined ? undefined : loadTask(options.task, options, context);
  if (task && code && isBuiltIn(task.goal) && !Object.values(codesOf(task)).includes(code)) {
    throw inputError("usage", (m) => m.codeDiffers(code, task.name));
  }
  return task;
}

async function grade(paths: string[], options: Options, context: Context): Promise<void> {
  const { result, overflow, maxWords, maxCycles, warningsAsFailures, fields: fieldsFile } = options;
  const rules = { result, overflow, maxWords, maxCycles, warningsAsFailures };
  const ownFields = fieldsFile === undefined ? {} : { fields: await readFields(fieldsFile, context), fieldsFile };
  const tasks: ClassTasks<Task> = {
    common: commonTask(options, context),
    loadFile: (path) => loadTask(path, options, context),
    withFlags: (task) => withRules({ ...task, ...ownFields }, rules),
    flags: ["--task", "--dumps"],
    namedIn: taskNamedIn,
  };
  await gradeClass(grader, tasks, paths, options, context);
}

export function define(command: Command, context: Context): void {
  const m = messages[context.language].options;
  withExamples(command, context, [
    "alu1 grade lab1.alu --task lab1:17",
    "alu1 grade class.zip --roster group.csv --csv marks.csv --html report.html",
    "alu1 grade submissions --dumps expected.csv --code twos --json",
  ])
    .addOption(new Option("--task <ID|FILE>", m.task).conflicts("dumps"))
    .option("--dumps <FILE>", m.dumps)
    .option("--code <CODE>", m.code, oneOf("--code", NUMBER_CODES))
    .option("--base <2|10>", m.base, (text) => Number(oneOf("--base", ["2", "10"])(text)))
    .option("--result <REGISTERS>", m.result, (text) => text.split(/[,.]/).map(stateRegister))
    .option("--overflow <REGISTER>", m.overflow, stateRegister)
    .option("--max-words <N>", m.maxWords, wholeNumber("--max-words", 1, MEMORY_WORDS))
    .option("--max-cycles <N>", m.maxCycles, wholeNumber("--max-cycles", 1, MOST_CYCLES))
    .option("--fields <FILE>", m.fields)
    .option("--warnings-as-failures", m.strict);
  withClassOptions(command, context).action((paths: string[], options: Options) => grade(paths, options, context));
}
