import type { Wave } from "../../../../ui/debugger/trace.ts";
import { FLAG_NAMES, holds } from "../../model/conditions.ts";
import { bitsOf, WIRES } from "../../model/effects.ts";
import type { Op } from "../../model/operations.ts";
import { OPS } from "../../model/operations.ts";
import { REGISTER_NAMES } from "../../model/registers.ts";
import { ADDRESS_BITS } from "../../model/word.ts";
import type { Moment } from "./history.ts";

/** The signals of a run. Micro-operations that it never issues are left out. */
export function wavesOf(moments: readonly Moment[], hasDatapath: boolean): Wave[] {
  const wave = (name: string, bits: number, read: (moment: Moment) => number): Wave => ({
    name,
    bits,
    valueAt: (position) => read(moments[position]),
  });
  const address = wave("address", ADDRESS_BITS, ({ step, address }) => step?.address ?? address);
  const datapath = [
    ...REGISTER_NAMES.map((name) => wave(name, bitsOf(name), ({ registers }) => registers[name])),
    ...WIRES.map((name) => wave(name, bitsOf(name), ({ step }) => step?.[name] ?? 0)),
    ...FLAG_NAMES.map((flag) => wave(flag, 1, ({ registers }) => Number(holds(flag, registers)))),
  ];
  const issued = new Set(moments.flatMap(({ step }) => step?.word.ops ?? []));
  const opWave = (op: Op): Wave => wave(op, 1, ({ step }) => Number(step?.word.ops.includes(op) ?? 0));
  return [address, ...(hasDatapath ? datapath : []), ...OPS.filter((op) => issued.has(op)).map(opWave)];
}
