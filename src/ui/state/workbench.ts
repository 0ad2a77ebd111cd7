import { type Assembly, assemble } from "../../assembler/assemble.ts";
import { type NumberCode, operandText } from "../../grader/codes.ts";
import { parseOperand } from "../../grader/operands.ts";
import type { TaskCodes } from "../../grader/tasks/built-in.ts";
import type { Task } from "../../grader/tasks/task.ts";
import { DEFAULT_FIELDS, type FieldTable } from "../../machine/field-table.ts";
import { checkFields, type WrittenFields } from "../../machine/field-table-file.ts";
import { largestValue, REGISTER_BITS, type RegisterName } from "../../machine/registers.ts";
import { type Problem, problemOf } from "../../text/input-error.ts";
import type { Language } from "../../text/language.ts";
import { ControlRun } from "../debugger/control-run.ts";
import { HandRun } from "../debugger/hand-run.ts";
import type { History } from "../debugger/history.ts";
import { Player } from "../debugger/player.ts";
import { ProgramRun } from "../debugger/program-run.ts";
import { spelledOut } from "./hand-memory.ts";
import { Observable, remembered } from "./observable.ts";
import type { Program, TaskChoice } from "./program.ts";
import type { Programs } from "./programs.ts";
import { caseSettings, codesInUse, taskChosen } from "./task-choice.ts";

/** The book's three ways of working. */
export const MODES = ["program", "hand", "control"] as const;
export type Mode = (typeof MODES)[number];

/** What a user gave, once read, or why it cannot be. */
export interface Reading<T> {
  value?: T;
  problem?: Problem;
}

export function reading<T>(read: () => T): Reading<T> {
  try {
    return { value: read() };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}

/** The open program, all that follows from it, and its runs. Derived values are never stored, so never stale. */
export class Workbench extends Observable {
  mode: Mode = "program";
  readonly runs = { program: new ProgramRun(), hand: new HandRun(), control: new ControlRun() };
  readonly player = new Player(() => ({ run: this.run, lines: this.runLines }));

  private readonly readTask = remembered((choice: TaskChoice | undefined, code: NumberCode | undefined) =>
    reading(() => choice && taskChosen(choice, code)),
  );
  private readonly readFields = remembered((written?: WrittenFields) => written && checkFields(written));
  private readonly spell = remembered(spelledOut);
  private readonly translate = remembered((text: string, fields: FieldTable, language: Language, abstract: boolean) =>
    assemble(text, { fields, language, abstract }),
  );
  // An edit of a comment leaves control memory as it was, and so leaves the run where it was.
  private readonly loadRuns = remembered((_opened: number, _memoryKey: string, Ax?: number, Bx?: number) => {
    const { memory } = this.assembly;
    this.player.pause();
    this.runs.program.load(Ax === undefined || Bx === undefined ? [] : memory, Ax ?? 0, Bx ?? 0);
    this.runs.control.load(memory);
    this.runs.hand.load(Ax ?? 0, Bx ?? 0);
  });

  constructor(
    readonly programs: Programs,
    public language: Language,
  ) {
    super();
    for (const part of [...Object.values(this.runs), this.player]) part.subscribe(() => this.changed());
    programs.subscribe(() => this.sync());
    this.sync();
  }

  get program(): Program {
    return this.programs.current;
  }

  get task(): Reading<Task | undefined> {
    const { task, code } = this.program;
    return this.readTask(task, task && "kind" in task && task.kind === "dumps" ? code : undefined);
  }

  get fields(): FieldTable {
    return this.task.value?.fields ?? this.ownFields ?? DEFAULT_FIELDS;
  }

  /** The user's own table, if the default one has been changed. */
  get ownFields(): FieldTable | undefined {
    return this.readFields(this.program.fields);
  }

  /** What the editor shows. */
  get text(): string {
    const { words, source } = this.program;
    return words ? this.spell(words, this.fields) : source;
  }

  get assembly(): Assembly {
    return this.translate(this.text, this.fields, this.language, this.mode === "control");
  }

  get codes(): TaskCodes {
    return codesInUse(this.task.value, this.program.code);
  }

  get operands(): Record<"Ax" | "Bx", Reading<number>> {
    const { ax, bx } = this.program;
    return { Ax: reading(() => parseOperand(ax, this.codes.a)), Bx: reading(() => parseOperand(bx, this.codes.b)) };
  }

  get run(): History {
    return this.runs[this.mode];
  }

  /** The source line of each address in the run; clocks made by hand have none. */
  get runLines(): readonly (number | null)[] {
    return this.mode === "hand" ? [] : this.assembly.lines;
  }

  codeOf(name: RegisterName): NumberCode {
    const { a, b, result } = this.codes;
    return name === "Ax" ? a : name === "Bx" ? b : REGISTER_BITS[name] === 8 ? result : "unsigned";
  }

  set(settings: Partial<Pick<Workbench, "mode" | "language">>): void {
    if (settings.mode) this.player.pause();
    Object.assign(this, settings);
    this.sync();
  }

  chooseTask(choice: TaskChoice | undefined): void {
    this.programs.update({ task: choice });
    if (this.task.value) this.programs.update(caseSettings(this.task.value));
  }

  /** Loads one case of the task into the debugger. */
  showCase(Ax: number, Bx: number): void {
    if (this.task.value) this.programs.update(caseSettings(this.task.value, [Ax, Bx]));
    this.set({ mode: "program" });
    this.run.reset();
  }

  /** Before the first clock, a bit of an operand changes the operand; any other flip is an edit within the run. */
  flipBit(name: RegisterName, bit: number): void {
    const flipped = this.run.now.registers[name] ^ (1 << bit);
    // The counter never holds more than 8, so a flip that would pass it leaves that bit alone set.
    const value = flipped > largestValue(name) ? 1 << bit : flipped;
    this.player.pause();
    if (this.run.position > 0 || (name !== "Ax" && name !== "Bx")) this.run.edit(name, value);
    else this.programs.update({ [name.toLowerCase()]: operandText(value, this.codeOf(name)) });
  }

  private sync(): void {
    const { Ax, Bx } = this.operands;
    this.loadRuns(this.programs.opened, JSON.stringify(this.assembly.memory), Ax.value, Bx.value);
    this.changed();
  }
}
