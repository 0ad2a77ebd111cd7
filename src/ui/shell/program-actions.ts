import { disassemble } from "../../machines/alu1/assembler/disassemble.ts";
import { programAfter, translatedExample } from "../../machines/alu1/ui/state/starters.ts";
import type { Language } from "../../text/language.ts";
import { bench, notices, programs, settings, view } from "../app.ts";
import { setLanguage } from "../element.ts";
import { download } from "../files.ts";
import { messages } from "../messages/index.ts";
import { LINK_PREFIX, linkFragment, programInFragment } from "../state/share-link.ts";

export function saveFile(): void {
  // Memory filled by hand is saved as its spelled-out text, which every command reads.
  download(`${bench.program.name}.alu`, bench.text);
}

export function memoryToSource(): Promise<void> {
  return notices.guard(() => {
    const { program, assembly, fields, language } = bench;
    const source = disassemble(program.words ?? assembly.words, fields);
    programs.add(programAfter(program, messages[language].memory.sourceName(program.name), source));
  });
}

export function share(): Promise<void> {
  return notices.guard(async () => {
    const link = location.href.split("#")[0] + linkFragment(bench.program);
    view.set({ dialog: { kind: "share", link, isCopied: false } });
    // A page served without HTTPS has no clipboard; the dialog shows the link either way.
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    if (isCopied && view.dialog?.kind === "share") view.set({ dialog: { ...view.dialog, isCopied } });
  });
}

export function openLink(): void {
  if (!location.hash.startsWith(LINK_PREFIX)) return;
  notices.guard(() => {
    programs.add(programInFragment(location.hash));
    // Otherwise a reload would leave the student's edits for the link's program.
    history.replaceState(null, "", location.pathname + location.search);
  });
}

export function switchLanguage(language: Language): void {
  const source = translatedExample(bench.program.source, bench.language, language);
  settings.set("language", language);
  setLanguage(language);
  bench.set({ language });
  if (source) programs.reword(source);
}
