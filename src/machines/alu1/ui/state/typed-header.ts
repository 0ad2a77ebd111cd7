import { tryReading } from "../../../../text/input-error.ts";
import { changeTask } from "../../../../ui/state/own-work.ts";
import type { TabState } from "../../../../ui/state/tab.ts";
import { fieldLines, readFieldHeader } from "../../assembler/field-header.ts";
import { writtenFields } from "../../model/field-table-file.ts";
import { type CarriedTask, taskCarriedBy, taskLine } from "../../saved-file/task-lines.ts";
import { localized } from "../messages/index.ts";
import type { Alu1Program } from "./program.ts";
import type { Alu1Workspace } from "./workspace.ts";

type State = TabState<Alu1Program> & { workspace: Alu1Workspace };

const TOPIC = "header";

function taskIn(source: string): CarriedTask | undefined {
  return tryReading(() => taskCarriedBy(source)).value;
}

function lineOf(carried: Partial<CarriedTask> | undefined): string | undefined {
  return carried?.task && taskLine(carried.task);
}

function nameOf(task: CarriedTask["task"]): string {
  return "id" in task ? task.id : task.files[0].name;
}

/** A pasted example names its own task, and must not silently take the place of the student's. */
function followTask(state: State, carried: CarriedTask): void {
  const { programs, notices, workspace } = state;
  const adopt = (): void => {
    notices.dismiss(TOPIC);
    if (carried.code) programs.update({ code: carried.code });
    changeTask(state, () => workspace.chooseTask(carried.task));
  };
  const keep = (): void => {
    notices.dismiss(TOPIC);
    workspace.writeHeader();
  };
  const current = programs.current.task;
  if (!current) {
    adopt();
    return;
  }
  notices.tell(
    TOPIC,
    localized((m) => m.editor.otherTask(taskLine(carried.task))),
    { label: localized((m) => m.editor.keepTask(nameOf(current))), act: keep },
    { label: localized((m) => m.editor.useTask(nameOf(carried.task))), act: adopt },
  );
}

function followFields({ programs, workspace }: State, before: string): void {
  const [was, now] = [before, programs.current.source].map((source) => readFieldHeader(source).fields);
  const isNew =
    now && [was, workspace.fields].every((table) => !table || `${fieldLines(table)}` !== `${fieldLines(now)}`);
  if (isNew) programs.update({ fields: writtenFields(now) });
}

/** Makes a header that is typed or pasted count, as it does in a file that is opened. */
export function followTypedHeader(state: State): void {
  const { programs, notices } = state;
  let last = { opened: programs.opened, source: programs.current.source };
  programs.subscribe(() => {
    const before = last;
    last = { opened: programs.opened, source: programs.current.source };
    if (last.opened === before.opened && last.source === before.source) return;
    const carried = taskIn(last.source);
    const disagrees = carried && last.opened === before.opened && lineOf(carried) !== lineOf(programs.current);
    if (!disagrees) notices.dismiss(TOPIC);
    else if (lineOf(carried) !== lineOf(taskIn(before.source))) followTask(state, carried);
    if (last.opened === before.opened) followFields(state, before.source);
  });
}
