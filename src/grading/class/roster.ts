import { inputError } from "../../machines/alu1/grader/messages/index.ts";
import { findBuiltInTask, unknownTask } from "../../machines/alu1/grader/tasks/built-in.ts";
import { type Task, taskOf } from "../../machines/alu1/grader/tasks/task.ts";
import { fold } from "../../text/characters.ts";
import { decodeText, type Encoding } from "../../text/decode.ts";
import { within } from "../../text/input-error.ts";
import type { NamedBytes } from "../../text/named-bytes.ts";
import { readLiteral } from "../../text/numbers.ts";
import { readTable } from "../../text/table.ts";
import { checkClassSize } from "./submissions.ts";

type Column = "student" | "file" | "task" | "variant";

const NAMES: Record<Column, string[]> = {
  student: ["student", "name", "full name", "студент", "фио", "ф.и.о.", "фамилия"],
  file: ["file", "filename", "file name", "path", "folder", "файл", "имя файла", "папка"],
  task: ["task", "задание"],
  variant: ["variant", "вариант", "номер варианта", "№ варианта"],
};
const COLUMNS = new Map(
  Object.entries(NAMES).flatMap(([column, names]) => names.map((name) => [fold(name), column as Column])),
);

export interface RosterEntry {
  student: string;
  /** Empty where the file is to be found by the student's name. */
  file: string;
  task: Task;
}

export interface RosterOptions {
  /** For rows that name no task. */
  defaultTask?: Task;
  loadTaskFile: (path: string) => Task;
  encoding?: Encoding;
}

/** A cell holds a built-in task, a variant of lab 1, or the name of a task file. */
function taskInCell(cell: string, { loadTaskFile }: RosterOptions): Task {
  const literal = readLiteral(cell);
  const name = literal?.kind === "digits" ? `lab1:${literal.digits}` : cell;
  const goal = findBuiltInTask(name);
  if (goal) return taskOf(goal);
  if (/\.[a-z]+$/i.test(cell)) return loadTaskFile(cell);
  throw unknownTask(name);
}

export function parseRoster(text: string, options: RosterOptions): RosterEntry[] {
  const table = readTable<Column>(text, {
    columnNamed: (name) => COLUMNS.get(name),
    isHeader: (columns) => columns.size >= 2 && (columns.has("student") || columns.has("file")),
    required: "student, file, task | variant (студент, файл, задание | вариант)",
  });
  checkClassSize(table.rows.length);
  const tasks = new Map<string, Task>();
  const entries = table.rows.flatMap(({ line, cells }) => {
    const cellOf = (column: Column): string => cells[table.columns.get(column) ?? -1] ?? "";
    const [student, file, taskCell, variant] = (Object.keys(NAMES) as Column[]).map(cellOf);
    if (!student && !file && !taskCell && !variant) return [];
    if (!student && !file) throw inputError("bad-roster", (m) => m.roster.noStudent(line), { line });
    const named = /^lab1$/i.test(taskCell) ? variant : taskCell || variant;
    const place = {
      line,
      column: (table.columns.get(named === variant && table.columns.has("variant") ? "variant" : "task") ?? 0) + 1,
    };
    if (named && !tasks.has(named))
      tasks.set(
        named,
        within(place, () => taskInCell(named, options)),
      );
    const task = tasks.get(named) ?? options.defaultTask;
    if (!task) throw inputError("bad-roster", (m) => m.roster.noTask(line), place);
    if (variant && named !== variant && task.name !== `lab1:${Number(variant)}`) {
      throw inputError("bad-roster", (m) => m.roster.taskAndVariant(line), place);
    }
    return [{ student, file, task }];
  });
  if (entries.length === 0) throw inputError("no-rows", (m) => m.noRows, { line: table.headerLine });
  return entries;
}

export function readRoster({ name, bytes }: NamedBytes, options: RosterOptions): RosterEntry[] {
  return within({ file: name }, () => parseRoster(decodeText(bytes, { encoding: options.encoding }), options));
}
