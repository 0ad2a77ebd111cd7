// The files that the recorded commands, calls and browser steps read.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { runCommand } from "../support/invoke.js";

const lines = (...all) => `${all.join("\n")}\n`;
const windowsLines = (...all) => `${all.join("\r\n")}\r\n`;
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** Found by inverting the platform's decoder. */
function inCodePage(text, page) {
  const upperBytes = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  const upperLetters = new TextDecoder(page).decode(upperBytes);
  const byteOf = (letter) => (letter < "\x80" ? letter.charCodeAt(0) : 128 + upperLetters.indexOf(letter));
  return Uint8Array.from(text, byteOf);
}

const inWindows1251 = (text) => inCodePage(text, "windows-1251");

const LOAD = ["y0, y2, y14", "y1, y3"];
const ADD = "y4, y6, y8, y16, y24";
const SUM = lines(...LOAD, ADD, "y21");

const RUSSIAN_SUM = windowsLines(
  "# Сложение двух чисел: результат остаётся в регистре",
  `начало: ${LOAD[0]}`,
  `${LOAD[1]}; 1, 0, сумма`,
  `сумма: ${ADD}`,
  "y21",
);

/** Unlike the default table, it lets y21 share a word with y26. */
const OWN_FIELDS = {
  Y1: ["y24", "y1", "y0", "y25", "y26"],
  Y2: ["y2", null, "y4", null, null, null, "y21"],
  Y3: ["y3", "y6", "y14"],
  Y4: ["y8"],
  Y5: ["y16"],
};

const SOURCES = {
  "sum.alu": SUM,
  "sum-in-d.alu": lines(...LOAD, "y4, y6, y8, y16, y25", "y21"),
  "own-fields.alu": lines("# The default table has y26 and y21 in one field.", ...LOAD, ADD, "y26, y21"),
  "no-carry-reset.alu": lines("y0, y2", "y1, y3", ADD, "y21"),
  "never-halts.alu": lines(...LOAD, `loop: ${ADD}; 1, 0, loop`, "y21"),
  "no-stop.alu": lines(...LOAD, ADD),
  "gap.alu": lines("start: y22; 1, 0, far", "+3", "far: y23; x4, 1, far", "y21"),
  "abstract.alu": lines("top: y16, y24; x1, 0, done", "y2, y3; x2, 1, top", "done: y4", "y21"),
  "empty.alu": "# nothing yet\n",
  "syntax-errors.alu": lines("y0 y2", "y4; x1, 2, end", "y4 // note", "end: y21"),
  "name-errors.alu": lines("loop: y33", "y4, y4", "y4; x7, 0, loop", "y4; 1, 0, lop", "LOOP: y21"),
  "conflicts.alu": lines("y26, y24, y16", "y0, y1, y2", "y8, y9", `${ADD}, y14`, "y21"),
  "too-long.alu": lines("+127", "y22", "y23", "y21"),
  "warnings.alu": lines(
    "y2, y14, y28",
    "y1, y3, y30",
    "y4, y32, y24",
    "y16, y25",
    "y4, y15, y8, y16, y24",
    "y30, y32, y17, y24; 1, 0, end",
    "y23",
    "end: y21",
  ),
  "picture.png": Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 0),
};

export const ENCODED_SOURCES = {
  "text/utf-8.alu": RUSSIAN_SUM,
  "text/utf-8-marked.alu": `\ufeff${RUSSIAN_SUM}`,
  "text/utf-16le.alu": Buffer.from(`\ufeff${RUSSIAN_SUM}`, "utf16le"),
  "text/utf-16be.alu": Buffer.from(RUSSIAN_SUM, "utf16le").swap16(),
  "text/windows-1251.alu": inWindows1251(RUSSIAN_SUM),
  "text/cp866.alu": inCodePage(`${RUSSIAN_SUM}\x1a`, "ibm866"),
  "text/koi8-r.alu": inCodePage(RUSSIAN_SUM, "koi8-r"),
  "text/pasted.alu": lines("Y0,\u00a0у2, y₁₄", "y1,\u200b y3; Х1, 0, М1", `m1: ${ADD}`, "У21"),
};

const TABLES = {
  "fields.json": json({ version: 1, fields: OWN_FIELDS }),
  "fields-loose.json": lines(
    "// No version, dashes for unused codes, and names in any case.",
    '{ "fields": { "Y1": ["Y0", "-", "у1"], "Y2": ["", "y21"], "Y3": [], "Y4": [], "Y5": [null,], }, }',
  ),
  "fields-bad.json": json({ version: 1, fields: { ...OWN_FIELDS, Y4: ["y8", "y99"] } }),
  "commented.hex": lines("// From a test bench", "09_80000  # load", "", "3 800 000"),
  "dumps/labelled.csv": lines("case,Ax,Bx,C,P8,cycles", "small,97,17,114,0,6", "carry,200,100,0x2c,1,-"),
  "dumps/wrong.csv": lines("Ax,Bx,C,D", "2,3,5,", "4,5,8,0"),
  "dumps/signed.tsv": lines("Bx\tAx\tC", "−17\t97\t80", "2\t-5\t-3"),
  "dumps/bare.csv": lines("Ax,Bx,C", "1,1,10", "10,11,101"),
  "dumps/every-column.csv": lines("Ax,Bx,A,B,C,D,P0,P8,DL,DR,CT", "61h,0001 0001,97,0b10001,0.1110010,0,0,0,0,0,0"),
  "dumps/excel.csv": inWindows1251(
    windowsLines("sep=;", "Контрольные примеры;;;;", "Ax;Bx;C;Сч;такты", '"97";17; 114 ;0;4', ";;;;", "Итого;;;;"),
  ),
  "detector.kiss2": lines(
    ".i 2",
    ".o 1",
    ".r idle",
    "-1 *    idle 0",
    "00 idle idle 0",
    "10 idle one  0",
    "10 one  one  0",
    "00 one  ten  0",
    "00 ten  idle 0",
    "10 ten  one  1",
    ".e",
  ),
};

