import { call, exportsOf } from "../support/call.js";
import { withoutWording } from "../support/compare.js";
import { ENCODED_SOURCES } from "./inputs.js";

const text = (name) => ({ textOf: name });
const bytes = (name) => ({ bytesOf: name });

const ASSEMBLED = ["gap", "empty", "syntax-errors", "name-errors", "conflicts", "too-long", "warnings", "no-stop"];

/** Rows of a function's name and its arguments. */
function calls(library, inputs) {
  const resultOf = (name, ...args) => call(library, inputs, { name, args }).returns;
  const fields = resultOf("parseFieldTable", text("fields.json"));
  const wordsOf = (name, options) => resultOf("assemble", text(name), options).words;
  const sum = wordsOf("sum.alu");
  const ownSum = wordsOf("own-fields.alu", { fields });
  const operands = { Ax: 200, Bx: 123 };
  return [
    ...Object.keys(ENCODED_SOURCES).map((name) => ["decodeSource", bytes(name)]),
    ["decodeSource", bytes("picture.png")],
    ["parseFieldTable", text("fields.json")],
    ["parseFieldTable", text("fields-loose.json")],
    ["parseFieldTable", text("written/page-fields.json")],
    ["parseFieldTable", text("tasks/inline-fields.json")],
    ["parseFieldTable", text("fields-bad.json")],
    ["parseFieldTable", '{ "fields": '],
    ...ASSEMBLED.map((name) => ["assemble", text(`${name}.alu`)]),
    ["assemble", text("text/utf-8.alu")],
    ["assemble", text("text/pasted.alu")],
    ["assemble", text("own-fields.alu"), { fields }],
    ["assemble", "y32\ny21", { fields, language: "ru" }],
    ["disassemble", wordsOf("gap.alu")],
    ["disassemble", ownSum, { fields }],
    ["disassemble", [2 ** 26 - 1]],
    ["disassemble", [2 ** 26]],
    ["run", sum, operands],
    ["run", ownSum, { ...operands, fields }],
    ["run", sum, { ...operands, maxCycles: 2 }],
    ["run", wordsOf("never-halts.alu"), operands],
    ["run", wordsOf("no-stop.alu"), operands],
    ["run", [], operands],
    ["run", sum, { Ax: 256, Bx: 0 }],
    ["run", sum, { Ax: 0, Bx: -1 }],
    ["run", sum, { ...operands, maxCycles: 1.5 }],
    ["run", Array(129).fill(0), operands],
    ["grade", text("sum.alu"), "add:ones"],
    ["grade", text("own-fields.alu"), "add:twos", { fields }],
    ["grade", text("no-carry-reset.alu"), "add:twos", { language: "ru" }],
    ["grade", text("never-halts.alu"), "add:twos"],
    ["grade", text("conflicts.alu"), "add:twos"],
    ["grade", text("sum.alu"), "no-such-task"],
  ];
}

function exampleCalls(library, inputs, exampleTasks) {
  return Object.entries(exampleTasks).flatMap(([name, task]) => {
    const source = text(`examples/${name}.alu`);
    const { words } = call(library, inputs, { name: "assemble", args: [source] }).returns;
    return [
      ["assemble", source],
      ["run", words, { Ax: 37, Bx: 201 }],
      ["grade", source, task],
    ];
  });
}

/** The counts and the expected values tell the tasks apart, at a fraction of the size of whole results. */
function inBrief({ returns: { verdict, cases, failed, counterexamples } }) {
  const examples = counterexamples.map(({ Ax, Bx, expected }) => ({ Ax, Bx, expected }));
  return { returns: { verdict, cases, failed, counterexamples: examples } };
}

export function recordLibrary(library, inputs, { exampleTasks, taskIds }) {
  const record = ([name, ...args]) => ({ name, args, outcome: withoutWording(call(library, inputs, { name, args })) });
  const rows = [...calls(library, inputs), ...exampleCalls(library, inputs, exampleTasks)];
  const everyTask = taskIds.map((id) => record(["grade", text("sum.alu"), id]));
  const everyTaskInBrief = everyTask.map((each) => ({ ...each, outcome: inBrief(each.outcome) }));
  return { exports: exportsOf(library), calls: [...rows.map(record), ...everyTaskInBrief] };
}
