import { baseName } from "../text/given-together.ts";
import type { NamedBytes } from "../text/named-bytes.ts";

// A picked or dropped file comes with no folder around it, and no word of what it is for.

/** The name without its folders and its ending. */
export function stemOf(path: string): string {
  return baseName(path).replace(/(?<=.)\.[^.]*$/, "");
}

export function isJsonName(name: string): boolean {
  return /\.json$/i.test(name);
}

export function isTableName(name: string): boolean {
  return /\.(csv|tsv|xlsx?|ods)$/i.test(name);
}

export function isWorkbookName(name: string): boolean {
  return /\.xlsx$/i.test(name);
}

export function movedFirst(files: readonly NamedBytes[], first: NamedBytes | undefined): readonly NamedBytes[] {
  return first ? [first, ...files.filter((file) => file !== first)] : files;
}
