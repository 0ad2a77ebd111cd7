import type { Language } from "../../text/language.ts";
import { download } from "../files.ts";
import type { PageState } from "../page.ts";
import { linkFragment, programInFragment } from "../state/share-link.ts";
import type { TabState } from "../state/tab.ts";

export function saveFile({ programs, workspace, grader }: PageState): void {
  download(programs.current.name + grader.sourceEndings[0], workspace.text);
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
    programs.add(programInFragment(location.hash, programs.codec));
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
