import { MOST_HINTS } from "./hint.ts";

/** One small change of a program. What it changes is the machine's. */
export interface CostedEdit {
  /** About 1 for undoing the likeliest slips, and more for the less likely. */
  cost: number;
}

/** A repaired text that may be right. */
export interface Candidate {
  lines: number[];
  /** That of its edits, with what the machine adds for a text that looks worse. */
  cost: number;
  /** It only adds to the program, and so may be undoing a fault that lies elsewhere. */
  onlyAdds: boolean;
}

/** The programs near a wrong one. It holds that program with the edits that are applied at the moment. */
export interface Neighbourhood<Edit extends CostedEdit, Repair extends Candidate> {
  /** All the work so far. It is counted and not timed, so that a search ends alike on every computer. */
  readonly steps: number;
  /** False, and nothing is changed, if it touches what an applied edit has changed. */
  apply(edit: Edit): boolean;
  undo(edit: Edit): void;
  /** Runs a few telling cases, and stops at the first that fails. */
  passesTrial(): boolean;
  /** Nothing if these edits give no program. */
  repairOf(edits: Edit[]): Repair | undefined;
  /** On all cases. One that fails should join the trial. */
  prove(repair: Repair): boolean;
}

/** Each of `edits` alone, or with each of `partners`. If the two are one function, each pair is tried once. */
export interface Round<Edit> {
  edits: () => Iterable<Edit>;
  partners?: () => readonly Edit[];
  /** It is tried even after a repair is found, if that one only adds to the program and costs more than this. */
  outranksAdditionsOver?: number;
}

/** A trial that lets more through than this tells nothing. */
const MOST_SURVIVORS = 2000;
/** Ranking needs the text, which costs far more than a trial, so survivors are ranked a batch at a time. */
const BATCH_SIZE = 48;
/** A repair that costs this much more than the best is not worth a student's time. */
const COST_MARGIN = 0.35;

const costOf = (edits: CostedEdit[]): number => edits.reduce((sum, { cost }) => sum + cost, 0);

class Search<Edit extends CostedEdit, Repair extends Candidate> {
  constructor(
    private readonly near: Neighbourhood<Edit, Repair>,
    private readonly mostSteps: number,
  ) {}

  get isSpent(): boolean {
    return this.near.steps >= this.mostSteps;
  }

  survivorsOf({ edits, partners }: Round<Edit>): Edit[][] {
    const { near } = this;
    const others = partners?.();
    const survivors: Edit[][] = [];
    let place = 0;
    for (const edit of edits()) {
      if (this.isSpent || survivors.length >= MOST_SURVIVORS) break;
      place++;
      near.apply(edit);
      if (!others && near.passesTrial()) survivors.push([edit]);
      for (let at = edits === partners ? place : 0; others && at < others.length; at++) {
        if (this.passesWith(others[at])) survivors.push([edit, others[at]]);
      }
      near.undo(edit);
    }
    return survivors.sort((a, b) => costOf(a) - costOf(b));
  }

  /** The best that are proven, each on other lines. */
  provenAmong(survivors: Edit[][]): Repair[] {
    const proven: Repair[] = [];
    let waiting = survivors;
    while (waiting.length > 0 && proven.length === 0) {
      for (const { edits, repair } of this.ranked(waiting.slice(0, BATCH_SIZE))) {
        if (isWorthProving(repair, proven) && this.stillPasses(edits) && this.near.prove(repair)) proven.push(repair);
        if (this.isSpent) return proven;
      }
      waiting = waiting.slice(BATCH_SIZE).filter((edits) => this.stillPasses(edits));
    }
    return proven;
  }

  private passesWith(edit: Edit): boolean {
    if (!this.near.apply(edit)) return false;
    const passes = this.near.passesTrial();
    this.near.undo(edit);
    return passes;
  }

  private stillPasses(edits: Edit[]): boolean {
    for (const edit of edits) this.near.apply(edit);
    const passes = this.near.passesTrial();
    for (const edit of edits) this.near.undo(edit);
    return passes;
  }

  private ranked(batch: Edit[][]): { edits: Edit[]; repair: Repair }[] {
    const repairs = batch.flatMap((edits) => {
      const repair = this.near.repairOf(edits);
      return repair ? [{ edits, repair }] : [];
    });
    return repairs.sort((a, b) => a.repair.cost - b.repair.cost);
  }
}

function isWorthProving(repair: Candidate, proven: Candidate[]): boolean {
  const [best] = proven;
  if (!best) return true;
  if (proven.length >= MOST_HINTS || repair.cost > best.cost + COST_MARGIN) return false;
  if (repair.onlyAdds && !best.onlyAdds) return false;
  return proven.every(({ lines }) => lines.join() !== repair.lines.join());
}

/** The best proven repairs of the first round that has any. Rounds go from the likeliest edits to the least likely. */
export function searchRepairs<Edit extends CostedEdit, Repair extends Candidate>(
  near: Neighbourhood<Edit, Repair>,
  rounds: Round<Edit>[],
  mostSteps: number,
): Repair[] {
  // What a round has found by the time that the steps run out still deserves its proof.
  const [trying, proving] = [new Search(near, 0.9 * mostSteps), new Search(near, mostSteps)];
  let proven: Repair[] = [];
  for (const round of rounds) {
    const [best] = proven;
    const isOpen = !best || (best.onlyAdds && best.cost > (round.outranksAdditionsOver ?? best.cost));
    if (!isOpen || trying.isSpent) continue;
    const found = proving.provenAmong(trying.survivorsOf(round));
    if (!best || found[0]?.cost < best.cost) proven = found;
  }
  return proven;
}
