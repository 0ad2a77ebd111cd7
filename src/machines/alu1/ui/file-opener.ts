import { tryReading, within } from "../../../text/input-error.ts";
import { MAX_TEXT_BYTES, oversized } from "../../../text/limits.ts";
import type { NamedBytes } from "../../../text/named-bytes.ts";
import { readFile } from "../../../ui/files.ts";
import { isJsonName, movedFirst, stemOf } from "../../../ui/given-files.ts";
import type { FileOpener } from "../../../ui/machine.ts";
import { parseImage } from "../assembler/image.ts";
import { decodeSource } from "../assembler/source-file.ts";
import { readDumps } from "../grader/tasks/dumps.ts";
import { parseFieldTable, writtenFields } from "../model/field-table-file.ts";
import type { Alu1State } from "./page.ts";
import { programAfter } from "./state/starters.ts";
import { choiceOfFiles } from "./state/task-choice.ts";

function isImageName(name: string): boolean {
  return /\.(hex|bin|mem)$/i.test(name);
}

/** A field table has neither key. */
function isTaskFile({ name, bytes }: NamedBytes): boolean {
  if (!isJsonName(name)) return false;
  const text = tryReading(() => decodeSource(bytes)).value ?? "";
  return /\b(task|dumps)\S\s*:/.test(text);
}

function hasDumpsHeader(file: NamedBytes): boolean {
  return tryReading(() => readDumps(file)).problem?.code !== "no-header";
}

async function openProgram({ programs }: Alu1State, file: File): Promise<void> {
  const text = await readFile(file, decodeSource);
  const words = isImageName(file.name) ? within({ file: file.name }, () => parseImage(text)) : undefined;
  programs.add(programAfter(programs.current, stemOf(file.name), words ? "" : text, words));
}

export function openFieldTable({ programs, view }: Alu1State, { name, bytes }: NamedBytes): void {
  if (bytes.length > MAX_TEXT_BYTES) throw oversized(bytes, MAX_TEXT_BYTES, name);
  const fields = writtenFields(within({ file: name }, () => parseFieldTable(decodeSource(bytes))));
  // A table that the student has made is work too, so the new one goes with a copy of the program.
  if (programs.current.fields) programs.add({ ...programs.current, fields });
  else programs.update({ fields });
  view.set({ panel: "fields" });
}

function openTask({ workspace, view }: Alu1State, files: NamedBytes[]): void {
  const taskFile = files.find(isTaskFile) ?? files.find(({ name }) => isJsonName(name));
  workspace.chooseTask(choiceOfFiles(taskFile ? "task" : "dumps", movedFirst(files, taskFile)));
  if (view.panel !== "classroom" || workspace.task.problem) view.set({ panel: "check" });
}

function openSettings(state: Alu1State, files: NamedBytes[]): void {
  const isLoneJson = files.length === 1 && isJsonName(files[0].name);
  if (isLoneJson && !isTaskFile(files[0])) openFieldTable(state, files[0]);
  else openTask(state, files);
}

export function fileOpener(state: Alu1State): FileOpener {
  return {
    openProgram: (file) => openProgram(state, file),
    openTask: (files) => openTask(state, files),
    openSettings: (files) => openSettings(state, files),
    isOwnTable: hasDumpsHeader,
  };
}
