import type { Language } from "../../text/language.ts";
import { download } from "../files.ts";
import { messages } from "../messages/index.ts";
import type { PageState } from "../page.ts";
import { fileStem, holdsOwnWork } from "../state/own-work.ts";
import { linkFragment, programInFragment } from "../state/share-link.ts";
import type { TabState } from "../state/tab.ts";

export function saveFile(page: PageState): void {
  const { programs, workspace, grader, savedFiles } = page;
  workspace.writeHeader?.();
  download(fileStem(page) + grader.sourceEndings[0], workspace.fileText);
  savedFiles.note(programs.id, workspace.fileText);
}

export function isUnsavedToFile(page: PageState): boolean {
  return holdsOwnWork(page) && !page.savedFiles.has(page.programs.id, page.workspace.fileText);
}

export function rename({ programs, view }: TabState): void {
  programs.rename(prompt(messages[view.language].programs.newName, programs.current.name) ?? "");
}

/** The notice that undoes a deletion does not outlive a reload. */
export function remove(page: PageState): void {
  const { programs, view } = page;
  const question = messages[view.language].programs.confirmRemove(programs.current.name);
  if (!isUnsavedToFile(page) || confirm(question)) programs.removeCurrent();
}

export function share({ programs, notices, view }: TabState): Promise<void> {
  return notices.guard(async () => {
    const link = location.href.split("#")[0] + linkFragment(programs.current, programs.codec);
    view.set({ dialog: { kind: "share", link, isCopied: false } });
    // A page served without HTTPS has no clipboard; the dialog shows the link either way.
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    if (isCopied && view.dialog?.kind === "share") view.set({ dialog: { ...view.dialog, isCopied } });
  });
}

export function openLink({ programs, notices }: TabState): void {
  if (!location.hash.startsWith(programs.codec.linkPrefix)) return;
  notices.guard(() => {
    const program = programInFragment(location.hash, programs.codec);
    programs.add(program);
    programs.tellOfNamesake(program.name);
    // Otherwise a reload would leave the student's edits for the link's program.
    history.replaceState(null, "", location.pathname + location.search);
  });
}

/** The comments of an example that has not been changed follow the language. */
export function switchLanguage({ view, programs, starters }: TabState, language: Language): void {
  const open = starters.examples(view.language).find(({ source }) => source === programs.current.source);
  const translated = starters.examples(language).find(({ name }) => name === open?.name);
  view.set({ language });
  if (translated) programs.reword(translated.source);
}
