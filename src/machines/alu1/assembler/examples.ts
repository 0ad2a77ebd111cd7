import type { Example } from "../../../text/examples.ts";
import type { Language, Localized } from "../../../text/language.ts";

export interface Alu1Example extends Example {
  /** The built-in task that it passes. */
  task: string;
}

const FILES: Localized<Record<string, string>> = {
  en: import.meta.glob("../../../../microprograms/*.alu", { query: "?raw", import: "default", eager: true }),
  ru: import.meta.glob("../../../../microprograms/ru/*.alu", { query: "?raw", import: "default", eager: true }),
};

/** An example names its task in a comment. */
function taskNamedIn(source: string): string | undefined {
  return /^# task: (\S+)$/m.exec(source)?.[1];
}

/** The worked microprograms, with comments in the given language. */
export function examples(language: Language): Alu1Example[] {
  return Object.entries(FILES[language]).map(([path, source]) => ({
    name: path.slice(path.lastIndexOf("/") + 1, -".alu".length),
    task: taskNamedIn(source) ?? "",
    title: source.slice("# ".length, source.indexOf("\n")),
    source,
  }));
}
