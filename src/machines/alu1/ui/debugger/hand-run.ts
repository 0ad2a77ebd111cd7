import { isError } from "../../../../text/diagnostic.ts";
import type { Language } from "../../../../text/language.ts";
import { assemble } from "../../assembler/assemble.ts";
import { clock } from "../../model/clock.ts";
import type { FieldTable } from "../../model/field-table.ts";
import type { Op } from "../../model/operations.ts";
import { type RegisterName, showRegister } from "../../model/registers.ts";
import { resetState } from "../../model/run.ts";
import { microinstruction } from "../../model/word.ts";
import { messages } from "../messages/index.ts";
import { Alu1History, type Moment, momentAfter } from "./history.ts";

/** Why `op` cannot join `others` in one microinstruction, in the assembler's own words. */
export function obstacle(op: Op, others: readonly Op[], fields: FieldTable, language: Language): string | undefined {
  const line = [...others, op].join(", ");
  const { diagnostics } = assemble(line, { fields, language });
  return diagnostics.find((each) => isError(each) && each.to === line.length)?.message;
}

/** A clock, or a register set by a click. */
export type HandAct = { ops: Op[] } | { register: RegisterName; value: number };

export interface Recording {
  acts: HandAct[];
  position: number;
}

function momentOf(act: HandAct, { registers: before, cycles, address }: Moment): Moment {
  if ("register" in act) {
    return { registers: { ...before, [act.register]: act.value }, address, cycles, edited: act.register };
  }
  const word = microinstruction(act.ops);
  const step = { ...clock(before, word.units), word, before, cycle: cycles + 1, address: cycles, next: cycles + 1 };
  return momentAfter(step, false);
}

/** The datapath alone, with micro-operations picked by hand for each clock. */
export class HandRun extends Alu1History {
  readonly isManual = true;
  picked: readonly Op[] = [];
  /** The latest pick, if it was refused. */
  refused: Op | undefined;

  /** All that was done by hand, the clocks ahead included. */
  get recording(): Recording {
    const acts = this.moments.slice(1).map(({ step, edited, registers }): HandAct => {
      return edited ? { register: edited, value: registers[edited] } : { ops: [...(step?.word.ops ?? [])] };
    });
    return { acts, position: this.position };
  }

  /** New operands replay the recorded clocks rather than lose them. */
  load(Ax: number, Bx: number): void {
    this.replay(this.recording, resetState(Ax, Bx));
  }

  replay({ acts, position }: Recording, start: Moment = this.moments[0]): void {
    const moments = [start];
    for (const act of acts) moments.push(momentOf(act, moments[moments.length - 1]));
    this.moments = moments;
    this.seek(position);
  }

  /** With nothing picked, Step makes again the clock that was taken back. */
  get canStep(): boolean {
    return this.picked.length > 0 ? !this.hasStopped : this.position < this.lastPosition;
  }

  /** Nothing is dropped until another clock or edit takes its place. */
  override seek(position: number): void {
    this.position = Math.max(0, Math.min(position, this.lastPosition));
    this.changed();
  }

  private get hasStopped(): boolean {
    return this.moments.slice(0, this.position + 1).some(({ step }) => step?.word.units.stop);
  }

  /** Field conflicts are refused too, so that whatever is recorded can become source. */
  toggle(op: Op, fields: FieldTable): void {
    const isPicked = this.picked.includes(op);
    this.refused = !isPicked && obstacle(op, this.picked, fields, "en") ? op : undefined;
    if (!this.refused) this.picked = isPicked ? this.picked.filter((each) => each !== op) : [...this.picked, op];
    this.changed();
  }

  step(): void {
    if (!this.canStep) return;
    const ops = [...this.picked];
    this.clearPicks();
    if (ops.length > 0) this.record(momentOf({ ops }, this.now));
    else this.seek(this.position + 1);
  }

  override reset(): void {
    this.clearPicks();
    this.seek(0);
  }

  toSource(language: Language): string {
    const lines = this.moments.slice(1, this.position + 1).flatMap(({ step, edited, registers }) => {
      if (edited) return `# ${messages[language].clock.edited(edited, showRegister(edited, registers[edited]))}`;
      return step?.word.ops.join(", ") ?? [];
    });
    return `${[...lines, ...(this.hasStopped ? [] : ["y21"])].join("\n")}\n`;
  }

  private clearPicks(): void {
    this.picked = [];
    this.refused = undefined;
  }
}
