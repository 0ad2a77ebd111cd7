import type { Language } from "../../../../text/language.ts";
import { POINTS, type Proof } from "../../../../ui/check/protocol.ts";
import { gradeSource } from "../../grader/grade.ts";
import type { Task } from "../../grader/tasks/task.ts";
import { coverageOf } from "../../grader/verdict/coverage.ts";
import { type Judged, OUTCOMES } from "../../grader/verdict/judge.ts";

const POINT_OF_OUTCOME = OUTCOMES.map((outcome) =>
  POINTS.indexOf(outcome === "right" || outcome === "never-halts" ? outcome : "wrong"),
);

function mapOf(judged: Judged | undefined): Uint8Array {
  const map = new Uint8Array(256 * 256);
  judged?.cases.operands.forEach((pair, index) => {
    const point = POINT_OF_OUTCOME[judged.outcomes[index]] ?? POINTS.indexOf("unchecked");
    // Dumps may hold one pair twice, and then a failure must not be painted over.
    map[pair] = Math.max(map[pair], point);
  });
  return map;
}

export function prove(source: string, task: Task, language: Language): Proof {
  const { verdict, assembly, judged } = gradeSource(source, task, language);
  // A sweep that was cut short says nothing of the lines that later cases would reach.
  const coverage = judged && verdict.complete ? coverageOf(assembly, judged.sweep) : undefined;
  return { verdict, map: mapOf(judged), coverage };
}
