import type { Coverage } from "../../../../grading/verdict.ts";
import type { UnencodedProgram } from "../../assembler/assemble.ts";
import { addressAfter, jumpKind, successors } from "../../model/control-unit.ts";
import type { Sweep } from "../sweep/sweep.ts";

export function coverageOf({ memory, lines }: UnencodedProgram, { branches }: Sweep): Coverage {
  const isBranch = (address: number): boolean =>
    jumpKind(memory[address]) === "conditional" && !memory[address].units.stop;
  const went = (address: number, jumped: boolean): boolean => branches[2 * address + Number(jumped)] === 1;
  const reached = new Set([0]);
  for (const address of reached) {
    const word = memory[address];
    const ways = [false, true].filter((jumped) => went(address, jumped));
    const next = isBranch(address)
      ? ways.map((jumped) => addressAfter(word, address, jumped !== word.inverted))
      : successors(word, address);
    for (const target of next) if (target < memory.length) reached.add(target);
  }
  const linesWhere = (test: (address: number) => boolean): number[] =>
    lines.flatMap((line, address) => (line !== null && test(address) ? [line] : []));
  return {
    unreached: linesWhere((address) => !reached.has(address)),
    neverJumps: linesWhere((address) => went(address, false) && !went(address, true)),
    alwaysJumps: linesWhere((address) => went(address, true) && !went(address, false)),
  };
}
