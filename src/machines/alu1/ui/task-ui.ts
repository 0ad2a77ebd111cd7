import type { TemplateResult } from "lit";
import { html } from "lit";
import type { Language } from "../../../text/language.ts";
import type { Base } from "../../../text/numbers.ts";
import type { TaskGroup, TaskUi } from "../../../ui/machine.ts";
import { inputValue, option } from "../../../ui/widgets.ts";
import { assignment, taskTitle } from "../grader/tasks/assignment.ts";
import { builtInTask, taskIds } from "../grader/tasks/built-in.ts";
import type { Task } from "../grader/tasks/task.ts";
import { codesOf } from "../grader/tasks/task.ts";
import type { Alu1Proof } from "./check/prove.ts";
import { messages } from "./messages/index.ts";
import type { Alu1State } from "./page.ts";
import type { Alu1Workspace } from "./state/workspace.ts";
import "./panels/pair-map.ts";

function taskGroups(language: Language): TaskGroup[] {
  const m = messages[language].header;
  const all = taskIds().map(builtInTask);
  const operations = all.filter(({ lab1 }) => !lab1).map((goal) => ({ id: goal.id, title: taskTitle(goal, language) }));
  const variants = all.flatMap(({ id, lab1 }) => (lab1 ? { id, title: m.variant(lab1.variant) } : []));
  return [
    { label: m.operations, tasks: operations },
    { label: m.variants, tasks: variants },
  ];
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
    chosen() {
      const { task } = workspace.program;
      return task && ("id" in task ? task : { fileName: task.files[0].name });
    },
    choose: (id) => workspace.chooseTask(id === undefined ? undefined : { id }),
    assignment: (task) => assignment(task, view.language),
    showCase: ({ Ax, Bx }) => workspace.showCase(Ax, Bx),
    picture: (task, proof, isOutdated) =>
      html`<alu-map aria-busy=${isOutdated} .page=${state} .proof=${proof} .codes=${codesOf(task)}></alu-map>`,
    options: () => baseChoice(workspace),
    whyUnchecked: () => (workspace.assembly.memory.length > 0 ? messages[view.language].check.abstract : undefined),
  };
}
