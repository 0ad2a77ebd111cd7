import type { Advice, Hint } from "../../../../grading/hints/hint.ts";
import { isError } from "../../../../text/diagnostic.ts";
import type { Language } from "../../../../text/language.ts";
import { assemble, type FileAssembly } from "../../assembler/assemble.ts";
import { jumpKind } from "../../model/control-unit.ts";
import { gradeSource } from "../grade.ts";
import type { Task } from "../tasks/task.ts";
import { bestSizeFor } from "./best-sizes.ts";
import type { Change } from "./change.ts";
import { Describer } from "./describe.ts";
import { messages } from "./messages/index.ts";
import { rewrite } from "./rewrite.ts";

export interface ProvenProgram {
  source: string;
  assembly: FileAssembly;
  task: Task;
}

interface Saving {
  changes: Change[];
  lines: number[];
  sentence: string;
}

/** The word's work moves into the next one, so that the jumps to either lead to both. */
function merging(at: number, assembly: FileAssembly, language: Language): Saving | undefined {
  const [first, second] = [assembly.memory[at], assembly.memory[at + 1]];
  const lines = [assembly.lines[at], assembly.lines[at + 1]].filter((line) => typeof line === "number");
  const jumping = lines.length < 2 ? [] : [first, second].filter((word) => jumpKind(word) !== "never");
  if (lines.length < 2 || jumping.length > 1) return undefined;
  const added = first.ops.filter((op) => !second.ops.includes(op));
  const changes: Change[] = [
    { kind: "delete", at, isMerged: true },
    ...added.map((to): Change => ({ kind: "op", at: at + 1, to })),
  ];
  const { condition, inverted, target } = first;
  if (jumping[0] === first)
    changes.push({ kind: "jump", at: at + 1, fault: "missing", jump: { condition, inverted, target } });
  const text = new Describer(assembly, language).wordText([...added, ...second.ops], jumping[0]);
  return { changes, lines, sentence: messages[language].savings.merge(lines, text) };
}

/** A shorter program that relies on what reset leaves gets a warning, and is no better. */
function proven({ changes, lines, sentence }: Saving, { source, assembly, task }: ProvenProgram): Hint | undefined {
  const shorter = rewrite(source, assembly, changes);
  const { diagnostics } = assemble(shorter, { fields: assembly.fields });
  if (diagnostics.some(isError) || diagnostics.length > assembly.diagnostics.length) return undefined;
  const isRight = gradeSource(shorter, task, "en").verdict.verdict === "pass";
  return isRight ? { lines, steps: [sentence], source: shorter } : undefined;
}

/** The words that can be dropped or merged, each by itself, and our best to compare it with. */
export function savingsIn(program: ProvenProgram, language: Language): Advice {
  const m = messages[language].savings;
  const { assembly, task } = program;
  const hints = assembly.lines.flatMap((line, at) => {
    if (line === null) return [];
    const dropped = proven({ changes: [{ kind: "delete", at }], lines: [line], sentence: m.drop(line) }, program);
    const merged = dropped ? undefined : merging(at, assembly, language);
    return dropped ?? (merged && proven(merged, program)) ?? [];
  });
  const droppable = new Set(hints.filter(({ lines }) => lines.length === 1).map(({ lines }) => lines[0]));
  const worthSaying = hints.filter(({ lines }) => lines.length === 1 || !droppable.has(lines[1]));
  const best = bestSizeFor(task);
  const comparison = best ? m.best(...best) : m.noBest;
  const found = worthSaying.length === 0 ? [m.none] : worthSaying.length > 1 ? [m.eachProven] : [];
  return { hints: worthSaying, summary: [comparison, ...found].join(" ") };
}
