import { hex } from "../../../../text/numbers.ts";
import { seededRandom } from "../../../../text/random.ts";
import { REGISTER_BITS, type StateName } from "../../model/registers.ts";
import type { RunResult } from "../../model/run.ts";

/** `count` different members of `pairs`; one seed always gives the same ones. */
export function seededSample(pairs: ArrayLike<number>, count: number, seed: number): number[] {
  const pool = Array.from(pairs).sort((a, b) => a - b);
  const random = seededRandom(seed);
  for (let index = 0; index < Math.min(count, pool.length); index++) {
    const pick = index + Math.floor(random() * (pool.length - index));
    [pool[index], pool[pick]] = [pool[pick], pool[index]];
  }
  return pool.slice(0, count);
}

/** Bytes are written in hex, which a spreadsheet neither rounds nor strips of zeros. */
export function formatDumps(runs: readonly RunResult[], columns: readonly (StateName | "cycles")[]): string {
  const header = ["Ax" as const, "Bx" as const, ...columns];
  const rows = runs.map(({ registers, cycles }) =>
    header.map((name) => {
      if (name === "cycles") return cycles;
      return REGISTER_BITS[name] === 8 ? `0x${hex(registers[name], 2)}` : registers[name];
    }),
  );
  return [header, ...rows].map((row) => `${row.join(",")}\n`).join("");
}
