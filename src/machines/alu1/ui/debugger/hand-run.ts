import { isError } from "../../../../text/diagnostic.ts";
import type { Language } from "../../../../text/language.ts";
import { assemble } from "../../assembler/assemble.ts";
import { clock } from "../../model/clock.ts";
import type { FieldTable } from "../../model/field-table.ts";
import type { Op } from "../../model/operations.ts";
import { showRegister } from "../../model/registers.ts";
import { resetState } from "../../model/run.ts";
import { microinstruction } from "../../model/word.ts";
import { messages } from "../messages/index.ts";
import { Alu1History, momentAfter } from "./history.ts";

/** Why `op` cannot join `others` in one microinstruction, in the assembler's own words. */
export function obstacle(op: Op, others: readonly Op[], fields: FieldTable, language: Language): string | undefined {
  const line = [...others, op].join(", ");
  const { diagnostics } = assemble(line, { fields, language });
  return diagnostics.find((each) => isError(each) && each.to === line.length)?.message;
}

/** The datapath alone, with micro-operations picked by hand for each clock. */
export class HandRun extends Alu1History {
  readonly isManual = true;
  picked: readonly Op[] = [];
  /** The latest pick, if it was refused. */
  refused: Op | undefined;

  /** New operands replay the recorded clocks rather than lose them. */
  load(Ax: number, Bx: number): void {
    const { picked } = this;
    const recorded = this.moments.slice(1, this.position + 1);
    this.restart(resetState(Ax, Bx));
    for (const { step, edited, registers } of recorded) {
      if (step) this.clockWith(step.word.ops);
      else if (edited) this.edit(edited, registers[edited]);
    }
    this.picked = picked;
  }

  get canStep(): boolean {
    return this.picked.length > 0 && !this.hasStopped;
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
    if (this.canStep) this.clockWith(this.picked);
  }

  override reset(): void {
    this.clearPicks();
    super.reset();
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

  private clockWith(ops: readonly Op[]): void {
    const { registers: before, cycles } = this.now;
    const word = microinstruction(ops);
    this.clearPicks();
    const step = { ...clock(before, word.units), word, before, cycle: cycles + 1, address: cycles, next: cycles + 1 };
    this.record(momentAfter(step, false));
  }
}
