import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { planClass } from "../../src/grading/class/plan.ts";
import { findGroups } from "../../src/grading/likeness/groups.ts";
import { gradeSource } from "../../src/machines/alu1/grader/grade.ts";
import { grader } from "../../src/machines/alu1/grader/grader.ts";
import { outlineOf } from "../../src/machines/alu1/grader/likeness/outline.ts";
import { benchLikeness } from "./likeness.ts";
import { distinctCopy, env, ms, PEAK_MEMORY_HOOK, print } from "./support.ts";

const STUDENTS = 2000;
const SYLLABLES = "ба ве ги до жу зо ка ли мо ну пе ро си ту фе ха".split(" ");
const GIVEN = "Альфа Бета Гамма Дельта Эпсилон Дзета Эта Тета".split(" ");

/** Two students bear each surname. No file has the roster's form of a name, and one in twenty has a misspelt one. */
function studentOf(number) {
  const syllables = [...(number >> 1).toString(16).padStart(3, "0")].map(
    (digit) => SYLLABLES[Number.parseInt(digit, 16)],
  );
  const surname = `К${syllables.join("")}нов`;
  const given = GIVEN[number % GIVEN.length];
  const paths = [
    `${given} ${surname}_${number}_assignsubmission_file/lab.alu`,
    `${surname} ${given[0]}.Т. - ЛР1.alu`,
    `Г-21/${surname}_${given}/src/lab.txt`,
  ];
  return { name: `${surname} ${given} Тестович`, path: number % 20 === 0 ? `${surname}ф.alu` : paths[number % 3] };
}

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

/** On one thread, each part by itself. */
async function timeParts(files, roster, taskId) {
  const submissions = Object.entries(files).map(([file, bytes]) => ({ file, ownPath: file, read: async () => bytes }));
  const task = grader.builtInTasks.find(taskId);
  const inputs = { findSubmissions: async () => submissions, roster: { name: "r.csv", bytes: strToU8(roster) } };
  const [matching, plan] = await timed(() => planClass(grader, { common: task, complete: (each) => each }, inputs));
  const jobs = plan.jobs.filter(({ standing }) => standing === "found");
  if (jobs.length !== STUDENTS * 0.95) throw new Error(`${jobs.length} students were matched`);
  const sources = jobs.map(({ file }) => grader.readSource(files[file]));
  const [grading, assemblies] = await timed(() => sources.map((source) => gradeSource(source, task, "en").assembly));
  const [likeness] = await timed(() => {
    const marks = sources.map((source, at) => ({
      memoryKey: source,
      outline: outlineOf(source, assemblies[at], task),
    }));
    return findGroups(jobs, marks, grader.likeness);
  });
  return [ms(grading), ms(matching), ms(likeness), ((matching + likeness) / grading).toFixed(2)];
}

async function timeCommand(bin, files, roster, taskId) {
  const cwd = mkdtempSync(join(tmpdir(), "alu1-bench-"));
  const inputs = { "c.zip": zipSync(files), "r.csv": roster, "peak.cjs": PEAK_MEMORY_HOOK };
  for (const [name, content] of Object.entries(inputs)) writeFileSync(join(cwd, name), content);
  const line = `grade c.zip --roster r.csv --task ${taskId} --json --html r.html --feedback-zip f.zip`;
  const args = ["--require", "./peak.cjs", bin, ...line.split(" ")];
  const [time, { status, stderr }] = await timed(() =>
    spawnSync(process.execPath, args, { cwd, env, maxBuffer: 2 ** 28 }),
  );
  rmSync(cwd, { recursive: true });
  if (status !== 1) throw new Error(`grading failed: ${stderr}`);
  return [ms(time), `${(Number.parseInt(stderr, 10) / 1024).toFixed(0)} MB`];
}

export async function benchClass(bin) {
  const students = Array.from({ length: STUDENTS }, (_, number) => studentOf(number));
  const roster = ["ФИО", ...students.map(({ name }) => name)].join("\n");
  const rows = [];
  const works = { "div-restoring": "div:unsigned", "add-sign-magnitude": "add:sign-magnitude" };
  for (const [name, taskId] of Object.entries(works)) {
    const files = Object.fromEntries(students.map(({ path }, number) => [path, strToU8(distinctCopy(name, number))]));
    rows.push([name, ...(await timeParts(files, roster, taskId)), ...(await timeCommand(bin, files, roster, taskId))]);
  }
  print("A class of 2,000 with a roster", [
    ["program", "grading", "matching", "likeness", "both / grading", "whole command", "peak memory"],
    ...rows,
  ]);
  benchLikeness();
}
