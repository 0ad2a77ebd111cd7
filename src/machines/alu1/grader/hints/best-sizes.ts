import { isBuiltIn, type Task } from "../tasks/task.ts";

/** The fewest words, and the fewest clocks at worst. They need not be of one program. */
export type Size = readonly [words: number, clocks: number];

// A test holds these equal to the shipped examples, and to its own solutions of lab 1.

const OF_EXAMPLES: Record<string, Size> = {
  "add:ones": [6, 6],
  "add:sign-magnitude": [11, 9],
  "add:twos": [4, 4],
  "add:unsigned": [4, 4],
  and: [4, 4],
  "div:unsigned": [15, 71],
  "div:twos": [29, 95],
  "fdiv:sign-magnitude": [24, 59],
  "fmul:sign-magnitude": [22, 45],
  "mul:twos": [20, 45],
  "mul:sign-magnitude": [22, 45],
  "mul:unsigned": [12, 51],
  "mul8:twos": [12, 61],
  not: [3, 3],
  or: [4, 4],
  "sub:ones": [6, 6],
  "sub:sign-magnitude": [11, 9],
  "sub:twos": [4, 4],
  "sub:unsigned": [4, 4],
  xor: [4, 4],
};

// biome-ignore format: one row for each pair of operand codes
const OF_LAB1: Size[] = [
  [11, 9], [16, 14], [18, 16], [19, 19], [14, 14], [17, 17], [22, 22], [20, 20], [17, 17],
  [15, 13], [20, 18], [22, 20], [15, 15], [10, 10], [13, 13], [19, 19], [17, 17], [14, 14],
  [17, 15], [22, 20], [24, 22], [19, 19], [14, 14], [17, 17], [16, 16], [14, 14], [11, 11],
  [15, 13], [20, 17], [22, 19], [15, 15], [10, 10], [13, 13], [19, 19], [17, 17], [14, 14],
  [19, 16], [24, 21], [26, 23], [11, 11], [6, 6], [9, 9], [16, 16], [14, 14], [11, 11],
  [21, 18], [26, 23], [28, 25], [15, 15], [10, 10], [13, 13], [13, 13], [11, 11], [8, 8],
  [17, 15], [22, 19], [24, 21], [19, 19], [14, 14], [17, 17], [16, 16], [14, 14], [11, 11],
  [21, 18], [26, 23], [28, 25], [15, 15], [10, 10], [13, 13], [13, 13], [11, 11], [8, 8],
  [22, 19], [27, 24], [29, 26], [18, 18], [13, 13], [16, 16], [9, 9], [7, 7], [4, 4],
];

/** None where the task asks for more than our solution does. */
export function bestSizeFor({ goal, overflow, result }: Task): Size | undefined {
  if (!isBuiltIn(goal) || overflow || result) return undefined;
  return goal.lab1 ? OF_LAB1[goal.lab1.variant - 1] : OF_EXAMPLES[goal.id];
}
