import { OPERATIONS } from "../../model/operations.ts";
import type { Report } from "../report.ts";
import { addOpBefore, opSpan, type WrittenWord } from "./written-word.ts";

function warnOfIdleUnits(written: WrittenWord, report: Report): void {
  const m = report.messages;
  const { bus, loadA, loadB, alu, shifter, store } = written.word.units;
  for (const load of [loadA, loadB]) {
    if (load && !bus)
      report.warn("undriven-bus", opSpan(written, load), m.undrivenBus(load, OPERATIONS[load].writes[0]));
  }
  if (store && !shifter) {
    const advice = m.storeWithoutShifter(store, OPERATIONS[store].writes[0]);
    report.warn("store-without-shifter", opSpan(written, store), advice, addOpBefore(written, store, "y16", report));
  }
  if (shifter && !alu) {
    const fix = addOpBefore(written, shifter, "y32", report);
    report.warn("shift-without-alu", opSpan(written, shifter), m.shiftWithoutAlu(shifter), fix);
  }
}

function warnOfRaces(written: WrittenWord, report: Report): void {
  const { ops, units } = written.word;
  const shiftedOut = units.shifter && OPERATIONS[units.shifter].writes[0];
  for (const writer of ops) {
    for (const register of OPERATIONS[writer].writes) {
      const reader = ops.find((op) => op !== writer && OPERATIONS[op].reads.includes(register));
      if (reader)
        report.warn(
          "reads-old-value",
          opSpan(written, writer),
          report.messages.readsOldValue(reader, writer, register),
        );
      if (units.shifter && writer !== units.shifter && register === shiftedOut) {
        report.warn(
          "write-overridden",
          opSpan(written, writer),
          report.messages.writeOverridden(writer, units.shifter, register),
        );
      }
    }
  }
}

/** What can be seen in one word alone. */
export function warnOfClocks(words: Iterable<WrittenWord>, report: Report): void {
  for (const written of words) {
    warnOfIdleUnits(written, report);
    warnOfRaces(written, report);
  }
}
