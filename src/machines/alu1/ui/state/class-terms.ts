import { movedFirst } from "../../../../ui/given-files.ts";
import type { Programs } from "../../../../ui/state/programs.ts";
import type { ClassTerms, GradedFile } from "../../../../ui/state/workspace.ts";
import { readFieldHeader } from "../../assembler/field-header.ts";
import type { Task } from "../../grader/tasks/task.ts";
import { isBuiltIn } from "../../grader/tasks/task.ts";
import { choiceOfFiles, type TaskChoice } from "../../grader/tasks/task-choice.ts";
import { readTaskFile } from "../../grader/tasks/task-file.ts";
import type { Alu1Verdict } from "../../grader/verdict/verdict.ts";
import type { FieldTable } from "../../model/field-table.ts";
import { writtenFields } from "../../model/field-table-file.ts";
import { withoutPackedLine } from "../../saved-file/header.ts";
import { localized } from "../messages/index.ts";
import { caseSettings } from "./case-settings.ts";
import type { Alu1Program } from "./program.ts";

/** The choice that gives a graded file's task again. `onScreen` is the one that the class was graded under. */
function choiceFor(
  { task, taskFiles }: GradedFile<Task, Alu1Verdict>,
  onScreen: TaskChoice | undefined,
): TaskChoice | undefined {
  if (isBuiltIn(task.goal) && task.goal.id === task.name) return { id: task.name };
  const taskFile = taskFiles.find(({ name }) => name === task.name);
  return taskFile ? choiceOfFiles("task", movedFirst(taskFiles, taskFile)) : onScreen;
}

/** `ownFields` is the table on screen, which serves the tasks that have none. */
export function classTerms(
  programs: Programs<Alu1Program>,
  choice: TaskChoice | undefined,
  task: Task | undefined,
  ownFields: FieldTable | undefined,
): ClassTerms<Task, Alu1Verdict> {
  return {
    task,
    readTaskFile: (file, open) => readTaskFile(file, { open }),
    complete: (each) => ({ ...each, fields: each.fields ?? ownFields }),
    addition: ownFields && localized((m) => m.fields.servesClass),
    open(file) {
      const [failure] = file.verdict.counterexamples;
      const fields = file.task.fields ?? readFieldHeader(file.source).fields;
      programs.add({
        name: file.name,
        source: withoutPackedLine(file.source),
        task: choiceFor(file, choice),
        fields: fields && writtenFields(fields),
        ...caseSettings(file.task, failure && [failure.Ax, failure.Bx]),
      });
    },
  };
}
