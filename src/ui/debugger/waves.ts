import { FLAG_NAMES, holds } from "../../machines/alu1/model/conditions.ts";
import { OPS } from "../../machines/alu1/model/operations.ts";
import { REGISTER_BITS, REGISTER_NAMES } from "../../machines/alu1/model/registers.ts";
import { binary } from "../../text/numbers.ts";
import type { Moment } from "./history.ts";

export interface Wave {
  name: string;
  bits: number;
  valueAt: (moment: Moment) => number;
}

const WIRES = ["bus", "R", "S", "Q", "F"] as const;

/** The signals of a run. Micro-operations that it never issues are left out. */
export function wavesOf(moments: readonly Moment[], hasDatapath: boolean): Wave[] {
  const wave = (name: string, bits: number, valueAt: Wave["valueAt"]): Wave => ({ name, bits, valueAt });
  const issued = new Set(moments.flatMap(({ step }) => step?.word.ops ?? []));
  const datapath = [
    ...REGISTER_NAMES.map((name) => wave(name, REGISTER_BITS[name], ({ registers }) => registers[name])),
    ...WIRES.map((name) => wave(name, 8, ({ step }) => step?.[name] ?? 0)),
    ...FLAG_NAMES.map((flag) => wave(flag, 1, ({ registers }) => Number(holds(flag, registers)))),
  ];
  return [
    wave("address", 7, ({ step, address }) => step?.address ?? address),
    ...(hasDatapath ? datapath : []),
    ...OPS.filter((op) => issued.has(op)).map((op) =>
      wave(op, 1, ({ step }) => Number(step?.word.ops.includes(op) ?? 0)),
    ),
  ];
}

/** A value change dump (IEEE 1364). Each moment lasts 10 ns, and `clk` rises in those that are clocks. */
export function formatVcd(moments: readonly Moment[], hasDatapath: boolean): string {
  const waves = wavesOf(moments, hasDatapath);
  const declarations = waves.map(({ name, bits }, index) => `$var wire ${bits} s${index} ${name} $end`);
  const changes = moments.flatMap((moment, at) => [
    `#${10 * at}`,
    moment.step ? "1c" : "0c",
    ...waves.flatMap(({ bits, valueAt }, index) => {
      const value = valueAt(moment);
      if (at > 0 && value === valueAt(moments[at - 1])) return [];
      return bits === 1 ? `${value}s${index}` : `b${binary(value, bits)} s${index}`;
    }),
    `#${10 * at + 5}`,
    "0c",
  ]);
  const header = ["$timescale 1ns $end", "$scope module alu1 $end", "$var wire 1 c clk $end", ...declarations];
  return `${[...header, "$upscope $end", "$enddefinitions $end", ...changes, `#${10 * moments.length}`].join("\n")}\n`;
}
