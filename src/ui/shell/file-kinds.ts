import { decodeSource } from "../../assembler/source-file.ts";
import { readRoster } from "../../grader/class/roster.ts";
import { builtInTask } from "../../grader/tasks/built-in.ts";
import { readDumps } from "../../grader/tasks/dumps.ts";
import { taskOf } from "../../grader/tasks/task.ts";
import type { NamedBytes } from "../../grader/tasks/task-file.ts";
import { reading } from "../state/workbench.ts";

// A dropped file comes with no word of what it is for.

export function kindOf(name: string): "json" | "table" | "image" | "source" {
  if (/\.json$/i.test(name)) return "json";
  if (/\.(csv|tsv|xlsx?|ods)$/i.test(name)) return "table";
  return /\.(hex|bin|mem)$/i.test(name) ? "image" : "source";
}

/** A field table has neither key. */
export function isTaskFile({ name, bytes }: NamedBytes): boolean {
  return kindOf(name) === "json" && /\b(task|dumps)\S\s*:/.test(reading(() => decodeSource(bytes)).value ?? "");
}

/** By its header alone, so that a roster with a faulty row is still reported as a roster. */
export function isRoster(file: NamedBytes): boolean {
  const lacksHeader = (read: () => unknown): boolean => reading(read).problem?.code === "no-header";
  const loadTaskFile = () => taskOf(builtInTask("not"));
  return (
    kindOf(file.name) === "table" &&
    lacksHeader(() => readDumps(file)) &&
    !lacksHeader(() => readRoster(file, { loadTaskFile }))
  );
}
