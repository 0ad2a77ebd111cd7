import { reachable, successors } from "../../model/control-unit.ts";
import type { ControlMemory } from "../../model/word.ts";
import type { Report } from "../report.ts";
import { statementSpan } from "../statements.ts";
import type { WrittenWord } from "./written-word.ts";

function warnOfUnreachable(words: readonly WrittenWord[], reached: Set<number>, report: Report): void {
  for (let first = 0; first < words.length; first++) {
    if (reached.has(words[first].address)) continue;
    let last = first;
    while (last + 1 < words.length && !reached.has(words[last + 1].address)) last++;
    report.warn("unreachable", statementSpan(words[first]), report.messages.unreachable(last - first + 1));
    first = last;
  }
}

/** What the control-flow graph shows: dead words, ways off the end, and a missing stop. */
export function warnOfFlow(memory: ControlMemory, written: Map<number, WrittenWord>, report: Report): void {
  const m = report.messages;
  const words = [...written.values()];
  const reached = reachable(memory);
  warnOfUnreachable(words, reached, report);

  const live = words.filter(({ address }) => reached.has(address));
  for (const each of live) {
    if (!successors(each.word, each.address).some((next) => next >= memory.length)) continue;
    const end = report.textOf(each.line).length;
    const addStop = report.fix(m.fix.insert("y21"), { line: each.line, from: end, to: end }, "\ny21");
    report.warn("runs-off-end", statementSpan(each), m.runsOffEnd, ...(each === words.at(-1) ? [addStop] : []));
  }
  if (!live.some(({ word }) => word.units.stop)) {
    report.warn("no-stop", statementSpan(live.at(-1) ?? words[0]), m.noStop);
  }
}
