import type { Span } from "../../../../text/diagnostic-collector.ts";
import { nextCount } from "../../model/clock.ts";
import { FLAGS, holds, isFlag } from "../../model/conditions.ts";
import { addressAfter, successors } from "../../model/control-unit.ts";
import { OPERATIONS, OPS, writesTo } from "../../model/operations.ts";
import { largestValue, type RegisterName, resetRegisters, STATE_NAMES } from "../../model/registers.ts";
import type { ControlMemory, Microinstruction } from "../../model/word.ts";
import type { Report } from "../report.ts";
import { spanOf } from "../statements.ts";
import { type Needed, neededReads, nothingNeeded } from "./needed-bits.ts";
import { opSpan, type WrittenWord } from "./written-word.ts";

/**
 * A word at one value of the counter. Following the counter unrolls counted loops, which shows
 * that eight shifts push an unset register out before it can matter.
 */
interface Visit {
  address: number;
  word: Microinstruction;
  /** The registers that the word leaves as they were. */
  kept: RegisterName[];
  /** Undefined until y22 has run. */
  count?: number;
  next: Visit[];
  /** Registers that some path leaves unwritten up to this word. */
  unset: Set<RegisterName>;
  neededBefore: Needed;
  neededAfter: Needed;
}

function tested({ condition, units }: Microinstruction): readonly RegisterName[] {
  return isFlag(condition) && !units.stop ? FLAGS[condition].reads : [];
}

function keptBy({ ops }: Microinstruction): RegisterName[] {
  const written = ops.flatMap((op) => OPERATIONS[op].writes);
  return STATE_NAMES.filter((name) => !written.includes(name));
}

function unroll(memory: ControlMemory): Visit[] {
  const visits = new Map<string, Visit>();
  const keptAt = memory.map(keptBy);
  const visitAt = (address: number, count?: number): Visit => {
    const key = `${address} ${count}`;
    const visit: Visit = visits.get(key) ?? {
      address,
      word: memory[address],
      kept: keptAt[address],
      count,
      next: [],
      unset: new Set(),
      neededBefore: nothingNeeded(),
      neededAfter: nothingNeeded(),
    };
    visits.set(key, visit);
    return visit;
  };
  visitAt(0);
  for (const visit of visits.values()) {
    const { word, address } = visit;
    const CT =
      visit.count === undefined && word.units.CT !== "y22" ? undefined : nextCount(word.units.CT, visit.count ?? 0);
    const targets =
      CT !== undefined && tested(word).includes("CT")
        ? [addressAfter(word, address, holds(word.condition, { ...resetRegisters(0, 0), CT }))]
        : successors(word, address);
    visit.next = targets.filter((target) => target < memory.length).map((target) => visitAt(target, CT));
  }
  return [...visits.values()];
}

function spreadUnset(start: Visit): void {
  for (const register of STATE_NAMES) {
    const unset = new Set([start]);
    for (const visit of unset) {
      visit.unset.add(register);
      if (visit.kept.includes(register)) for (const next of visit.next) unset.add(next);
    }
  }
}

/** Results are in C and D. A program that stores to neither can only be about the other registers. */
function resultsOf(memory: ControlMemory): RegisterName[] {
  return memory.some((word) => word.units.store) ? ["C", "D"] : STATE_NAMES;
}

function updateNeeded(visit: Visit, results: RegisterName[]): boolean {
  const { word, neededAfter, neededBefore } = visit;
  if (word.units.stop || visit.next.length === 0) for (const name of results) neededAfter[name] = largestValue(name);
  for (const name of tested(word)) neededAfter[name] |= 1;
  for (const next of visit.next) for (const name of STATE_NAMES) neededAfter[name] |= next.neededBefore[name];
  const needed = nothingNeeded();
  for (const name of visit.kept) needed[name] = neededAfter[name];
  for (const { register, bits } of neededReads(word.units, neededAfter)) needed[register] |= bits;
  visit.neededBefore = needed;
  return STATE_NAMES.some((name) => needed[name] !== neededBefore[name]);
}

function spreadNeeded(visits: Visit[], results: RegisterName[]): void {
  const previous = new Map(visits.map((visit) => [visit, [] as Visit[]]));
  for (const visit of visits) for (const next of visit.next) previous.get(next)?.push(visit);
  const pending = new Set([...visits].reverse());
  for (const visit of pending) {
    pending.delete(visit);
    if (updateNeeded(visit, results)) for (const earlier of previous.get(visit) ?? []) pending.add(earlier);
  }
}

/** Warns once for each register whose value from before the run can reach a result or a jump. */
export function warnOfUnsetReads(memory: ControlMemory, written: Map<number, WrittenWord>, report: Report): void {
  const visits = unroll(memory);
  spreadUnset(visits[0]);
  spreadNeeded(visits, resultsOf(memory));
  const warned = new Set<RegisterName>();
  for (const { address, word, kept, unset, neededAfter } of visits) {
    const source = written.get(address);
    if (!source) continue;
    const warn = (register: RegisterName, reader: string, span: Span): void => {
      if (!unset.has(register) || warned.has(register)) return;
      warned.add(register);
      report.warn("read-before-write", span, report.messages.readBeforeWrite(reader, register, settersOf(register)));
    };
    for (const { op, register } of neededReads(word.units, neededAfter)) warn(register, op, opSpan(source, op));
    for (const register of tested(word)) {
      const piece = source.syntax.condition;
      if (piece && kept.includes(register)) warn(register, word.condition, spanOf(source.line, piece));
    }
  }
}

function settersOf(register: RegisterName): string[] {
  return OPS.filter((op) => {
    const { reads, unit } = OPERATIONS[op];
    return writesTo(op, register) && !reads.includes(register) && unit !== "shifter";
  });
}