/** Between them, these have every key in each of its forms. */
const TASK_FILES = {
  "tasks/rules.json": lines(
    "// Comments and trailing commas are allowed.",
    '{ "version": 1, "task": "add:unsigned", "overflow": "P8",',
    '  "maxWords": 4, "maxCycles": 4, "warningsAsFailures": true, }',
  ),
  "tasks/tight.json": json({ task: "add:unsigned", maxWords: 3, maxCycles: 3 }),
  "tasks/result.json": json({ task: "add:twos", result: ["D"], warningsAsFailures: false }),
  "tasks/inline-fields.json": json({ task: "lab1:81", fields: OWN_FIELDS }),
  "tasks/signed.json": json({ dumps: "../dumps/signed.tsv", code: "twos", fields: "../fields.json" }),
  "tasks/bare.json": json({ dumps: "../dumps/bare.csv", base: 2 }),
  "tasks/both.json": json({ task: "add:twos", dumps: "../dumps/wrong.csv" }),
  "tasks/задание.json": inWindows1251(
    windowsLines(
      "// Задание для первой лабораторной работы",
      '{ "version": 1, "dumps": "дампы.csv", "code": "twos", "fields": "поля.json", "maxWords": 6 }',
    ),
  ),
  "tasks/дампы.csv": inWindows1251(
    windowsLines("пример;Ax;Bx;C;такты", "разные знаки;97;-17;80;4", "оба меньше нуля;-5;-3;-8;4", "медленно;2;3;5;3"),
  ),
  "tasks/поля.json": inWindows1251(`// Таблица полей для нашей группы\r\n${json({ fields: OWN_FIELDS })}`),
};

const ROSTERS = {
  "roster.csv": lines(
    "student,file,task,variant",
    "student-1,student-1/lab1.alu,,81",
    "student-2,student-2/lab1.alu,tasks/rules.json,",
    "student-3,student-3/lab1.alu,,",
    "student-4,student-4/lab1.alu,add:twos,",
    "absent,absent/essay.alu,add:twos,",
  ),
  "roster-ru.csv": inWindows1251(windowsLines("ФИО;вариант", "Первов Студент;81", "Второва Студентка;81")),
};

/** The works are the same or far apart, so that a note about near-copies would have no place here. */
function classFiles(examples) {
  return {
    "student-1/lab1.alu": SUM,
    "student-2/lab1.alu": `# The same words as another student's.\n${SUM}`,
    "student-3/lab1.alu": examples["add-sign-magnitude"],
    "student-4/lab1.alu": lines("y0, y99", "y21"),
    "visitor/product.alu": examples["mul-unsigned"],
  };
}

function zipOf(files) {
  const entries = Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2020, 0, 1) });
}

function inFolder(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
}

function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

async function outputOf(bin, line, cwd) {
  const { exit, stdout, stderr } = await runCommand(bin, line.split(" "), { cwd });
  if (exit !== 0) throw new Error(`alu1 ${line}: ${stderr}`);
  return stdout;
}

/** The first word of each line of a list. */
export const namesListed = (list) => list.match(/^\S+/gm);

const WRITTEN_BY_THE_COMMAND = {
  "written/mul.hex": "asm examples/mul-unsigned.alu --format hex",
  "written/mul.bin": "asm examples/mul-unsigned.alu --format bin",
  "written/mul.csv": "dumps examples/mul-unsigned.alu --task mul:unsigned --count 8 --seed 7",
  "written/sum.csv": "dumps sum.alu --pair 97,-17 --count 4 --code twos --registers C,P8,CT,cycles",
  "written/ones.kiss2": "synth examples/add-ones.alu --format kiss2",
};

/** Returns the task of each example by the example's name, and the ids of the built-in tasks. */
export async function writeInputs(bin, folder) {
  const examples = {};
  const exampleTasks = {};
  for (const name of namesListed(await outputOf(bin, "examples"))) {
    examples[name] = await outputOf(bin, `examples ${name}`);
    exampleTasks[name] = /^# task: (\S+)/m.exec(examples[name])[1];
    writeFiles(folder, { [`examples/${name}.alu`]: examples[name] });
  }
  writeFiles(folder, { ...SOURCES, ...ENCODED_SOURCES, ...TABLES, ...TASK_FILES, ...ROSTERS });
  writeFiles(folder, inFolder("class", classFiles(examples)));
  writeFiles(folder, {
    "class.zip": zipOf(classFiles(examples)),
    "moodle.zip": zipOf({
      "Студент Первов_101_assignsubmission_file_/lab1.alu": SUM,
      "Студентка Второва_102_assignsubmission_file_/lab1.alu": examples["add-sign-magnitude"],
    }),
  });
  for (const [name, line] of Object.entries(WRITTEN_BY_THE_COMMAND)) {
    writeFiles(folder, { [name]: await outputOf(bin, line, folder) });
  }
  const variants = Array.from({ length: 81 }, (_, index) => `lab1:${index + 1}`);
  const taskIds = new Set([...variants, ...namesListed(await outputOf(bin, "tasks"))]);
  return { exampleTasks, taskIds: [...taskIds] };
}
