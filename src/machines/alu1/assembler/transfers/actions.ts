import { isRegister, type Name } from "../../model/effects.ts";
import { OPERATIONS, OPS, type Op } from "../../model/operations.ts";
import type { RegisterName, StateName } from "../../model/registers.ts";
import { lexemesOf } from "./lexemes.ts";
import { Obstacle } from "./obstacle.ts";
import { parsePhrases } from "./parse-phrases.ts";
import { aluPasses, followedBy, outputPasses, type Pass } from "./passes.ts";
import type { Plan } from "./plan.ts";
import { type Planner, withCarryOut } from "./planner.ts";
import {
  type Assignment,
  type Expression,
  isKind,
  isSame,
  isWire,
  namesIn,
  registersIn,
  type ShiftExpression,
} from "./syntax.ts";

/** One transfer of a line, and the ways to do it. */
export interface Action {
  /** What it is meant to change. */
  targets: readonly StateName[];
  reads: readonly RegisterName[];
  plans: readonly Plan[];
}

/** A row of the book's table, such as `bus = Ax` or `F = Q`, is that micro-operation. */
export function opWithFormula(assignment: Assignment): Op | undefined {
  if (![...assignment.targets, ...namesIn(assignment.value)].some(isWire)) return undefined;
  return OPS.find((op) => isSame(parsePhrases(lexemesOf(OPERATIONS[op].formula)), [assignment]));
}

function writable(name: Name): StateName {
  if (name === "Ax" || name === "Bx") throw new Obstacle((m) => m.readOnly(name));
  if (name === "Z") throw new Obstacle((m) => m.zIsNotStored);
  if (!isRegister(name)) throw new Obstacle((m) => m.wire(name));
  return name;
}

function isByte(name: Name): name is "A" | "B" | "C" | "D" {
  return name === "A" || name === "B" || name === "C" || name === "D";
}

/** The right side of `DL.C := A.DR` or `C.DR := DL.A`, whose ninth bit is the one that is shifted out. */
function nineBitShift(value: Expression, direction: ShiftExpression["direction"]): Expression {
  if (isKind(value, "shift") && value.direction === direction && !isKind(value.operand, "shift")) return value;
  if (!isKind(value, "join") || value.parts.length !== 2) throw new Obstacle((m) => m.dottedForm);
  const [operand, enters] = direction === "left" ? value.parts : [value.parts[1], value.parts[0]];
  // That would be y20, which catches no bit.
  if (namesIn(enters).includes("Z")) throw new Obstacle((m) => m.enteringBit);
  return { kind: "shift", direction, operand, enters };
}

/** The carry is that of one clock, so the operands must be plain. */
function carryPasses(value: Expression): Pass[] {
  const isPlain = ({ needs }: Pass): boolean => needs.every((need) => typeof need.value !== "object");
  const passes = typeof value === "number" && value > 1 ? [] : withCarryOut(aluPasses(value)).filter(isPlain);
  if (passes.length === 0) throw new Obstacle((m) => m.carryOut);
  return passes;
}

function plansForPair([high, low]: readonly Name[], value: Expression, planner: Planner): Plan[] {
  if (high === "P8" && low === "Q") return planner.perform(carryPasses(value));
  if (high === "P8" && isByte(low)) return planner.deliver(low, followedBy(carryPasses(value), "y16"));
  if (high === "DL" && isByte(low)) return planner.deliver(low, outputPasses(nineBitShift(value, "left")));
  if (isByte(high) && low === "DR") return planner.deliver(high, outputPasses(nineBitShift(value, "right")));
  throw new Obstacle((m) => (isByte(high) && isByte(low) ? m.twoBytes : m.dottedForm));
}

export function actionOf({ targets, value }: Assignment, planner: Planner): Action {
  const wire = namesIn(value).find(isWire);
  if (wire) throw new Obstacle((m) => m.wire(wire));
  if (targets.length > 2) throw new Obstacle((m) => m.dottedForm);
  const written = (isSame(targets, ["P8", "Q"]) ? targets.slice(0, 1) : targets).map(writable);
  if (isSame(targets, [value])) throw new Obstacle((m) => m.changesNothing);
  const plans = targets.length === 1 ? planner.plansFor(written[0], value) : plansForPair(targets, value, planner);
  return { targets: written, reads: registersIn(value), plans };
}
