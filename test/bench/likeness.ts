import { grader } from "../../src/machines/alu1/grader/grader.ts";
import { groupBy } from "../../src/text/collections.ts";
import { seededRandom } from "../../src/text/random.ts";
import { DISGUISES, disguised, exchangeOperands, SOLUTIONS } from "../support/disguises.ts";
import { print } from "./support.ts";

const TRIES = 20;

const tasks = new Map(SOLUTIONS.map(({ taskId }) => [taskId, grader.builtInTasks.find(taskId)]));
const markOf = (source, taskId) => grader.grade(source, tasks.get(taskId), "en");
const isLongEnough = ({ lines }) => lines.filter(({ action }) => action).length >= grader.likeness.leastLines;
const areAlike = (a, b) => a.outline.key === b.outline.key && isLongEnough(a.outline) && isLongEnough(b.outline);

/** A try counts as a disguised copy if it passes the task on every pair, and its words are new. */
function copiesFound(changesOf, random) {
  let copies = 0;
  let found = 0;
  for (const { source, taskId } of SOLUTIONS) {
    const original = markOf(source, taskId);
    const seen = new Set([original.memoryKey]);
    for (let round = 0; round < TRIES; round++) {
      const copy = markOf(disguised(source, changesOf(), random), taskId);
      if (copy.verdict.verdict !== "pass" || seen.has(copy.memoryKey)) continue;
      seen.add(copy.memoryKey);
      copies++;
      if (areAlike(original, copy)) found++;
    }
  }
  return `${found} of ${copies}`;
}

function wronglyPaired() {
  const pairs = [...groupBy(SOLUTIONS, ({ taskId }) => taskId)].flatMap(([taskId, solutions]) => {
    const marks = solutions.map(({ source }) => markOf(source, taskId));
    return marks.flatMap((mark, index) => marks.slice(index + 1).map((other) => areAlike(mark, other)));
  });
  return `${pairs.filter(Boolean).length} of ${pairs.length}`;
}

export function benchLikeness() {
  const random = seededRandom(1);
  const all = Object.values(DISGUISES);
  const anyThree = () => Array.from({ length: 3 }, () => all[Math.floor(random() * all.length)]);
  print(`Likeness, on ${SOLUTIONS.length} solutions`, [
    ["change", "reported as alike"],
    ...Object.entries(DISGUISES).map(([name, change]) => [name, copiesFound(() => [change], random)]),
    ["any three of these", copiesFound(anyThree, random)],
    ["exchange the operands", copiesFound(() => [exchangeOperands], random)],
    ["pairs of different solutions", wronglyPaired()],
  ]);
}
