import fc from "fast-check";
import { allPoints } from "./support.ts";

export const below = (limit) => fc.noBias(fc.nat(limit - 1));
const digits = (alphabet, length) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength: length, maxLength: length });

/** KISS2 text over two inputs. Moore states share a few sets of rows, so that they fall into classes. */
export function anyTable(model) {
  return fc.integer({ min: 2, max: 11 }).chain((count) => {
    const exits = fc.tuple(
      fc.constantFrom(["--"], ["0-", "1-"], ["-1", "00", "10"], allPoints(2)),
      fc.array(below(count), { minLength: 4, maxLength: 4 }),
    );
    const state = fc.tuple(below(4), fc.array(digits("001-", 2), { minLength: 4, maxLength: 4 }));
    return fc
      .tuple(fc.array(exits, { minLength: 4, maxLength: 4 }), fc.array(state, { minLength: count, maxLength: count }))
      .map(([classes, states]) => {
        const rows = states.flatMap(([kind, outputs], from) => {
          const [cubes, targets] = classes[kind];
          return cubes.map((cube, at) => `${cube} s${from} s${targets[at]} ${outputs[model === "moore" ? 0 : at]}`);
        });
        return [".i 2", ".o 2", ...rows].join("\n");
      });
  });
}

export function anyTruthTable(variables) {
  return digits("0011-", 2 ** variables).map((values) => ({ variables, values: [...values] }));
}
