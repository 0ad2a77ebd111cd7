import { fold } from "../../text/characters.ts";
import type { Encoding } from "../../text/decode.ts";
import { decodeText } from "../../text/decode.ts";
import { tryReading, within } from "../../text/input-error.ts";
import type { NamedBytes } from "../../text/named-bytes.ts";
import { readLiteral } from "../../text/numbers.ts";
import type { TableLayout } from "../../text/table.ts";
import { noRows, readTable } from "../../text/table.ts";
import type { BuiltInTasks, NamedTask } from "../grader.ts";
import { inputError } from "../messages/index.ts";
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

const LAYOUT: TableLayout<Column> = {
  columnNamed: (name) => COLUMNS.get(name),
  isHeader: (columns) => columns.size >= 2 && (columns.has("student") || columns.has("file")),
  required: "student, file, task | variant (студент, файл, задание | вариант)",
};

export interface RosterEntry<Task extends NamedTask = NamedTask> {
  student: string;
  /** Empty where the file is to be found by the student's name. */
  file: string;
  task: Task;
}

export interface RosterOptions<Task> {
  builtInTasks: BuiltInTasks<Task>;
  /** For rows that name no task. */
  defaultTask?: Task;
  loadTaskFile: (path: string) => Task;
  encoding?: Encoding;
}

/** A cell holds a built-in task, the number of a variant, or the name of a task file. */
function taskInCell<Task>(cell: string, { builtInTasks, loadTaskFile }: RosterOptions<Task>): Task {
  const lab = builtInTasks.labWithVariants;
  const literal = readLiteral(cell);
  const id = lab && literal?.kind === "digits" ? `${lab}:${literal.digits}` : cell;
  const task = builtInTasks.find(id);
  if (task) return task;
  if (/\.[a-z]+$/i.test(cell)) return loadTaskFile(cell);
  throw builtInTasks.unknown(id);
}

export function parseRoster<Task extends NamedTask>(text: string, options: RosterOptions<Task>): RosterEntry<Task>[] {
  const table = readTable(text, LAYOUT);
  checkClassSize(table.rows.length);
  const lab = options.builtInTasks.labWithVariants;
  // Rows that name one task share one object, so that its cases are built once.
  const tasks = new Map<string, Task>();
  const taskNamed = (cell: string): Task => {
    const task = tasks.get(cell) ?? taskInCell(cell, options);
    tasks.set(cell, task);
    return task;
  };

  const taskOfRow = (taskCell: string, variant: string, line: number): Task => {
    const cell = taskCell === "" || taskCell.toLowerCase() === lab ? variant : taskCell;
    const column = cell === variant && table.columns.has("variant") ? "variant" : "task";
    const place = { line, column: (table.columns.get(column) ?? 0) + 1 };
    const task = cell ? within(place, () => taskNamed(cell)) : options.defaultTask;
    if (!task) throw inputError("bad-roster", (m) => m.roster.noTask(line), place);
    if (variant && cell !== variant && task.name !== `${lab}:${Number(variant)}`) {
      throw inputError("bad-roster", (m) => m.roster.taskAndVariant(line), place);
    }
    return task;
  };

  const entries = table.rows.flatMap(({ line, cells }) => {
    const cellOf = (column: Column): string => cells[table.columns.get(column) ?? -1] ?? "";
    const [student, file, taskCell, variant] = (Object.keys(NAMES) as Column[]).map(cellOf);
    if (!student && !file && !taskCell && !variant) return [];
    if (!student && !file) throw inputError("bad-roster", (m) => m.roster.noStudent(line), { line });
    return [{ student, file, task: taskOfRow(taskCell, variant, line) }];
  });
  if (entries.length === 0) throw noRows(table);
  return entries;
}

export function readRoster<Task extends NamedTask>(
  { name, bytes }: NamedBytes,
  options: RosterOptions<Task>,
): RosterEntry<Task>[] {
  return within({ file: name }, () => parseRoster(decodeText(bytes, { encoding: options.encoding }), options));
}

/** By its header alone, so that a roster with a faulty row is still reported as a roster. */
export function hasRosterHeader(bytes: Uint8Array): boolean {
  const { problem } = tryReading(() => readTable(decodeText(bytes), LAYOUT));
  return problem?.code !== "no-header";
}

/** Changes each task once, so that the rows that shared one still do. */
export function withTasksChanged<Task extends NamedTask>(
  entries: RosterEntry<Task>[],
  change: (task: Task) => Task,
): RosterEntry<Task>[] {
  const changed = new Map<Task, Task>();
  return entries.map((entry) => {
    const task = changed.get(entry.task) ?? change(entry.task);
    changed.set(entry.task, task);
    return { ...entry, task };
  });
}
