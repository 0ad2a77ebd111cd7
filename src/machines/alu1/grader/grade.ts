import { errorVerdict, type Finding } from "../../../grading/verdict.ts";
import { isError } from "../../../text/diagnostic.ts";
import type { Language } from "../../../text/language.ts";
import { assembleWithHeader, type FileAssembly, type UnencodedProgram } from "../assembler/assemble.ts";
import { loopAddresses } from "../model/run.ts";
import { messages } from "./messages/index.ts";
import { compileSweep, resultAt } from "./sweep/sweep.ts";
import { casesOf } from "./tasks/cases.ts";
import { cycleLimit, isBuiltIn, type Task } from "./tasks/task.ts";
import { assumedBases } from "./verdict/assumed-bases.ts";
import { breakDown } from "./verdict/breakdown.ts";
import { findCounterexamples } from "./verdict/counterexamples.ts";
import { type Judged, judge, OUTCOMES } from "./verdict/judge.ts";
import { findSlips } from "./verdict/slips.ts";
import type { Alu1Verdict } from "./verdict/verdict.ts";

export interface Graded {
  verdict: Alu1Verdict;
  assembly: FileAssembly;
  /** Absent if it did not assemble. Good until the next program is graded. */
  judged?: Judged;
}

function brokenRules({ memory, diagnostics }: UnencodedProgram, task: Task, language: Language): Finding[] {
  const m = messages[language].findings;
  const findings: Finding[] = [];
  if (task.maxWords !== undefined && memory.length > task.maxWords) {
    findings.push({ code: "too-many-words", message: m.tooManyWords(memory.length, task.maxWords) });
  }
  if (task.warningsAsFailures && diagnostics.length > 0) findings.push({ code: "warnings", message: m.warnings });
  return findings;
}

function badEndings(
  { memory, lines }: UnencodedProgram,
  { counts, outcomes, sweep, cases }: Judged,
  language: Language,
): Finding[] {
  const m = messages[language].findings;
  const findings: Finding[] = [];
  if (counts["never-halts"] > 0) {
    const stuck = resultAt(sweep, outcomes.indexOf(OUTCOMES.indexOf("never-halts")));
    const loop = loopAddresses(memory, stuck).flatMap((address) => lines[address] ?? []);
    findings.push({ code: "never-halts", message: m.neverHalts(counts["never-halts"], stuck.cycles, loop) });
  }
  if (sweep.checked < cases.operands.length) findings.push({ code: "cut-short", message: m.cutShort(sweep.checked) });
  if (counts["ran-off-end"] > 0) findings.push({ code: "ran-off-end", message: m.ranOffEnd(counts["ran-off-end"]) });
  if (counts["too-slow"] > 0) findings.push({ code: "too-slow", message: m.tooSlow(counts["too-slow"]) });
  return findings;
}

/** Assembles a source, runs it on every case of the task, and explains what failed. The task's field table outranks the source's. */
export function gradeSource(source: string, task: Task, language: Language): Graded {
  const assembly = assembleWithHeader(source, { fields: task.fields, language });
  const { memory, diagnostics } = assembly;
  if (diagnostics.some(isError)) return { assembly, verdict: errorVerdict(diagnostics) };

  const cases = casesOf(task);
  const sweep = compileSweep(memory)(cases.operands, cycleLimit(task));
  const judged = judge(cases, sweep, task.maxCycles);
  const failed = sweep.checked - judged.counts.right;
  const rules = brokenRules(assembly, task, language);
  const breakdown = failed > 0 ? breakDown(task, judged, language) : { groups: [], findings: [] };
  const verdict: Alu1Verdict = {
    verdict: failed > 0 || rules.length > 0 ? "fail" : "pass",
    cases: cases.operands.length,
    checked: sweep.checked,
    failed,
    complete: sweep.checked === cases.operands.length,
    words: memory.length,
    maxCycles: judged.maxCycles,
    meanCycles: Math.round((10 * judged.totalCycles) / sweep.checked) / 10,
    counterexamples: failed > 0 ? findCounterexamples(task, judged, language) : [],
    findings: [
      ...rules,
      ...badEndings(assembly, judged, language),
      ...findSlips(task, judged, language),
      ...(failed > 0 ? assumedBases(task, language) : []),
      ...breakdown.findings,
    ],
    breakdown: breakdown.groups,
    diagnostics,
    ...(assembly.notes && { sourceNotes: assembly.notes }),
  };
  return { verdict, assembly, judged };
}

/** What a pass on this task does not prove. */
export function caveats({ goal }: Task, language: Language): string[] {
  const m = messages[language].caveats;
  if (isBuiltIn(goal)) return goal.lab1 ? [m.operationCode] : [];
  return goal.unchecked.length > 0 ? [m.uncheckedColumns(goal.unchecked.join(", "))] : [];
}
