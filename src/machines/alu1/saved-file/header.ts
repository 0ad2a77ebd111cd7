import { fieldLines, isFieldLine } from "../assembler/field-header.ts";
import type { TaskChoice } from "../grader/tasks/task-choice.ts";
import type { FieldTable } from "../model/field-table.ts";
import { isPackedLine, isTaskLine, taskLine } from "./task-lines.ts";

// Writes the comments that carry a program's task and field table. Sources here have plain line ends.

/** Puts `wanted` in the place of the first line of its kind, or else at `fallback`, and drops the others. */
function withLines(lines: string[], isOfKind: (line: string) => boolean, wanted: string[], fallback: number): string[] {
  const first = lines.findIndex(isOfKind);
  const kept = lines.filter((line) => !isOfKind(line));
  kept.splice(first < 0 ? fallback : first, 0, ...wanted);
  return kept;
}

/** The source with a header that says just this. */
export function withHeader(source: string, task: TaskChoice | undefined, fields: FieldTable): string {
  const named = withLines(source.split("\n"), isTaskLine, task ? [taskLine(task)] : [], 0);
  return withLines(named, isFieldLine, fieldLines(fields), named.findIndex(isTaskLine) + 1).join("\n");
}

export function hasHeader(source: string): boolean {
  return source.split("\n").some((line) => isTaskLine(line) || isFieldLine(line));
}

/** The editor has no use for a task's packed files. */
export function withoutPackedLine(source: string): string {
  const lines = source.split("\n");
  return lines.filter((line) => !isPackedLine(line)).join("\n");
}

export function withPackedLine(source: string, packed: string | undefined): string {
  const bare = withoutPackedLine(source);
  if (!packed) return bare;
  // Either way, taking the line out again gives the very same text.
  return bare.endsWith("\n") ? `${bare}${packed}\n` : `${bare}\n${packed}`;
}
