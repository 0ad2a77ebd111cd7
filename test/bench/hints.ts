import { grader } from "../../src/machines/alu1/grader/grader.ts";
import { groupBy } from "../../src/text/collections.ts";
import { seededRandom } from "../../src/text/random.ts";
import { EXAMPLES, isRightByStepping, LAB1, SLIPS, withSlips } from "../support/slips.ts";
import { example, ms, print, withBaseline } from "./support.ts";

const KINDS = Object.keys(SLIPS);
const TIMED_SLIPS = 40;
const TIMED_WORDS = 17;

function attempt(program, kinds, random) {
  const slipped = withSlips(program, kinds, random);
  if (!slipped) return [];
  const task = grader.builtInTasks.find(program.task);
  // As in a class or in the page, the task's cases are there already.
  grader.grade(slipped.source, task, "en");
  const start = performance.now();
  const { hints } = grader.advise(slipped.source, task, "en");
  const time = performance.now() - start;
  const isHit = hints[0]?.lines.some((line) => slipped.faulty.includes(line)) ?? false;
  const repairs = hints.flatMap(({ source }) => source ?? []);
  return [{ kind: kinds[0], time, isHit, repairs, task: program.task }];
}

const drawn = (count, random) => Array.from({ length: count }, () => KINDS[Math.floor(random() * KINDS.length)]);

function rateRow(name, attempts) {
  const hits = attempts.filter(({ isHit }) => isHit).length;
  const repaired = attempts.filter(({ repairs }) => repairs.length > 0).length;
  return [name, attempts.length, `${hits} (${Math.round((100 * hits) / attempts.length)}%)`, repaired];
}

/** Two idle words bring the division to 17. */
function benchTimes(runBaseline, random) {
  const program = { source: `y14\ny30\n${example("div-restoring")}`, task: "div:unsigned" };
  const rows = [1, 2].map((count) => {
    const baseline = runBaseline(example("div-restoring")).ms;
    const attempts = Array.from({ length: TIMED_SLIPS }, () => attempt(program, drawn(count, random), random)).flat();
    const times = attempts.filter(({ repairs }) => repairs.length > 0).map(({ time }) => time);
    const sorted = times.sort((a, b) => a - b);
    const points = [0.5, 0.9, 1].map((share) => sorted[Math.ceil(share * sorted.length) - 1]);
    const shown = points.map((time) => `${ms(time)} (${(time / baseline).toFixed(1)})`);
    return [count, `${times.length} of ${attempts.length}`, ms(baseline), ...shown];
  });
  print(`Time to a proven repair in ${TIMED_WORDS} words (in baseline sweeps)`, [
    ["slips", "repaired", "baseline", "median", "nine in ten", "worst"],
    ...rows,
  ]);
}

/** The seed is not one that the ranking was tuned on. */
export async function benchHints() {
  const random = seededRandom(2026);
  await withBaseline((runBaseline) => benchTimes(runBaseline, random));
  const programs = [...EXAMPLES, ...LAB1];
  const singles = programs.flatMap((program) => KINDS.flatMap((kind) => attempt(program, [kind], random)));
  const doubles = programs.flatMap((program) => [1, 2].flatMap(() => attempt(program, drawn(2, random), random)));
  print(`Planted slips in ${EXAMPLES.length} examples and ${LAB1.length} solutions of lab 1`, [
    ["slip", "programs", "first hint names a faulty line", "repaired"],
    ...Array.from(
      groupBy(singles, ({ kind }) => kind),
      ([kind, attempts]) => rateRow(kind, attempts),
    ),
    rateRow("any one", singles),
    rateRow("any two", doubles),
  ]);
  const offered = new Map(
    [...singles, ...doubles].flatMap(({ repairs, task }) =>
      repairs.map((source) => [`${task}\n${source}`, { source, task }]),
    ),
  );
  const failing = [...offered.values()].filter(({ source, task }) => !isRightByStepping(source, task));
  print("Offered repairs on the stepping machine, on all cases", [
    ["different repairs", "failing"],
    [offered.size, failing.length],
  ]);
}
