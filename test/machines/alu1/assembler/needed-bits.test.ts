import { describe, expect, test } from "vitest";
import { neededReads, nothingNeeded } from "../../../../src/machines/alu1/assembler/warnings/needed-bits.ts";
import { select } from "../../../../src/machines/alu1/model/operations.ts";

const ARITHMETIC = {
  y8: ({ A, B, P0 }) => A + B + P0,
  y9: ({ A, B, P0 }) => A - B - P0,
  y10: ({ A, B, P0 }) => B - A - P0,
  y12: ({ A, B }) => A | B,
  y13: ({ A, B }) => A ^ B,
};
const INPUT_BITS = { A: 8, B: 8, P0: 1 };
/** Between them, these let a carry or a borrow from any bit run all the way up. */
const SAMPLES = [0, 255].flatMap((A) => [0, 255].flatMap((B) => [0, 1].map((P0) => ({ A, B, P0 }))));

/** By experiment: the bits of each input whose flipping can change the `mask` bits of the nine-bit result. */
function bitsThatMatter(compute, mask) {
  const found = {};
  for (const [name, width] of Object.entries(INPUT_BITS)) {
    for (let bit = 1; bit < 2 ** width; bit *= 2) {
      const changes = (inputs) => (compute(inputs) ^ compute({ ...inputs, [name]: inputs[name] ^ bit })) & mask;
      if (SAMPLES.some(changes)) found[name] = (found[name] ?? 0) | bit;
    }
  }
  return found;
}

describe.each(Object.entries(ARITHMETIC))("%s", (op, compute) => {
  const needed = (after) => {
    const reads = neededReads(select(["y4", "y6", op, "y16", "y24"]), { ...nothingNeeded(), ...after });
    return Object.fromEntries(reads.map(({ register, bits }) => [register, bits]));
  };

  test("needs just the bits that can change the wanted bits of its result", () => {
    for (let C = 0; C < 256; C++) expect(needed({ C }), `mask ${C}`).toEqual(bitsThatMatter(compute, C));
  });
  test("needs just the bits that can change P8", () => {
    expect(needed({ P8: 1 })).toEqual(bitsThatMatter(compute, 256));
  });
});
