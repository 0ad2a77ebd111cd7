import fc from "fast-check";
import { decodeMemory } from "../../src/machines/alu1/model/word.ts";
import { allPoints } from "./support.ts";

const below = (limit) => fc.noBias(fc.nat(limit - 1));
const digits = (alphabet, length) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength: length, maxLength: length });

/** Legal words of the default field table, with many empty ones, jumps and stops, so that every shape of flow turns up. */
export function anyProgram(maxLength) {
  const word = fc.record({
    fields: below(2 ** 15),
    empty: below(4),
    stop: below(9),
    jump: below(16),
    target: below(128),
  });
  return fc.array(word, { minLength: 1, maxLength, size: "max" }).map((parts) => {
    const words = parts.map(({ fields, empty, stop, jump, target }, address) => {
      const [Y1, Y2, rest] = [(fields >> 12) % 7, ((fields >> 9) & 7) % 6, fields & 511];
      const stops = stop === 0 || (address === parts.length - 1 && stop < 8);
      const ops = (empty === 0 ? 0 : (Y1 << 12) | (Y2 << 9) | rest) | (stops ? 7 << 12 : 0);
      return (ops << 11) | (jump << 7) | (target % parts.length);
    });
    return { words, memory: decodeMemory(words) };
  });
}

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
