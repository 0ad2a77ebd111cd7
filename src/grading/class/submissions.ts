import { foreignKind } from "../../text/file-kinds.ts";
import { readZip } from "../../text/zip.ts";
import { inputError } from "../messages/index.ts";

export const MAX_SUBMISSIONS = 10_000;

/** A file to grade. It is read only when its turn comes, so a class is never in memory at once. */
export interface Submission {
  file: string;
  /** The whole path, where `file` is relative; a roster may name more of it than the command did. */
  fullPath?: string;
  /** Throws an InputError if the file cannot be read. */
  read: () => Uint8Array;
}

/** What operating systems and Office leave in folders and archives. */
export function isLitter(path: string): boolean {
  return path.split("/").some((name) => /^(\.(?!\.?$)|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i.test(name));
}

export function unreadable(file: string, error: unknown): Submission {
  const read = (): never => {
    throw error;
  };
  return { file, read };
}

export function isZipName(name: string): boolean {
  return /\.zip$/i.test(name);
}

/** The files of an archive. One that is damaged or past a limit is a single bad submission. */
export function zipSubmissions(file: string, readArchive: () => Uint8Array): Submission[] {
  try {
    const bytes = readArchive();
    const kind = foreignKind(bytes);
    if (kind && kind !== "zip") return [{ file, read: () => bytes }];
    const entries = readZip(bytes).filter(({ name }) => !isLitter(name));
    if (entries.length === 0) throw inputError("empty-zip", (m) => m.emptyZip);
    return entries.map(({ name, read }) => ({ file: `${file}/${name}`, read })).sort(byName);
  } catch (error) {
    return [unreadable(file, error)];
  }
}

export function byName(a: Submission, b: Submission): number {
  return a.file < b.file ? -1 : Number(a.file > b.file);
}

export function checkClassSize(count: number): void {
  if (count > MAX_SUBMISSIONS) throw inputError("too-many-files", (m) => m.tooManySubmissions(MAX_SUBMISSIONS));
}
