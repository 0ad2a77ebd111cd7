import type { Reading } from "../../../../text/input-error.ts";
import { tryReading } from "../../../../text/input-error.ts";
import type { Language } from "../../../../text/language.ts";
import { type NumberCode, operandText } from "../../../../text/number-codes.ts";
import { Player } from "../../../../ui/debugger/player.ts";
import type { Watch } from "../../../../ui/debugger/run.ts";
import type { Trace } from "../../../../ui/debugger/trace.ts";
import { memoizeLast, Observable } from "../../../../ui/state/observable.ts";
import type { Programs } from "../../../../ui/state/programs.ts";
import type { View } from "../../../../ui/state/view.ts";
import type { ClassTerms, Listing, Workspace } from "../../../../ui/state/workspace.ts";
import { type Assembly, assemble } from "../../assembler/assemble.ts";
import { parseOperand } from "../../grader/operands.ts";
import type { TaskCodes } from "../../grader/tasks/built-in.ts";
import type { Task } from "../../grader/tasks/task.ts";
import { type TaskChoice, taskChosen } from "../../grader/tasks/task-choice.ts";
import type { Alu1Verdict } from "../../grader/verdict/verdict.ts";
import { DEFAULT_FIELDS, type FieldTable } from "../../model/field-table.ts";
import { checkFields, type WrittenFields } from "../../model/field-table-file.ts";
import { largestValue, type RegisterName } from "../../model/registers.ts";
import { hasHeader, withHeader, withPackedLine } from "../../saved-file/header.ts";
import { packedLine } from "../../saved-file/task-lines.ts";
import { ControlRun } from "../debugger/control-run.ts";
import { HandRun } from "../debugger/hand-run.ts";
import type { Alu1History } from "../debugger/history.ts";
import { ProgramRun } from "../debugger/program-run.ts";
import { traceOf } from "../debugger/trace.ts";
import { codesAlong } from "../debugger/value-codes.ts";
import { parseCondition } from "../debugger/watch.ts";
import { caseSettings, codesInUse } from "./case-settings.ts";
import { classTerms } from "./class-terms.ts";
import { spelledOut } from "./hand-memory.ts";
import type { Alu1Program } from "./program.ts";

/** The book's three ways of working. */
export const MODES = ["program", "hand", "control"] as const;
export type Mode = (typeof MODES)[number];

const NO_LINES: readonly number[] = [];

function listingOf({ diagnostics, notes, lines }: Assembly): Listing {
  const addresses = lines.flatMap((line, address) => (line === null ? [] : [[line, `@${address}`]]));
  return { diagnostics, notes, addresses: Object.fromEntries(addresses) };
}

/** The open program, all that follows from it, and its runs. Derived values are never stored, so never stale. */
export class Alu1Workspace extends Observable implements Workspace<Task, Alu1Verdict> {
  mode: Mode = "program";
  readonly runs = { program: new ProgramRun(), hand: new HandRun(), control: new ControlRun() };
  readonly player: Player = new Player(this);

  private readonly readTask = memoizeLast((choice: TaskChoice | undefined, code: NumberCode | undefined) =>
    tryReading(() => choice && taskChosen(choice, code)),
  );
  private readonly readFields = memoizeLast((written?: WrittenFields) => written && checkFields(written));
  private readonly spell = memoizeLast(spelledOut);
  private readonly translate = memoizeLast((text: string, fields: FieldTable, language: Language, abstract: boolean) =>
    assemble(text, { fields, language, abstract }),
  );
  private readonly list = memoizeLast(listingOf);
  private readonly withFields = memoizeLast((task: Task, fields: FieldTable): Task => ({ ...task, fields }));
  private readonly terms = memoizeLast(classTerms);
  private readonly pack = memoizeLast((task?: TaskChoice, code?: NumberCode) => task && packedLine({ task, code }));
  private readonly toFile = memoizeLast((text: string, fields: FieldTable, task?: TaskChoice, packed?: string) =>
    withPackedLine(withHeader(text, task, fields), packed),
  );
  private readonly inUse = memoizeLast(codesInUse);
  private readonly followCodes = memoizeLast(codesAlong);
  private readonly tabulate = memoizeLast(traceOf);
  // An edit of a comment leaves control memory as it was, and so leaves the run where it was.
  private readonly loadRuns = memoizeLast((_opened: number, _memoryKey: string, Ax?: number, Bx?: number) => {
    const { memory } = this.assembly;
    this.player.pause();
    this.runs.program.load(Ax === undefined || Bx === undefined ? [] : memory, Ax ?? 0, Bx ?? 0);
    this.runs.control.load(memory);
    this.runs.hand.load(Ax ?? 0, Bx ?? 0);
  });

