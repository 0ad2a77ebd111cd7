import { excerpt } from "./characters.ts";
import { oversized } from "./limits.ts";
import { inputError } from "./messages/index.ts";
import type { NamedBytes, OpenBeside } from "./named-bytes.ts";

// Files that were picked together, or packed into a source, have no folders around them.

export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

export function isSameFileName(a: string, b: string): boolean {
  const key = (name: string): string => baseName(name).normalize().toLowerCase();
  return key(a) === key(b);
}

/** A file that another names must be given along with it. */
export function openAmong(files: readonly NamedBytes[]): OpenBeside {
  return (path, _beside, limit) => {
    const file = files.find(({ name }) => isSameFileName(name, path));
    if (!file) throw inputError("missing-file", (m) => m.giveAlong(excerpt(path, 120)));
    if (file.bytes.length > limit) throw oversized(file.bytes, limit, file.name);
    return file;
  };
}
