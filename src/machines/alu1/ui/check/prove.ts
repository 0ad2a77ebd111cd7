import type { Language } from "../../../../text/language.ts";
import type { Proof, Prover } from "../../../../ui/check/protocol.ts";
import { gradeSource } from "../../grader/grade.ts";
import { grader } from "../../grader/grader.ts";
import type { Task } from "../../grader/tasks/task.ts";
import { coverageOf } from "../../grader/verdict/coverage.ts";
import { type Judged, OUTCOMES } from "../../grader/verdict/judge.ts";
import type { Alu1Verdict } from "../../grader/verdict/verdict.ts";

/** What the map shows at an operand pair. */
export const POINTS = ["none", "right", "wrong", "never-halts", "unchecked"] as const;
export type Point = (typeof POINTS)[number];

export interface Alu1Proof extends Proof<Alu1Verdict> {
  /** An index into POINTS for each `Ax << 8 | Bx`. */
  map: Uint8Array;
}

const POINT_OF_OUTCOME = OUTCOMES.map((outcome) =>
  POINTS.indexOf(outcome === "right" || outcome === "never-halts" ? outcome : "wrong"),
);

const UNCHECKED = POINTS.indexOf("unchecked");

function mapOf(judged: Judged | undefined): Uint8Array {
  const map = new Uint8Array(256 * 256);
  if (!judged) return map;
  const { outcomes } = judged;
  const { operands } = judged.cases;
  for (let index = 0; index < operands.length; index++) {
    const point = index < outcomes.length ? POINT_OF_OUTCOME[outcomes[index]] : UNCHECKED;
    // Dumps may hold one pair twice, and then a failure must not be painted over.
    if (point > map[operands[index]]) map[operands[index]] = point;
  }
  return map;
}

export function prove(source: string, task: Task, language: Language): Alu1Proof {
  const { verdict, assembly, judged } = gradeSource(source, task, language);
  // A sweep that was cut short says nothing of the lines that later cases would reach.
  const coverage = judged && verdict.complete ? coverageOf(assembly, judged.sweep) : undefined;
  return { verdict, map: mapOf(judged), coverage };
}

export const prover: Prover<Task, Alu1Proof> = { grader, prove };
