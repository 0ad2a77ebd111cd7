import { excerpt } from "../text/characters.ts";
import { oversized } from "../text/limits.ts";
import type { NamedBytes, OpenBeside } from "../text/named-bytes.ts";
import { inputError } from "./messages/index.ts";

// A picked or dropped file comes with no folder around it, and no word of what it is for.

function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

export function isSameFileName(a: string, b: string): boolean {
  const key = (name: string): string => baseName(name).normalize().toLowerCase();
  return key(a) === key(b);
}

/** A page has no folder to look in, so a file that another names must be given along with it. */
export function openAmong(files: readonly NamedBytes[]): OpenBeside {
  return (path, _beside, limit) => {
    const file = files.find(({ name }) => isSameFileName(name, path));
    if (!file) throw inputError("missing-file", (m) => m.files.giveAlong(excerpt(path, 120)));
    if (file.bytes.length > limit) throw oversized(file.bytes, limit, file.name);
    return file;
  };
}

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
