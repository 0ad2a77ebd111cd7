import type { Language } from "../../../text/language.ts";
import { binary } from "../../../text/numbers.ts";
import { messages } from "./messages/index.ts";
import { STATE_NAMES, showRegister } from "./registers.ts";
import type { Step } from "./run.ts";

export function traceHeader(language: Language): string[] {
  const m = messages[language].trace;
  return [m.clock, m.address, m.line, m.ops, m.bus, "Q", "F", ...STATE_NAMES, m.next];
}

/** Registers are shown after the clock. An idle wire is left blank, which is easier to read than its zeros. */
export function traceRow(step: Step, line: number | null): string[] {
  const { units, ops } = step.word;
  return [
    String(step.cycle),
    String(step.address),
    String(line ?? ""),
    ops.join(" "),
    units.bus ? binary(step.bus, 8) : "",
    units.alu ? binary(step.Q, 8) : "",
    units.shifter ? binary(step.F, 8) : "",
    ...STATE_NAMES.map((name) => showRegister(name, step.after[name])),
    units.stop ? "" : String(step.next),
  ];
}
