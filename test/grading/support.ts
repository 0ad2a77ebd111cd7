import { contentOf, mark } from "../../src/grading/class/marking.ts";
import { planClass } from "../../src/grading/class/plan.ts";
import { classReport } from "../../src/grading/class/results.ts";
import { grader } from "../../src/machines/alu1/grader/grader.ts";

/** `not`, which has few cases. */
export const RIGHT = "y0, y2\ny5, y32, y16, y24\ny21\n";
export const WRONG = RIGHT.replace("y5", "y4");

const bytesOf = (content) => (typeof content === "string" ? Buffer.from(content) : content);
const named = (name, content) => (content === undefined ? undefined : { name, bytes: bytesOf(content) });

/** `files` maps paths to contents, or lists paths that each hold a right program of its own. `task` may be null. */
export function planOf({ roster, worksheet, files = [], task = "not", columns }) {
  const entries = Array.isArray(files)
    ? files.map((file) => [file, `${RIGHT}l${Buffer.from(file).toString("hex")}:`])
    : Object.entries(files);
  const submissions = entries.map(([file, content]) => ({ file, ownPath: file, read: async () => bytesOf(content) }));
  const tasks = { common: task ? grader.builtInTasks.find(task) : undefined, complete: (each) => each };
  const lists = { roster: named("r.csv", roster), worksheet: named("w.csv", worksheet) };
  return planClass(grader, tasks, { findSubmissions: async () => submissions, ...lists, columns });
}

export async function reportOf(given, language = "en") {
  const plan = await planOf(given);
  const marks = [];
  for (const job of plan.jobs)
    marks.push(mark(grader, await contentOf(job), job.task, { language, hints: given.hints }));
  return classReport(grader, plan, marks, { language, hints: given.hints });
}

/** The file of each row, or the code of the reason why it has none. */
export function filesOf({ jobs }) {
  return Promise.all(jobs.map(async (job) => (job.standing === "found" ? job.file : (await contentOf(job)).code)));
}

export const moodle = (name, number, file = "lab.alu") => `c.zip/${name}_${number}_assignsubmission_file/${file}`;
