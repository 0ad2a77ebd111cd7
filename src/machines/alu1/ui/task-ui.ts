import type { TemplateResult } from "lit";
import { html } from "lit";
import { groupBy } from "../../../text/collections.ts";
import type { Language } from "../../../text/language.ts";
import type { Base } from "../../../text/numbers.ts";
import type { Choice, ChoiceGroup } from "../../../ui/dialogs/search.ts";
import type { TaskUi } from "../../../ui/machine.ts";
import { inputValue, option } from "../../../ui/widgets.ts";
import { messages as graderMessages } from "../grader/messages/index.ts";
import { assignment, taskTitle } from "../grader/tasks/assignment.ts";
import { ARITHMETIC, type BuiltInTask, builtInTask, findBuiltInTask, taskIds } from "../grader/tasks/built-in.ts";
import type { Task } from "../grader/tasks/task.ts";
import { codesOf } from "../grader/tasks/task.ts";
import type { Alu1Proof } from "./check/prove.ts";
import { messages } from "./messages/index.ts";
import type { Alu1State } from "./page.ts";
import type { Alu1Program } from "./state/program.ts";
import type { Alu1Workspace } from "./state/workspace.ts";
import "./panels/pair-map.ts";

function titleOf(goal: BuiltInTask, language: Language): string {
  return goal.lab1 ? messages[language].tasks.variant(goal.lab1.variant) : taskTitle(goal, language);
}

/** Lab 1 comes first. An arithmetic operation is a group, in which a task goes by its code. */
function taskGroups(language: Language): ChoiceGroup[] {
  const { operations, codes } = graderMessages[language];
  const m = messages[language].tasks;
  const isArithmetic = ({ operation }: BuiltInTask): boolean => ARITHMETIC.some((each) => each === operation);
  const labelOf = (goal: BuiltInTask): string =>
    goal.lab1 ? m.variants : isArithmetic(goal) ? operations[goal.operation] : m.logic;
  const choiceOf = (goal: BuiltInTask): Choice => ({
    id: goal.id,
    title: titleOf(goal, language),
    short: goal.lab1 ? String(goal.lab1.variant) : isArithmetic(goal) ? codes[goal.codes.result] : undefined,
  });
  const all = taskIds().map(builtInTask);
  const labFirst = [...all.filter(({ lab1 }) => lab1), ...all.filter(({ lab1 }) => !lab1)];
  return Array.from(groupBy(labFirst, labelOf), ([label, goals]) => ({ label, choices: goals.map(choiceOf) }));
}

function chosenTitle({ program: { task }, language }: Alu1Workspace): string | undefined {
  if (!task || "files" in task) return task?.files[0].name;
  const goal = findBuiltInTask(task.id);
  return goal ? titleOf(goal, language) : task.id;
}

/** What `--base` does for the command. */
function baseChoice(workspace: Alu1Workspace): TemplateResult | undefined {
  const { task } = workspace.program;
  if (!task || "id" in task) return undefined;
  if (!task.base && workspace.task.problem?.code !== "ambiguous-base") return undefined;
  const m = messages[workspace.language].check;
  const choose = (event: Event): void => {
    const base = (Number(inputValue(event)) || undefined) as Base | undefined;
    workspace.chooseTask({ ...task, base });
  };
  return html`<p><label>${m.base} <select @change=${choose}>
    ${option(0, "—", task.base ?? 0)} ${option(2, m.binary, task.base)} ${option(10, m.decimal, task.base)}
  </select></label></p>`;
}

export function taskUi(state: Alu1State): TaskUi<Task, Alu1Proof> {
  const { workspace, view } = state;
  return {
    groups: () => taskGroups(view.language),
    idOf: ({ task }: Alu1Program) => (task && "id" in task ? task.id : undefined),
    chosenTitle: () => chosenTitle(workspace),
    choose: (id) => workspace.chooseTask(id === undefined ? undefined : { id }),
    assignment: (task) => assignment(task, view.language),
    showCase: ({ Ax, Bx }) => workspace.showCase(Ax, Bx),
    picture: (task, proof, isOutdated) =>
      html`<alu-map aria-busy=${isOutdated} .page=${state} .proof=${proof} .codes=${codesOf(task)}></alu-map>`,
    options: () => baseChoice(workspace),
    whyUnchecked: () => (workspace.assembly.memory.length > 0 ? messages[view.language].check.abstract : undefined),
    whatIsMissing: () =>
      workspace.assembly.memory.some(({ units }) => units.stop) ? undefined : messages[view.language].check.noStop,
  };
}
