import { hasRosterHeader } from "../../grading/class/roster.ts";
import { isLitter, isZipName } from "../../grading/class/submissions.ts";
import { MAX_TABLE_BYTES } from "../../text/limits.ts";
import type { NamedBytes } from "../../text/named-bytes.ts";
import { submissionsIn } from "../check/class-files.ts";
import type { GivenFile } from "../files.ts";
import { given, pickFiles, readBytes } from "../files.ts";
import { isJsonName, isTableName, movedFirst } from "../given-files.ts";
import type { Page } from "../page.ts";

function readAll(files: readonly GivenFile[]): Promise<NamedBytes[]> {
  return Promise.all(
    files.map(async ({ file }) => ({ name: file.name, bytes: await readBytes(file, MAX_TABLE_BYTES) })),
  );
}

function findRoster({ machine }: Page, files: NamedBytes[]): NamedBytes | undefined {
  return files.find((file) => isTableName(file.name) && !machine.files.isOwnTable(file) && hasRosterHeader(file.bytes));
}

function setRoster(page: Page, files: NamedBytes[], roster: NamedBytes | undefined): void {
  page.classroom.set({ rosterFiles: movedFirst(files, roster) });
  page.view.set({ panel: "classroom" });
}

export async function openRoster(page: Page, files: readonly GivenFile[]): Promise<void> {
  const read = await readAll(files);
  setRoster(page, read, findRoster(page, read) ?? read.find(({ name }) => !isJsonName(name)));
}

export async function openClass({ classroom, view }: Page, files: readonly GivenFile[]): Promise<void> {
  classroom.set({ submissions: await submissionsIn(files) });
  view.set({ panel: "classroom", isPanelTall: true });
}

async function openSettings(page: Page, files: readonly GivenFile[]): Promise<void> {
  const read = await readAll(files);
  const roster = findRoster(page, read);
  if (roster) setRoster(page, read, roster);
  else page.machine.files.openSettings(read);
}

/** Sends each file where it belongs. Several programs, a folder or a zip are a class. */
export async function openFiles(page: Page, all: readonly GivenFile[]): Promise<void> {
  const files = all.length > 1 ? all.filter(({ path }) => !isLitter(path)) : all;
  const settings = files.filter(({ path }) => !path.includes("/") && (isJsonName(path) || isTableName(path)));
  const work = files.filter((file) => !settings.includes(file));
  const isClass = work.length > 1 || work.some(({ path }) => isZipName(path) || path.includes("/"));
  const goesToClass = work.length > 0 && (isClass || page.view.panel === "classroom");
  if (work.length > 0 && !goesToClass) await page.machine.files.openProgram(work[0].file);
  if (settings.length > 0) await openSettings(page, settings);
  if (goesToClass) await openClass(page, work);
}

/** Shows the browser's file dialog, and hands what is picked to `open`. */
export async function pickFor(page: Page, open: (page: Page, files: GivenFile[]) => Promise<void>): Promise<void> {
  const files = given(await pickFiles(true));
  if (files.length > 0) await page.notices.guard(() => open(page, files));
}

export function pickAndOpen(page: Page): Promise<void> {
  return pickFor(page, openFiles);
}

export function pickTaskFiles(page: Page): Promise<void> {
  return pickFor(page, async ({ machine }, files) => machine.files.openTask(await readAll(files)));
}
