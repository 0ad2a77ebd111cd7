import { isLitter, isZipName } from "../../grading/class/submissions.ts";
import { parseImage } from "../../machines/alu1/assembler/image.ts";
import { decodeSource } from "../../machines/alu1/assembler/source-file.ts";
import { isBuiltIn } from "../../machines/alu1/grader/tasks/task.ts";
import { parseFieldTable, writtenFields } from "../../machines/alu1/model/field-table-file.ts";
import { programAfter } from "../../machines/alu1/ui/state/starters.ts";
import { baseName, caseSettings, choiceOfFiles } from "../../machines/alu1/ui/state/task-choice.ts";
import { within } from "../../text/input-error.ts";
import { MAX_TABLE_BYTES } from "../../text/limits.ts";
import type { NamedBytes } from "../../text/named-bytes.ts";
import { bench, classroom, notices, programs, view } from "../app.ts";
import { submissionsIn } from "../check/class-files.ts";
import { type GivenFile, given, pickFiles, readBytes, readFile } from "../files.ts";
import { isRoster, isTaskFile, kindOf } from "./file-kinds.ts";

function stem(path: string): string {
  return baseName(path).replace(/(?<=.)\.[^.]*$/, "");
}

function readAll(files: readonly GivenFile[]): Promise<NamedBytes[]> {
  return Promise.all(
    files.map(async ({ file }) => ({ name: file.name, bytes: await readBytes(file, MAX_TABLE_BYTES) })),
  );
}

function movedFirst(files: NamedBytes[], first: NamedBytes | undefined): NamedBytes[] {
  return first ? [first, ...files.filter((file) => file !== first)] : files;
}

async function openProgram(file: File): Promise<void> {
  const isImage = kindOf(file.name) === "image";
  const text = await readFile(file, decodeSource);
  const words = isImage ? within({ file: file.name }, () => parseImage(text)) : undefined;
  programs.add(programAfter(bench.program, stem(file.name), isImage ? "" : text, words));
}

export async function openFieldTable(file: File): Promise<void> {
  const fields = writtenFields(await readFile(file, (bytes) => parseFieldTable(decodeSource(bytes))));
  // A table that the student has made is work too, so the new one goes with a copy of the program.
  if (bench.program.fields) programs.add({ ...bench.program, fields });
  else programs.update({ fields });
  view.set({ panel: "fields" });
}

function openTask(files: NamedBytes[]): void {
  const taskFile = files.find(isTaskFile) ?? files.find(({ name }) => kindOf(name) === "json");
  bench.chooseTask(choiceOfFiles(taskFile ? "task" : "dumps", movedFirst(files, taskFile)));
  if (view.panel !== "classroom" || bench.task.problem) view.set({ panel: "check" });
}

export async function pickTaskFiles(): Promise<void> {
  const files = given(await pickFiles(true));
  if (files.length > 0) await notices.guard(async () => openTask(await readAll(files)));
}

export async function openRoster(files: readonly GivenFile[]): Promise<void> {
  const read = await readAll(files);
  const roster = read.find(isRoster) ?? read.find(({ name }) => kindOf(name) !== "json");
  classroom.set({ rosterFiles: movedFirst(read, roster) });
  view.set({ panel: "classroom" });
}

export async function openClass(files: readonly GivenFile[]): Promise<void> {
  classroom.set({ submissions: await submissionsIn(files) });
  view.set({ panel: "classroom", isPanelTall: true, isHardware: false });
}

/** Opens a student's file with the task that it was graded against, at its simplest failure. */
export function openSubmission(index: number): void {
  if (!classroom.graded) return;
  const { file, student, task, read } = classroom.graded.jobs[index];
  const [failure] = classroom.graded.report.results[index].counterexamples;
  const source = within({ file }, () => decodeSource(read()));
  const taskFile = classroom.rosterFiles.find(({ name }) => name === task.name);
  const isPlain = isBuiltIn(task.goal) && task.goal.id === task.name;
  const choice = taskFile
    ? choiceOfFiles("task", movedFirst(classroom.rosterFiles.slice(1), taskFile))
    : classroom.choice;
  programs.add({
    name: student || file.split("/").slice(-2).join("/"),
    source,
    task: isPlain ? { id: task.name } : choice,
    fields: task.fields && writtenFields(task.fields),
    ...caseSettings(task, failure && [failure.Ax, failure.Bx]),
  });
  view.set({ isPanelTall: false });
}

async function openSettings(files: readonly GivenFile[]): Promise<void> {
  const read = await readAll(files);
  const isLoneJson = read.length === 1 && kindOf(read[0].name) === "json";
  if (read.some(isRoster)) await openRoster(files);
  else if (isLoneJson && !isTaskFile(read[0])) await openFieldTable(files[0].file);
  else openTask(read);
}

/** Sends each file where it belongs. Several programs, a folder or a zip are a class. */
export async function openFiles(all: readonly GivenFile[]): Promise<void> {
  const files = all.length > 1 ? all.filter(({ path }) => !isLitter(path)) : all;
  const settings = files.filter(({ path }) => !path.includes("/") && ["json", "table"].includes(kindOf(path)));
  const work = files.filter((file) => !settings.includes(file));
  const isClass = work.length > 1 || work.some(({ path }) => isZipName(path) || path.includes("/"));
  const goesToClass = work.length > 0 && (isClass || view.panel === "classroom");
  if (work.length > 0 && !goesToClass) await openProgram(work[0].file);
  if (settings.length > 0) await openSettings(settings);
  if (goesToClass) await openClass(work);
}

export async function pickAndOpen(): Promise<void> {
  const files = given(await pickFiles(true));
  await notices.guard(() => openFiles(files));
}
