import { SNIFFED_BYTES } from "../text/file-kinds.ts";
import { InputError, within } from "../text/input-error.ts";
import { MAX_TEXT_BYTES, oversized } from "../text/limits.ts";
import { inputError } from "./messages/index.ts";

/** Saves text as a file. The name may be a user's, so it loses what Windows forbids. */
export function download(name: string, content: string | Uint8Array): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name.replace(/[\\/:*?"<>|]/g, "_");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Opens the browser's file dialog. */
export function pickFiles(multiple = false): Promise<File[]> {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple });
  return new Promise((resolve) => {
    input.addEventListener("change", () => resolve([...(input.files ?? [])]));
    input.addEventListener("cancel", () => resolve([]));
    input.click();
  });
}

async function bytesOf(part: Blob, name: string): Promise<Uint8Array> {
  try {
    return new Uint8Array(await part.arrayBuffer());
  } catch {
    throw inputError("unreadable", (m) => m.files.unreadable, { file: name });
  }
}

/** Of too large a file only the start is read, which tells a document from text. */
export async function readBytes(file: File, limit: number): Promise<Uint8Array> {
  if (file.size > limit) throw oversized(await bytesOf(file.slice(0, SNIFFED_BYTES), file.name), limit, file.name);
  return bytesOf(file, file.name);
}

/** Hands a file's bytes to a reader, whose error then names the file. */
export async function readFile<T>(file: File, read: (bytes: Uint8Array) => T, limit = MAX_TEXT_BYTES): Promise<T> {
  const bytes = await readBytes(file, limit);
  return within({ file: file.name }, () => read(bytes));
}

export interface GivenFile {
  /** With the folders that it was dropped in. */
  path: string;
  file: File;
}

export function given(files: readonly File[]): GivenFile[] {
  return files.map((file) => ({ path: file.name, file }));
}

async function* filesUnder(entry: FileSystemEntry): AsyncGenerator<GivenFile> {
  if (entry.isFile) {
    const file = await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
    yield { path: entry.fullPath.slice(1), file };
    return;
  }
  // A reader gives a folder in portions, and then an empty one.
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = (): Promise<FileSystemEntry[]> => new Promise((done, fail) => reader.readEntries(done, fail));
  for (let portion = await next(); portion.length > 0; portion = await next()) {
    for (const inner of portion) yield* filesUnder(inner);
  }
}

/** The files of a drop, folders included. `checkCount` may throw to end a walk that finds too many. */
export async function droppedFiles(drop: DataTransfer, checkCount: (count: number) => void): Promise<GivenFile[]> {
  // A drop is emptied as soon as its handler yields.
  const items = Array.from(drop.items, (item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const found: GivenFile[] = [];
  for (const { entry, file } of items) {
    if (!entry?.isDirectory) found.push(...given(file ? [file] : []));
    else {
      try {
        for await (const inner of filesUnder(entry)) checkCount(found.push(inner));
      } catch (error) {
        throw error instanceof InputError
          ? error
          : inputError("unreadable", (m) => m.files.folder, { file: entry.name });
      }
    }
  }
  return found;
}
