import { type Condition, type Flag, isFlag } from "../../model/conditions.ts";
import { addressAfter } from "../../model/control-unit.ts";
import { DEFAULT_MAX_CYCLES, type RunStatus } from "../../model/run.ts";
import type { ControlMemory } from "../../model/word.ts";
import { Alu1History, momentAfter } from "./history.ts";

const IDLE_WIRES = { bus: 0, R: 0, S: 0, Q: 0, F: 0 };

/** The control unit alone: its micro-operations go nowhere, and x1…x6 are set by hand. */
export class ControlRun extends Alu1History {
  private readonly flags = new Set<Flag>();
  private memory: ControlMemory = [];

  load(memory: ControlMemory): void {
    this.memory = memory;
    this.reset();
  }

  get canStep(): boolean {
    return this.memory.length > 0 && !this.status;
  }

  override get status(): RunStatus | undefined {
    if (super.status || this.memory.length === 0) return super.status;
    if (this.now.address >= this.memory.length) return "ran-off-end";
    return this.now.cycles >= DEFAULT_MAX_CYCLES ? "cycle-limit" : undefined;
  }

  holds(condition: Condition): boolean {
    return isFlag(condition) ? this.flags.has(condition) : condition === "1";
  }

  toggle(flag: Flag): void {
    if (!this.flags.delete(flag)) this.flags.add(flag);
    this.changed();
  }

  step(): void {
    if (!this.canStep) return;
    const { registers, address, cycles } = this.now;
    const word = this.memory[address];
    const held = this.holds(word.condition);
    const next = word.units.stop ? address : addressAfter(word, address, held);
    const step = { ...IDLE_WIRES, before: registers, after: registers, cycle: cycles + 1, address, word, next };
    this.record(momentAfter(step, held));
  }
}
