import type { Command } from "commander";
import type { Context } from "../../../cli/context.ts";
import { printResult } from "../../../cli/output.ts";
import { withExamples } from "../../../cli/usage.ts";
import { printable } from "../../../text/characters.ts";
import { alignColumns } from "../../../text/columns.ts";
import type { Language } from "../../../text/language.ts";
import { messages as graderMessages } from "../grader/messages/index.ts";
import { assignment, taskTitle } from "../grader/tasks/assignment.ts";
import { builtInTask, taskIds } from "../grader/tasks/built-in.ts";
import { loadTask } from "./load-task.ts";
import { messages } from "./messages/index.ts";

function taskList(language: Language): string[] {
  const general = taskIds()
    .map(builtInTask)
    .filter((goal) => !goal.lab1);
  return alignColumns([
    ["lab1:1 … lab1:81", graderMessages[language].assignment.lab1Range],
    ...general.map((goal) => [goal.id, taskTitle(goal, language)]),
  ]);
}

function taskText(name: string, context: Context): string[] {
  const task = loadTask(name, {}, context);
  const { title, statements, worked } = assignment(task, context.language);
  const heading = title === task.name ? title : `${task.name}: ${title}`;
  return [
    printable(heading),
    "",
    ...statements,
    ...(worked.length > 0 ? ["", ...alignColumns(worked, [0, 1, 2])] : []),
  ];
}

export function define(command: Command, context: Context): void {
  withExamples(command, context, ["alu1 tasks", "alu1 tasks lab1:17"])
    .argument("[ID]", messages[context.language].options.taskId)
    .action((name?: string) =>
      printResult(`${(name === undefined ? taskList(context.language) : taskText(name, context)).join("\n")}\n`),
    );
}
