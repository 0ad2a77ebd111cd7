import * as w from "../../../../grading/wasm.ts";
import * as v from "../../../../grading/wasm-lanes.ts";
import { range } from "../../../../text/numbers.ts";
import { isFlag } from "../../model/conditions.ts";
import { addressAfter, successors } from "../../model/control-unit.ts";
import { REGISTER_BITS, STATE_NAMES } from "../../model/registers.ts";
import type { RunStatus } from "../../model/run.ts";
import { type ControlMemory, MEMORY_WORDS, type Microinstruction } from "../../model/word.ts";
import { type Block, basicBlocks } from "./blocks.ts";
import {
  assignmentsOf,
  CLOCKS_LEFT,
  everyLane,
  FLAG_MASKS,
  INTEGERS,
  PARAMETERS,
  read,
  topBit,
  VECTORS,
  write,
  ZERO,
} from "./lane-clock.ts";
import * as layout from "./layout.ts";

// Each lane runs a case and has its own address. A round offers every block, in order, to the lanes that stand at it,
// so lanes that parted at a jump go on together from where their ways meet.

/** The top bit of the address of a lane that has halted, or that has no case. No block is there. */
const HALTED = MEMORY_WORDS;
const LANE_NUMBERS = range(v.LANES);
/** Roughly, in the clocks that code without lanes runs in the same time. */
const COST = { offeredBlock: 0.5, word: 2 };

const ACTIVE = read("active");
const ADDRESS = read("address");
const FUEL = read("fuel");

function addCost(cost: number): w.Code {
  return write("cost", w.add(read("cost"), w.constant(cost)));
}

function markBranch(address: number, jumped: boolean, lanes: w.Code): w.Code {
  const mark = layout.BRANCHES_AT + layout.branchOffset(address, jumped);
  return w.storeByte(w.constant(0), mark, w.or(w.loadByte(w.constant(0), mark), v.isAnySet(lanes)));
}

/** Sends the active lanes on from a block's last word. */
function compileExit(word: Microinstruction, address: number): w.Code {
  const goTo = (next: w.Code): w.Code => write("address", v.choose(ACTIVE, next, ADDRESS));
  if (word.units.stop) return goTo(everyLane(HALTED + address));
  if (!isFlag(word.condition)) return goTo(everyLane(successors(word, address)[0]));
  const holds = read("holds");
  const after = (conditionHolds: boolean): w.Code => everyLane(addressAfter(word, address, conditionHolds));
  return [
    write("holds", FLAG_MASKS[word.condition]),
    markBranch(address, !word.inverted, v.and(ACTIVE, holds)),
    markBranch(address, word.inverted, v.andNot(ACTIVE, holds)),
    goTo(v.choose(holds, after(true), after(false))),
  ];
}

/** Every lane does the block's clocks, and those that were not active then get their registers back. */
function compileBlock(memory: ControlMemory, { first, last }: Block): w.Code {
  const clocks = everyLane(last - first + 1);
  const assignments = memory.slice(first, last + 1).flatMap(({ units }) => assignmentsOf(units));
  const written = STATE_NAMES.filter((name) => assignments.some(([target]) => target === name));
  return [
    write("active", v.and(v.equal(ADDRESS, everyLane(first)), v.atLeast(FUEL, clocks))),
    w.when(v.isAnySet(ACTIVE), [
      addCost((last - first + 1) * COST.word),
      write("fuel", v.subtract(FUEL, v.and(ACTIVE, clocks))),
      written.map((name) => write(`old${name}`, read(name))),
      assignments.map(([target, value]) => write(target, value)),
      written.map((name) => write(name, v.choose(ACTIVE, read(name), read(`old${name}`)))),
      compileExit(memory[last], last),
    ]),
  ];
}

/**
 * Clocks are counted in a byte: a lane takes up to 255 of those that it has left as fuel, and comes back for more.
 * One that could not move even then stands before a block that would pass the limit.
 */
