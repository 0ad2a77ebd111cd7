import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/cli.ts";

export const PAGES = [
  "README.md",
  "README.ru.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const FENCED = /^```(\w*) *(.*)\n([\s\S]*?)^```$/gm;

export const readPage = (page) => readFileSync(join(root, page), "utf8");

/** Each fenced block, with the `key=value` or bare words that follow its language. */
export function blocksOf(page) {
  return Array.from(readPage(page).matchAll(FENCED), ([, language, notes, text]) => ({
    language,
    text,
    ...Object.fromEntries(notes.match(/\S+/g)?.map((note) => [...note.split("="), true]) ?? []),
  }));
}
