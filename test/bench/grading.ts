import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { assemble } from "../../src/machines/alu1/assembler/assemble.ts";
import { compileSweep, resultAt } from "../../src/machines/alu1/grader/sweep/sweep.ts";
import { runMemory } from "../../src/machines/alu1/model/run.ts";
import { distinctCopy, env, example, ms, PEAK_MEMORY_HOOK, print, withBaseline } from "./support.ts";

const ALL_PAIRS = Uint16Array.from({ length: 65_536 }, (_, pair) => pair);

function times(rounds, work) {
  return Array.from({ length: rounds }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  }).sort((a, b) => a - b);
}
const best = (rounds, work) => times(rounds, work)[0];
const median = (rounds, work) => times(rounds, work)[rounds >> 1];
/** Taking turns lets a change in the machine's load fall on all alike. */
function mediansInTurn(rounds, works) {
  const rows = Array.from({ length: rounds }, () => works.map((work) => best(1, work)));
  return works.map((_, column) => rows.map((row) => row[column]).sort((a, b) => a - b)[rounds >> 1]);
}
const node = (args) => spawnSync(process.execPath, args, { env, maxBuffer: 2 ** 28 });

function benchSweeps(runBaseline) {
  const baselines = {};
  const rows = ["mul-unsigned", "div-restoring"].map((name) => {
    const { memory } = assemble(example(name));
    const baseline = runBaseline(example(name));
    const stepping = best(3, () => ALL_PAIRS.map((pair) => runMemory(memory, pair >> 8, pair & 255).cycles));
    const sweepAll = compileSweep(memory);
    const cold = best(1, () => sweepAll(ALL_PAIRS, 10_000));
    const warm = best(7, () => sweepAll(ALL_PAIRS, 10_000));
    const sweep = sweepAll(ALL_PAIRS, 10_000);
    const results = Array.from(ALL_PAIRS, (pair) => resultAt(sweep, pair).registers);
    if (results.reduce((sum, { C, D }) => sum + C * 256 + D, 0) !== baseline.checksum)
      throw new Error(`${name}: the sweep and the baseline differ`);
    baselines[name] = baseline.ms;
    return [
      name,
      String(baseline.cycles),
      ms(baseline.ms),
      ms(stepping),
      ms(cold),
      ms(warm),
      `${(baseline.ms / warm).toFixed(1)}×`,
    ];
  });
  print("One sweep of 65,536 pairs", [
    ["program", "clocks", "C baseline", "stepping", "compiled, cold", "compiled, warm", "baseline / warm"],
    ...rows,
  ]);
  return baselines["div-restoring"];
}

function gradeClass(folder, bin, count) {
  const path = join(folder, `class-${count}`);
  mkdirSync(path);
  for (let number = 0; number < count; number++)
    writeFileSync(join(path, `${number}.alu`), distinctCopy("div-restoring", number));
  let peak = 0;
  const time = median(3, () => {
    const { status, stderr } = node([
      "--require",
      join(folder, "peak.cjs"),
      bin,
      "grade",
      path,
      "--task",
      "div:unsigned",
      "--json",
    ]);
    if (status !== 0) throw new Error(`grading failed: ${stderr}`);
    peak = Math.max(peak, Number.parseInt(stderr, 10) / 1024);
  });
  return { time, memory: `${peak.toFixed(0)} MB` };
}

function benchCommands(folder, bin, baseline) {
  writeFileSync(join(folder, "peak.cjs"), PEAK_MEMORY_HOOK);
  writeFileSync(join(folder, "endless.alu"), example("div-restoring").replace("x4, 1, loop", "1, 0, loop"));
  const [small, large] = [200, 2000].map((count) => gradeClass(folder, bin, count));
  const endless = median(5, () => node([bin, "grade", join(folder, "endless.alu"), "--task", "div:unsigned"]));
  const division = [bin, "grade", "microprograms/div-restoring.alu", "--task", "div:unsigned"];
  const [usual, jitless] = mediansInTurn(3, [() => node(division), () => node(["--jitless", ...division])]);
  const [bare, run] = mediansInTurn(41, [
    () => node(["-e", "0"]),
    () => node([bin, "run", "microprograms/mul-unsigned.alu", "--ax", "200", "--bx", "123"]),
  ]);
  print("Whole processes", [
    ["work", "time", "peak memory", "ratio"],
    [
      "grade 200 divisions",
      ms(small.time),
      small.memory,
      `${(small.time / (200 * baseline)).toFixed(2)} of 200 baseline sweeps`,
    ],
    [
      "grade 2,000 divisions",
      ms(large.time),
      large.memory,
      `${(large.time / small.time).toFixed(1)}× the time for 200`,
    ],
    ["grade an endless loop", ms(endless), "", `${(endless / bare).toFixed(1)}× node -e 0`],
    ["grade a division, node --jitless", ms(jitless), "", `${(jitless / usual).toFixed(0)}× the usual ${ms(usual)}`],
    ["node -e 0", ms(bare), "", ""],
    ["alu1 run", ms(run), "", `${(run / bare).toFixed(2)}× node -e 0`],
  ]);
}

export function benchGrading(bin) {
  console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}`);
  return withBaseline((runBaseline, folder) => benchCommands(folder, bin, benchSweeps(runBaseline)));
}
