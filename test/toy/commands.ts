import { gradeClass, withClassOptions } from "../../src/cli/grading/grade-class.ts";
import { openFile } from "../../src/cli/input.ts";
import { grader, readTaskFile } from "./grader.ts";

function defineGrade(command, context) {
  command.option("--task <ID>", "a built-in task");
  withClassOptions(command, context).action((paths, options) => {
    const tasks = {
      common: grader.builtInTasks.find(options.task),
      loadFile: (path) => readTaskFile(openFile(path, context)),
      withFlags: (task) => task,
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
