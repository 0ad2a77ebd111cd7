import { readdirSync, readFileSync } from "node:fs";
import { assemble } from "../../src/machines/alu1/assembler/assemble.ts";
import { OPS } from "../../src/machines/alu1/model/operations.ts";
import { taskCarriedBy } from "../../src/machines/alu1/saved-file/task-lines.ts";

/** Right programs that differ in method or in their steps: some shipped examples, and others for the same tasks. */
export const SOLUTIONS = [
  ...["mul-unsigned", "div-restoring", "div-non-restoring", "add-sign-magnitude"].map(
    (name) => `microprograms/${name}.alu`,
  ),
  ...readdirSync("test/fixtures/solutions").map((name) => `test/fixtures/solutions/${name}`),
].map((path) => {
  const source = readFileSync(path, "utf8");
  return { path, source, taskId: taskCarriedBy(source).task.id };
});

/** Words that jump to each other and not to addresses, so that they can be moved. */
function wordsOf(source) {
  const { memory } = assemble(source);
  const words = memory.map(({ ops }) => ({ ops: [...ops] }));
  for (const [address, { condition, inverted, target }] of memory.entries()) {
    if (condition !== "0") words[address].jump = { condition, inverted, target: words[target] };
  }
  return words;
}

function sourceOf(words) {
  const jumpOf = ({ condition, inverted, target }) => `; ${condition}, ${Number(inverted)}, m${words.indexOf(target)}`;
  return words.map(({ ops, jump }, at) => `m${at}: ${ops.join(", ")}${jump ? jumpOf(jump) : ""}  # mine`).join("\n");
}

const goTo = (target) => ({ condition: "1", inverted: false, target });
const STEPS = OPS.filter((op) => op !== "y21");

/** Each changes `words` at `at`, which is not the last. None knows whether the program still works. */
export const DISGUISES = {
  "swap two lines": (words, at) => {
    [words[at].ops, words[at + 1].ops] = [words[at + 1].ops, words[at].ops];
  },
  "add a word": (words, at, pick) => words.splice(at, 0, { ops: [pick(STEPS)] }),
  "add a micro-operation": (words, at, pick) => words[at].ops.push(pick(STEPS)),
  "split a word": (words, at) => {
    const { ops, jump } = words[at];
    words.splice(at + 1, 0, { ops: ops.splice(-1), jump });
    words[at].jump = undefined;
  },
  "move a line away, and jump there and back": (words, at) => {
    const moved = { ...words[at] };
    words.push(moved, { ops: [], jump: goTo(words[at + 1]) });
    Object.assign(words[at], { ops: [], jump: goTo(moved) });
  },
  "invert a condition": (words, at) => {
    const { jump } = words[at];
    if (!jump || jump.condition === "1") return;
    words[at].jump = { condition: jump.condition, inverted: !jump.inverted, target: words[at + 1] };
    words.splice(at + 1, 0, { ops: [], jump: goTo(jump.target) });
  },
};

/** It changes what the program does, so it is beyond the rule. It is measured to show that limit. */
export function exchangeOperands(words) {
  for (const word of words) word.ops = word.ops.map((op) => ({ y0: "y1", y1: "y0" })[op] ?? op);
}

/** The source with new labels and comments, and with each of the changes made at a random place. */
export function disguised(source, changes, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const words = wordsOf(source);
  for (const change of changes) change(words, Math.floor(random() * (words.length - 1)), pick);
  return sourceOf(words);
}
