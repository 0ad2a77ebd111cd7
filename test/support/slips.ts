import { grade } from "../../src/index.ts";
import { assemble } from "../../src/machines/alu1/assembler/assemble.ts";
import { examples } from "../../src/machines/alu1/assembler/examples.ts";
import { builtInTask } from "../../src/machines/alu1/grader/tasks/built-in.ts";
import { casesOf } from "../../src/machines/alu1/grader/tasks/cases.ts";
import { taskOf } from "../../src/machines/alu1/grader/tasks/task.ts";
import { OPERATIONS, OPS } from "../../src/machines/alu1/model/operations.ts";
import { runMemory } from "../../src/machines/alu1/model/run.ts";
import { decode } from "../../src/text/number-codes.ts";
import { LAB1_ROWS, lab1Solution } from "./lab1.ts";

// Plants slips in right programs. It shares no code with the search that is to find them.

export const EXAMPLES = examples("en").map(({ name, source, task }) => ({ name, source, task }));
export const LAB1 = LAB1_ROWS.map((row) => ({
  name: `lab1:${row[0]}`,
  source: lab1Solution(row),
  task: `lab1:${row[0]}`,
}));

/** A label stays in its place when the word under it is swapped or deleted. */
function wordsOf(source) {
  const { memory, labels } = assemble(source);
  const labelled = new Set(Object.values(labels));
  return memory.map(({ ops, condition, inverted, target }, at) => ({
    ops: [...ops],
    jump: condition === "0" ? undefined : { condition, inverted, target: `L${target}` },
    labels: labelled.has(at) ? [`L${at}`] : [],
    isFaulty: false,
  }));
}

function textOf(words) {
  const lines = [];
  const faulty = [];
  for (const { ops, jump, labels, isFaulty } of words) {
    lines.push(...labels.slice(1).map((label) => `${label}:`));
    const jumpText = jump ? `; ${jump.condition}, ${Number(jump.inverted)}, ${jump.target}` : "";
    lines.push(`${labels[0] ? `${labels[0]}: ` : ""}${ops.join(", ")}${jumpText}`);
    if (isFaulty) faulty.push(lines.length);
  }
  return { source: `${lines.join("\n")}\n`, faulty };
}

const changeOp = (isAllowed) => (word, pick) => {
  const op = pick(word.ops);
  const other = op && pick(OPS.filter((each) => each !== op && isAllowed(op, each)));
  if (other) word.ops[word.ops.indexOf(op)] = other;
};

/** Each spoils one word, and may mark a neighbour as faulty too. */
export const SLIPS = {
  "another micro-operation of its unit": changeOp((a, b) => OPERATIONS[a].unit === OPERATIONS[b].unit),
  "any other micro-operation": changeOp(() => true),
  "a micro-operation dropped": (word, pick) =>
    word.ops.length > 1 && word.ops.splice(word.ops.indexOf(pick(word.ops)), 1),
  "a micro-operation added": (word, pick) => word.ops.push(pick(OPS)),
  "a jump's sense": ({ jump }) => jump && Object.assign(jump, { inverted: !jump.inverted }),
  "a jump's condition": ({ jump }, pick) => jump && Object.assign(jump, { condition: `x${pick([1, 2, 3, 4, 5, 6])}` }),
  "a jump's target": ({ jump }, pick, words) => {
    const target = pick(words);
    if (jump && target.labels.length === 0) target.labels.push(`N${words.indexOf(target)}`);
    if (jump) jump.target = target.labels[0];
  },
  "two words swapped": (word, _, words) => {
    const next = words[words.indexOf(word) + 1];
    if (!next) return;
    [word.ops, word.jump, next.ops, next.jump] = [next.ops, next.jump, word.ops, word.jump];
    next.isFaulty = true;
  },
  "a word too many": (word, pick, words) => {
    const extra = { ops: [...pick(words).ops], labels: [], isFaulty: true };
    words.splice(words.indexOf(word), 0, extra);
    return "elsewhere";
  },
  // The lines on both sides of the gap count as faulty.
  "a word left out": (word, _, words) => {
    const at = words.indexOf(word);
    words.splice(at, 1);
    words[at]?.labels.push(...word.labels);
    for (const neighbour of [words[at - 1], words[at]]) if (neighbour) neighbour.isFaulty = true;
  },
};

function planted(source, kinds, seeds) {
  const words = wordsOf(source);
  for (const [index, kind] of kinds.entries()) {
    const draws = [...seeds[index]];
    const pick = (items) => items[Math.floor(draws.pop() * items.length)];
    const word = pick(words);
    if (SLIPS[kind](word, pick, words) !== "elsewhere") word.isFaulty = true;
  }
  return textOf(words);
}

/** A program that fails by these kinds of slip, each of which is enough alone, and its faulty lines. */
export function withSlips({ source, task }, kinds, random) {
  const fails = (text) => grade(text, task).verdict === "fail";
  const seedFor = (kind) => {
    for (let tries = 0; tries < 30; tries++) {
      const seed = [random(), random(), random()];
      if (fails(planted(source, [kind], [seed]).source)) return seed;
    }
  };
  const seeds = kinds.map(seedFor);
  const slipped = seeds.every(Boolean) ? planted(source, kinds, seeds) : undefined;
  return slipped && fails(slipped.source) ? slipped : undefined;
}

const tasks = new Map();

/** Runs every `stride`th case of the task on the stepping machine. */
export function isRightByStepping(source, taskId, stride = 1) {
  const { memory } = assemble(source);
  const task = tasks.get(taskId) ?? taskOf(builtInTask(taskId));
  tasks.set(taskId, task);
  const cases = casesOf(task);
  for (let index = 0; index < cases.operands.length; index += stride) {
    const { status, registers } = runMemory(memory, cases.operands[index] >> 8, cases.operands[index] & 255);
    const holds = (part) => {
      const raw = part.registers.reduce((upper, name) => (upper << 8) | registers[name], 0);
      const value = decode(raw, part.code, part.bits);
      return value === part.values[index] || value === part.alternatives[index];
    };
    if (status !== "halted" || !cases.parts.every(holds)) return false;
  }
  return true;
}