function compileRuns(memory: ControlMemory): w.Code {
  const blocks = basicBlocks(memory);
  const repeatIfMovedSince = (earlierFuel: w.Code): w.Code =>
    w.branchIf(v.isAnySet(v.and(read("running"), v.differs(FUEL, earlierFuel))), 0);
  const rounds = [
    w.LOOP,
    addCost(Math.ceil(blocks.length * COST.offeredBlock)),
    write("fuelBeforeRound", FUEL),
    blocks.map((block) => compileBlock(memory, block)),
    write("running", v.less(ADDRESS, everyLane(memory.length))),
    repeatIfMovedSince(read("fuelBeforeRound")),
    w.END,
  ];
  const spent = v.subtract(read("fuelGiven"), FUEL);
  return [
    w.LOOP,
    write("fuelGiven", v.clampedToBytes(CLOCKS_LEFT.map(read))),
    write("fuel", read("fuelGiven")),
    rounds,
    CLOCKS_LEFT.map((left, quarter) => write(left, v.subtractInts(read(left), v.quarterAsInts(spent, quarter)))),
    repeatIfMovedSince(read("fuelGiven")),
    w.END,
  ];
}

function compileReset(): w.Code {
  const [low, high] = [0, v.LANES].map((offset) => v.load(read("at"), layout.OPERANDS_AT + offset));
  const everySecondByte = (from: number): w.Code =>
    v.shuffle(
      low,
      high,
      LANE_NUMBERS.map((lane) => 2 * lane + from),
    );
  const casesLeft = v.everyInt(w.subtract(read("end"), read("index")));
  const hasCase = v.less(v.vector(LANE_NUMBERS), v.clampedToBytes(Array(4).fill(casesLeft)));
  return [
    write("at", w.shiftLeft(read("index"), w.constant(1))),
    write("Bx", everySecondByte(0)),
    write("Ax", everySecondByte(1)),
    STATE_NAMES.map((name) => write(name, ZERO)),
    CLOCKS_LEFT.map((left) => write(left, v.everyInt(read("limit")))),
    write("address", v.choose(hasCase, ZERO, everyLane(HALTED))),
  ];
}

function compileRecords(): w.Code {
  const record = (column: layout.Column, value: w.Code): w.Code =>
    v.store(read("index"), layout.columnAt(column), value);
  const status = (name: RunStatus): w.Code => everyLane(layout.STATUSES.indexOf(name));
  const ending = v.choose(topBit(ADDRESS), status("halted"), status("ran-off-end"));
  return [
    STATE_NAMES.map((name) => record(name, REGISTER_BITS[name] === 1 ? v.and(read(name), everyLane(1)) : read(name))),
    record("status", v.choose(read("running"), status("cycle-limit"), ending)),
    record("address", v.andNot(ADDRESS, everyLane(HALTED))),
    write("at", w.shiftLeft(read("index"), w.constant(2))),
    CLOCKS_LEFT.map((left, quarter) => {
      const cycles = v.subtractInts(v.everyInt(read("limit")), read(left));
      return v.store(read("at"), layout.CYCLES_AT + quarter * v.LANES, cycles);
    }),
  ];
}

const RESET = compileReset();
const RECORDS = compileRecords();

/**
 * A module whose `main(index, end, limit)` runs cases `index`…`end − 1`, writes their records, and returns its
 * cost. It may overwrite the records of the next fifteen cases. Only decoded words go in, never a user's text.
 */
export function compileLanes(memory: ControlMemory): Uint8Array<ArrayBuffer> {
  const body = [
    w.LOOP,
    RESET,
    compileRuns(memory),
    RECORDS,
    write("index", w.add(read("index"), w.constant(v.LANES))),
    w.branchIf(w.less(read("index"), read("end")), 0),
    w.END,
    read("cost"),
  ];
  return w.moduleOf({ parameters: PARAMETERS.length, integers: INTEGERS.length, vectors: VECTORS.length }, body);
}
