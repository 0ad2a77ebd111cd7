import { describeProblem } from "../../../../text/input-error.ts";
import { decode, showNumber, showValue } from "../../../../text/number-codes.ts";
import { messages } from "../../../../ui/messages/index.ts";
import { isFlag } from "../../model/conditions.ts";
import { showRegister } from "../../model/registers.ts";
import { transfers } from "../../model/transfers.ts";
import { microinstruction } from "../../model/word.ts";
import { obstacle } from "../debugger/hand-run.ts";
import type { Workbench } from "../state/workspace.ts";

export interface Sentence {
  text: string;
  tone?: "good" | "bad" | "warn" | "muted";
}

function lastMoment(bench: Workbench): string {
  const { language, mode, runLines } = bench;
  const m = messages[language].clock;
  const { step, edited, held, registers, address } = bench.run.now;
  const next = mode === "hand" || step?.word.units.stop ? "" : m.next(runLines[address] ?? undefined, address);
  if (!step) return `${edited ? m.edited(edited, showRegister(edited, registers[edited])) : m.atReset}. ${next}`;
  const { ops, units, condition } = step.word;
  const work = mode === "control" ? ops.join(", ") : transfers(units, language).join("; ");
  const test = isFlag(condition) ? `${condition} = ${Number(held)}. ` : "";
  return `${m.clock(step.cycle, runLines[step.address] ?? undefined)}: ${work || m.nothing}. ${test}${next}`;
}

function ending(bench: Workbench): Sentence | undefined {
  const m = messages[bench.language].clock;
  const { status, now } = bench.run;
  if (!status) return undefined;
  if (status !== "halted") return { text: m.endings[status](now.cycles), tone: "bad" };
  const { C, D } = now.registers;
  const code = bench.codes.result;
  const both = showNumber(decode((C << 8) | D, code, 16));
  const values = bench.mode === "control" ? "" : ` C = ${showValue(C, code)}, D = ${showValue(D, code)}, C.D = ${both}`;
  return { text: m.endings.halted(now.cycles) + values, tone: "good" };
}

function picking({ runs: { hand }, fields, language }: Workbench): Sentence {
  const m = messages[language].clock;
  const { picked, refused } = hand;
  const reason = refused && obstacle(refused, picked, fields, language);
  if (reason) return { text: m.refused(reason), tone: "bad" };
  if (picked.length === 0) return { text: m.pickOps, tone: "muted" };
  const { ops, units } = microinstruction(picked);
  return { text: m.picked(ops.join(", "), transfers(units, language).join("; ") || m.nothing) };
}

function advice(bench: Workbench): Sentence | undefined {
  const m = messages[bench.language].clock;
  const cause = bench.player.stopCause;
  if (cause) return { text: "line" in cause ? m.stoppedAt(cause.line) : m.stoppedOn(cause.watch), tone: "warn" };
  if (bench.mode === "control") return { text: m.setFlags, tone: "muted" };
  return bench.run.position === 0 ? { text: m.pressStep, tone: "muted" } : undefined;
}

/** What has just happened, then what the student should know or do. */
export function clockInWords(bench: Workbench): Sentence[] {
  const { language, mode } = bench;
  const faults = Object.entries(mode === "control" ? {} : bench.operands).flatMap(([name, { problem }]): Sentence[] =>
    problem ? [{ text: `${name}: ${describeProblem(problem, language)}`, tone: "bad" }] : [],
  );
  if (faults.length > 0) return faults;
  if (mode !== "hand" && bench.assembly.memory.length === 0) {
    return [{ text: messages[language].clock.fixErrors, tone: "bad" }];
  }
  const second = ending(bench) ?? (mode === "hand" ? picking(bench) : advice(bench));
  return [{ text: lastMoment(bench) }, ...(second ? [second] : [])];
}
