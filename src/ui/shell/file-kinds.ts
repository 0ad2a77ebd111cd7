import { readRoster } from "../../grading/class/roster.ts";
import { decodeSource } from "../../machines/alu1/assembler/source-file.ts";
import { builtInTask } from "../../machines/alu1/grader/tasks/built-in.ts";
import { readDumps } from "../../machines/alu1/grader/tasks/dumps.ts";
import { taskOf } from "../../machines/alu1/grader/tasks/task.ts";
import { tryReading } from "../../text/input-error.ts";
import type { NamedBytes } from "../../text/named-bytes.ts";

// A dropped file comes with no word of what it is for.

export function kindOf(name: string): "json" | "table" | "image" | "source" {
  if (/\.json$/i.test(name)) return "json";
  if (/\.(csv|tsv|xlsx?|ods)$/i.test(name)) return "table";
  return /\.(hex|bin|mem)$/i.test(name) ? "image" : "source";
}

/** A field table has neither key. */
export function isTaskFile({ name, bytes }: NamedBytes): boolean {
  return kindOf(name) === "json" && /\b(task|dumps)\S\s*:/.test(tryReading(() => decodeSource(bytes)).value ?? "");
}

/** By its header alone, so that a roster with a faulty row is still reported as a roster. */
export function isRoster(file: NamedBytes): boolean {
  const lacksHeader = (read: () => unknown): boolean => tryReading(read).problem?.code === "no-header";
  const loadTaskFile = () => taskOf(builtInTask("not"));
  return (
    kindOf(file.name) === "table" &&
    lacksHeader(() => readDumps(file)) &&
    !lacksHeader(() => readRoster(file, { loadTaskFile }))
  );
}
