import { within } from "../text/input-error.ts";
import { MAX_TEXT_BYTES, tooLarge } from "../text/limits.ts";

/** Saves text as a file. The name may be a user's, so it loses what Windows forbids. */
export function download(name: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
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

/** Hands a file's bytes to a reader, whose refusal then names the file. Too large a file is never read. */
export async function readFile<T>(file: File, read: (bytes: Uint8Array) => T, limit = MAX_TEXT_BYTES): Promise<T> {
  if (file.size > limit) throw tooLarge(limit, file.name);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return within({ file: file.name }, () => read(bytes));
}
