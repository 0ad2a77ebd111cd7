import { writesTo } from "../../machines/alu1/model/operations.ts";
import type { RegisterName } from "../../machines/alu1/model/registers.ts";
import { type MachineState, type RunStatus, resetState, type Step } from "../../machines/alu1/model/run.ts";
import { Observable } from "../state/observable.ts";

/** The machine after a reset, a clock or an edit by hand. */
export interface Moment extends MachineState {
  /** The clock that led here. */
  step?: Step;
  /** Whether that clock's condition held. */
  held?: boolean;
  /** The register whose edit led here. */
  edited?: RegisterName;
}

export function momentAfter(step: Step, held: boolean): Moment {
  return { registers: step.after, address: step.next, cycles: step.cycle, step, held };
}

/** A run that can be walked both ways. Each of the three ways of working extends it with its own clock. */
export abstract class History extends Observable {
  moments: Moment[] = [resetState(0, 0)];
  position = 0;

  abstract get canStep(): boolean;
  abstract step(): void;

  get now(): Moment {
    return this.moments[this.position];
  }

  get totalCycles(): number {
    return this.moments[this.moments.length - 1].cycles;
  }

  /** How the run has ended, if it has. */
  get status(): RunStatus | undefined {
    return this.now.step?.word.units.stop ? "halted" : undefined;
  }

  /** Going back past an edit undoes it, with all that followed from it. */
  seek(position: number): void {
    const target = Math.max(0, Math.min(position, this.moments.length - 1));
    const undone = this.moments.findIndex((moment, index) => index > target && moment.edited);
    this.position = target;
    if (undone >= 0) this.cutTo(undone);
    this.changed();
  }

  back(): void {
    this.seek(this.position - 1);
  }

  reset(): void {
    this.restart(this.moments[0]);
  }

  edit(name: RegisterName, value: number): void {
    const { registers, address, cycles } = this.now;
    this.record({ registers: { ...registers, [name]: value }, address, cycles, edited: name });
  }

  /** The latest moment, up to now, that wrote a register, even with the value that it had; -1 if none did. */
  lastWrite(name: RegisterName): number {
    const writes = ({ step, edited }: Moment): boolean =>
      edited === name || (step?.word.ops ?? []).some((op) => writesTo(op, name));
    return this.moments.findLastIndex((moment, index) => index <= this.position && writes(moment));
  }

  protected restart(start: Moment): void {
    this.position = -1;
    this.record(start);
  }

  protected record(moment: Moment): void {
    this.moments = [...this.moments.slice(0, ++this.position), moment];
    this.foresee();
    this.changed();
  }

  /** Appends the moments that are certain to follow the last one. */
  protected foresee(): void {}

  private cutTo(length: number): void {
    this.moments = this.moments.slice(0, length);
    this.foresee();
  }
}
