import type { NumberCode } from "../../../../text/number-codes.ts";

/** The lab book's example numbers for variants 1…81. */
// biome-ignore format: one row for each pair of operand codes
const NUMBERS: readonly (readonly [number, number])[] = [
  [97, 17], [83, 36], [80, 28], [73, 27], [37, 15], [56, 20], [66, 14], [61, 48], [98, 25],
  [70, 42], [41, 30], [44, 62], [40, 38], [87, 34], [53, 39], [22, 91], [67, 32], [24, 45],
  [60, 54], [84, 21], [85, 31], [77, 12], [72, 51], [86, 10], [58, 52], [92, 29], [81, 46],
  [76, 47], [90, 26], [93, 33], [64, 55], [65, 43], [88, 11], [99, 18], [68, 19], [82, 13],
  [74, 49], [79, 35], [69, 57], [75, 23], [94, 16], [71, 50], [59, 63], [78, 41], [95, 16],
  [89, 15], [96, 10], [78, 47], [70, 57], [73, 32], [67, 60], [79, 44], [81, 37], [88, 26],
  [75, 50], [80, 17], [98, 23], [96, 22], [65, 56], [89, 11], [68, 55], [94, 19], [76, 34],
  [84, 40], [77, 25], [82, 30], [74, 28], [85, 13], [59, 52], [83, 27], [58, 61], [53, 62],
  [91, 29], [99, 20], [97, 14], [46, 54], [12, 33], [95, 31], [43, 72], [69, 51], [86, 36],
];

export const LAB1_VARIANTS = NUMBERS.length;

const SIGNED_CODES = ["sign-magnitude", "ones", "twos"] as const;

export interface Lab1Variant {
  a: NumberCode;
  b: NumberCode;
  operation: NumberCode;
  result: NumberCode;
  numbers: readonly [number, number];
}

/** The variants count through every choice of four codes, like a four-digit number in base 3. */
export function lab1Variant(variant: number): Lab1Variant {
  const digit = (weight: number): NumberCode => SIGNED_CODES[Math.floor((variant - 1) / weight) % 3];
  return { a: digit(27), b: digit(9), operation: digit(3), result: digit(1), numbers: NUMBERS[variant - 1] };
}
