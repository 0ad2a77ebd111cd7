import { binary, range } from "../../text/numbers.ts";
import type { Trace, Wave } from "./trace.ts";

const POSITION_NS = 10;

function changesAt(waves: readonly Wave[], position: number): string[] {
  return waves.flatMap((wave, index) => {
    const value = wave.valueAt(position);
    if (position > 0 && value === wave.valueAt(position - 1)) return [];
    return wave.bits === 1 ? `${value}s${index}` : `b${binary(value, wave.bits)} s${index}`;
  });
}

/** A value change dump (IEEE 1364). `clk` rises at the positions that are clocks. */
export function formatVcd(trace: Trace, scope: string): string {
  const waves = trace.waves();
  const lines = [
    "$timescale 1ns $end",
    `$scope module ${scope} $end`,
    "$var wire 1 c clk $end",
    ...waves.map(({ name, bits }, index) => `$var wire ${bits} s${index} ${name} $end`),
    "$upscope $end",
    "$enddefinitions $end",
    ...range(trace.length).flatMap((position) => [
      `#${POSITION_NS * position}`,
      trace.clockAt(position) ? "1c" : "0c",
      ...changesAt(waves, position),
      `#${POSITION_NS * position + POSITION_NS / 2}`,
      "0c",
    ]),
    `#${POSITION_NS * trace.length}`,
  ];
  return `${lines.join("\n")}\n`;
}