  constructor(
    readonly programs: Programs<Alu1Program>,
    private readonly view: View,
  ) {
    super();
    for (const part of [...Object.values(this.runs), this.player]) part.subscribe(() => this.changed());
    programs.subscribe(() => this.sync());
    // The language changes the listing and the trace, but never a run.
    view.subscribe(() => this.changed());
    this.sync();
  }

  get language(): Language {
    return this.view.language;
  }

  get program(): Alu1Program {
    return this.programs.current;
  }

  get task(): Reading<Task | undefined> {
    return this.readTask(this.program.task, this.dumpsCode);
  }

  /** Dumps that come alone are read in the program's code. */
  private get dumpsCode(): NumberCode | undefined {
    const { task, code } = this.program;
    return task && "kind" in task && task.kind === "dumps" ? code : undefined;
  }

  get taskToCheck(): Task | undefined {
    return this.task.value && this.withFields(this.task.value, this.fields);
  }

  get classTerms(): ClassTerms<Task, Alu1Verdict> {
    return this.terms(this.programs, this.program.task, this.task.value, this.ownFields);
  }

  get fields(): FieldTable {
    return this.task.value?.fields ?? this.ownFields ?? DEFAULT_FIELDS;
  }

  /** The user's own table, if the default one has been changed. */
  get ownFields(): FieldTable | undefined {
    return this.readFields(this.program.fields);
  }

  get text(): string {
    const { words, source } = this.program;
    return words ? this.spell(words, this.fields) : source;
  }

  get fileText(): string {
    const { task } = this.program;
    return this.toFile(this.text, this.fields, task, this.pack(task, this.dumpsCode));
  }

  get isReadOnly(): boolean {
    return this.program.words !== undefined;
  }

  get assembly(): Assembly {
    return this.translate(this.text, this.fields, this.language, this.mode === "control");
  }

  get listing(): Listing {
    return this.list(this.assembly);
  }

  get codes(): TaskCodes {
    return this.inUse(this.task.value, this.program.code);
  }

  get operands(): Record<"Ax" | "Bx", Reading<number>> {
    const { ax, bx } = this.program;
    return {
      Ax: tryReading(() => parseOperand(ax, this.codes.a)),
      Bx: tryReading(() => parseOperand(bx, this.codes.b)),
    };
  }

  get run(): Alu1History {
    return this.runs[this.mode];
  }

  /** The source line of each address in the run; clocks made by hand have none. */
  get runLines(): readonly (number | null)[] {
    return this.mode === "hand" ? NO_LINES : this.assembly.lines;
  }

  get nextLine(): number | undefined {
    const { status, now } = this.run;
    return status === "halted" ? undefined : (this.runLines[now.address] ?? undefined);
  }

  get doneLine(): number | undefined {
    const { step } = this.run.now;
    return step && (this.runLines[step.address] ?? undefined);
  }

  get trace(): Trace {
    return this.tabulate(this.run.moments, this.runLines, this.mode !== "control", this.language);
  }

  parseWatch(text: string): Watch {
    const condition = parseCondition(text, (name) => this.codeOf(name));
    return { text: condition.text, fires: () => condition.isMet(this.run.before.registers, this.run.now.registers) };
  }

  /** The code of the number that a register holds at the run's position. */
  codeOf(name: RegisterName): NumberCode {
    return this.followCodes(this.run.moments, this.codes, this.task.value)[this.run.position][name];
  }

  setMode(mode: Mode): void {
    this.player.pause();
    this.mode = mode;
    this.sync();
  }

  chooseTask(choice: TaskChoice | undefined): void {
    this.programs.update({ task: choice });
    if (this.task.value) this.programs.update(caseSettings(this.task.value));
    if (hasHeader(this.program.source)) this.writeHeader();
  }

  setFields(fields: WrittenFields | undefined): void {
    this.programs.update({ fields });
    if (hasHeader(this.program.source)) this.writeHeader();
  }

  writeHeader(): void {
    const { source, task, words } = this.program;
    const written = withHeader(source, task, this.fields);
    if (!words && written !== source) this.programs.update({ source: written });
  }

  textOf({ source, words, fields }: Alu1Program): string {
    return words ? spelledOut(words, fields ? checkFields(fields) : DEFAULT_FIELDS) : source;
  }

  /** Loads one case of the task into the debugger. */
  showCase(Ax: number, Bx: number): void {
    if (this.task.value) this.programs.update(caseSettings(this.task.value, [Ax, Bx]));
    this.setMode("program");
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
