import {
  type Candidate,
  type Neighbourhood,
  type Round,
  searchRepairs,
} from "../../../../grading/hints/repair-search.ts";
import { isError } from "../../../../text/diagnostic.ts";
import { assemble, type FileAssembly } from "../../assembler/assemble.ts";
import { isJumpTarget } from "../../model/control-unit.ts";
import type { ControlMemory } from "../../model/word.ts";
import { gradeSource } from "../grade.ts";
import { idleOpCount } from "../likeness/outline.ts";
import type { Task } from "../tasks/task.ts";
import { type Judged, RIGHT } from "../verdict/judge.ts";
import { type Change, familyOf, linesOf, onlyAdds } from "./change.ts";
import { NearbyChanges } from "./nearby-changes.ts";
import { PackedProgram } from "./packed-program.ts";
import { PackedRunner } from "./packed-run.ts";
import { type Patch, patchesOf } from "./patches.ts";
import { rewrite } from "./rewrite.ts";
import { Trial } from "./trial.ts";

/** A step is about one clock of a trial. */
const MOST_SEARCH_STEPS = 250_000_000;
const STEPS = { edit: 50, wordAssembled: 2000, proof: 2_000_000 };
/** An edit that undoes a fault from elsewhere leaves the faulty step in place, as a warning or as work for nothing. */
const LEFTOVER_COSTS = { warning: 0.3, idleOp: 0.15 };
const JUMP_COSTS = { sense: 0.85, condition: 1.05, target: 1.1, extra: 1.3, missing: 1.6 };
const LEAST_PAIR_COST = 2;
/** Among a great many unlikely edits, one will fit a short table of dumps by chance. */
const FEW_CASES = 100;

export interface WrongProgram {
  source: string;
  assembly: FileAssembly;
  task: Task;
  judged: Judged;
}

export interface Repair extends Candidate {
  changes: Change[];
  source: string;
  memory: ControlMemory;
}

interface Edit {
  change: Change;
  cost: number;
  patches: Patch[];
}

/** A label that nothing jumps to has probably lost its jump, and a line without one was probably never a target. */
function targetCost(target: number | undefined, { labels, memory }: FileAssembly): number {
  if (target === undefined) return 0;
  if (!Object.values(labels).includes(target)) return 0.1;
  return isJumpTarget(memory, target) ? 0 : -0.15;
}

function costOf(change: Change, assembly: FileAssembly): number {
  switch (change.kind) {
    case "op":
      if (!change.from || !change.to) return change.from ? 1.15 : 1.25;
      if (familyOf(change.from) !== familyOf(change.to)) return 1.3;
      // Inverting an input is seldom what was meant, and often makes up for a jump that goes the wrong way.
      return change.to === "y5" || change.to === "y7" ? 1.25 : 1;
    case "jump":
      return JUMP_COSTS[change.fault] + (change.fault === "extra" ? 0 : targetCost(change.jump.target, assembly));
    case "delete":
      return 1.1;
    case "swap":
      return 1.2;
    case "insert":
      return 1.5 + 0.02 * change.ops.length + (change.jump ? 0.5 : 0);
  }
}

class NearbyPrograms implements Neighbourhood<Edit, Repair> {
  private readonly program: PackedProgram;
  private readonly original: Int32Array;
  /** The bits of each cell that the applied edits have set. */
  private readonly patched: Int32Array;
  private readonly runner: PackedRunner;
  private readonly trial: Trial;
  private otherSteps = 0;

  constructor(private readonly wrong: WrongProgram) {
    const { assembly, task, judged } = wrong;
    this.program = new PackedProgram(assembly.memory);
    this.original = this.program.cells.slice();
    this.patched = new Int32Array(this.original.length);
    this.runner = new PackedRunner(this.program);
    this.trial = new Trial(task, assembly.memory.length, judged);
  }

  get steps(): number {
    return this.trial.steps + this.otherSteps;
  }

