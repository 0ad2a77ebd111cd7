import { errorVerdict } from "../../src/grading/verdict.ts";
import { decodeText } from "../../src/text/decode.ts";
import { inputErrorsFrom } from "../../src/text/input-error.ts";
import { range } from "../../src/text/numbers.ts";
import { assemble, valueAfter } from "./model.ts";

/** Each asks for `times × x + plus`, on x from 0 to 15. */
export const TASKS = [
  { name: "odd", times: 2, plus: 1 },
  { name: "four", times: 4, plus: 0 },
];
const CASES = range(16);
const inputError = inputErrorsFrom({ en: "no such task", ru: "нет такого задания" });

function failuresOf(words, { times, plus }) {
  return CASES.flatMap((x) => {
    const [expected, actual] = [times * x + plus, valueAfter(words, x)].map(String);
    const comparisons = [{ name: "R", expected, actual, isRight: false }];
    return expected === actual ? [] : { x, heading: `x = ${x}`, comparisons };
  });
}

function grade(source, task) {
  const { words, diagnostics } = assemble(source);
  if (diagnostics.length > 0) return { verdict: errorVerdict(diagnostics), memoryKey: "" };
  const failures = failuresOf(words, task);
  const verdict = {
    ...errorVerdict([]),
    verdict: failures.length > 0 ? "fail" : "pass",
    cases: CASES.length,
    checked: CASES.length,
    failed: failures.length,
    words: words.length,
    maxCycles: words.length,
    meanCycles: words.length,
    counterexamples: failures.slice(0, 2),
  };
  return { verdict, memoryKey: words.map(({ name }) => name).join() };
}

export const grader = {
  machine: { id: "toy", title: "Toy" },
  sourceEndings: [".toy"],
  builtInTasks: {
    find: (id) => TASKS.find(({ name }) => name === id),
    unknown: () => inputError("unknown-task", (message) => message),
  },
  readSource: (bytes, encoding) => decodeText(bytes, { encoding }),
  lineKind: (line) => (line === "" ? "aside" : /^(inc|dbl)/.test(line) ? "code" : "prose"),
  assembles: (source) => assemble(source).diagnostics.length === 0,
  grade,
  errorVerdict,
  replayCommands: ({ counterexamples }, file) => counterexamples.map(({ x }) => `alu1 toy run ${file} ${x}`),
  verdictJson: ({ failed }, replays) => ({ failed, replays }),
  caveats: () => [],
};

export const prover = { grader, prove: (source, task) => ({ verdict: grade(source, task).verdict }) };

/** A task file holds the two numbers, as in `2 1`. */
export function readTaskFile({ name, bytes }) {
  const [times, plus] = decodeText(bytes).split(" ").map(Number);
  return { name, times, plus };
}
