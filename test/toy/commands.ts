import { basename } from "node:path";
import { gradeClass, withClassOptions } from "../../src/cli/grading/grade-class.ts";
import { openFile } from "../../src/cli/input.ts";
import { grader, readTaskFile } from "./grader.ts";

function taskNamedBy(name) {
  const id = /^(\w+)\.\w+\.toy$/.exec(name)?.[1];
  const task = grader.builtInTasks.find(id);
  if (id && !task) throw grader.builtInTasks.unknown(id);
  return task;
}

function defineGrade(command, context) {
  command.option("--task <ID>", "a built-in task").option("--plus <N>", "another constant for the task");
  withClassOptions(command, context).action((paths, options) => {
    const tasks = {
      common: grader.builtInTasks.find(options.task),
      loadFile: (path) => readTaskFile(openFile(path, context)),
      withFlags: (task) => ({ ...task, plus: Number(options.plus ?? task.plus) }),
      // The toy has no comments, so a file's name serves for its header, as in `odd.a.toy`.
      namedIn: (_source, file) => taskNamedBy(basename(file)),
      flags: ["--task"],
    };
    return gradeClass(grader, tasks, paths, options, context);
  });
}

/** A real machine keeps each command in a file, and its `load` imports that. */
export const toyCommands = {
  commands: { grade: { summary: { en: "grade", ru: "проверить" }, load: async () => ({ define: defineGrade }) } },
  examples: ["alu1 toy grade class --task odd"],
};