  *editsOf(...groups: Iterable<Change>[]): Generator<Edit> {
    for (const group of groups) {
      for (const change of group) {
        this.otherSteps += STEPS.edit;
        yield {
          change,
          cost: costOf(change, this.wrong.assembly),
          patches: patchesOf(change, this.wrong.assembly.memory, this.program),
        };
      }
    }
  }

  apply({ patches }: Edit): boolean {
    const { patched } = this;
    const { cells } = this.program;
    for (const { cell, mask } of patches) if (patched[cell] & mask) return false;
    for (const { cell, mask, bits } of patches) {
      patched[cell] |= mask;
      cells[cell] = (cells[cell] & ~mask) | bits;
    }
    return true;
  }

  undo({ patches }: Edit): void {
    const { cells } = this.program;
    for (const { cell, mask } of patches) {
      this.patched[cell] &= ~mask;
      cells[cell] = (cells[cell] & ~mask) | (this.original[cell] & mask);
    }
  }

  passesTrial(): boolean {
    return this.trial.isPassedBy(this.runner);
  }

  repairOf(edits: Edit[]): Repair | undefined {
    const { assembly, task } = this.wrong;
    const changes = edits.map(({ change }) => change).sort((a, b) => a.at - b.at);
    const source = rewrite(this.wrong.source, assembly, changes);
    const { diagnostics, memory } = assemble(source, { fields: assembly.fields });
    this.otherSteps += STEPS.wordAssembled * assembly.memory.length;
    if (diagnostics.some(isError) || memory.length > (task.maxWords ?? memory.length)) return undefined;
    const leftovers = LEFTOVER_COSTS.warning * diagnostics.length + LEFTOVER_COSTS.idleOp * idleOpCount(memory, task);
    const cost = edits.reduce((sum, edit) => sum + edit.cost, leftovers);
    const lines = [...new Set(changes.flatMap((change) => linesOf(change, assembly)))];
    return { changes, source, memory, lines, cost, onlyAdds: changes.every(onlyAdds) };
  }

  prove({ source }: Repair): boolean {
    const { verdict, judged } = gradeSource(source, this.wrong.task, "en");
    this.otherSteps += STEPS.proof;
    const failing = judged?.outcomes.findIndex((outcome) => outcome !== RIGHT) ?? -1;
    if (failing >= 0) this.trial.add(failing);
    return verdict.verdict === "pass";
  }
}

function once<Item>(make: () => Iterable<Item>): () => Item[] {
  let made: Item[] | undefined;
  return () => {
    made ??= [...make()];
    return made;
  };
}

/** Proven repairs by one change or two, best first. `judged` is of no use afterwards. */
export function findRepairs(wrong: WrongProgram): Repair[] {
  const { assembly, task } = wrong;
  // Two changes take two words out at most.
  if (assembly.memory.length - 2 > (task.maxWords ?? assembly.memory.length)) return [];
  const near = new NearbyPrograms(wrong);
  const changes = new NearbyChanges(assembly, assembly.fields);
  const likely = once(() => near.editsOf(changes.likely()));
  const lessLikely = once(() => near.editsOf(changes.unlikeOps(), changes.commonWords()));
  const wide = (): Iterable<Edit> => near.editsOf(changes.newJumps(), changes.otherWords());
  const singles = { edits: () => [...likely(), ...lessLikely()] };
  const pairs = { edits: likely, partners: likely, outranksAdditionsOver: LEAST_PAIR_COST };
  const allRounds: Round<Edit>[] = [
    singles,
    { edits: wide },
    pairs,
    { edits: () => near.editsOf(changes.wordsWithJumps("unused")) },
    { edits: lessLikely, partners: likely },
    { edits: () => near.editsOf(changes.wordsWithJumps("used")) },
    { edits: lessLikely, partners: lessLikely },
    { edits: wide, partners: likely },
  ];
  const hasFewCases = wrong.judged.cases.operands.length < FEW_CASES;
  return searchRepairs(near, hasFewCases ? [singles, pairs] : allRounds, MOST_SEARCH_STEPS);
}
