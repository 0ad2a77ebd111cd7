import { fold } from "../../text/characters.ts";
import type { Submission } from "../class/submissions.ts";

export function segmentsOf(path: string): string[] {
  const key = fold(path).replaceAll("ё", "e");
  return key
    .split(/[\\/]/)
    .map((name) => name.trim().replace(/\s+/g, " "))
    .filter((name) => name !== "" && name !== "." && name !== "..");
}

/** The same for paths that differ in case, alphabet and slashes. */
export function pathKey(path: string): string {
  return segmentsOf(path).join("/");
}

/** Finds the files that the `file` cells name: each by a tail of its path, or of the path of a folder that it is in. */
export function filesNamedBy(cells: readonly string[], submissions: readonly Submission[]): Map<string, Submission[]> {
  const named = new Map(cells.map((cell): [string, Submission[]] => [pathKey(cell), []]));
  const lengths = new Set(Array.from(named.keys(), (key) => key.split("/").length));
  for (const submission of named.size > 0 ? submissions : []) {
    const segments = segmentsOf(submission.fullPath ?? submission.file);
    // A file that was given by itself may still be named by its folder.
    const depth = Math.min(segments.length, Math.max(2, segmentsOf(submission.ownPath).length));
    const keys = new Set<string>();
    for (let end = segments.length; end > segments.length - depth; end--) {
      for (const length of lengths) if (length <= end) keys.add(segments.slice(end - length, end).join("/"));
    }
    for (const key of keys) named.get(key)?.push(submission);
  }
  return named;
}
