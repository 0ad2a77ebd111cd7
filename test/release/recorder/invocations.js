// The command lines to record. A row is the exit code that it must give, the arguments, the reader of
// standard output, and any further options of `invoke`. Nothing here may rest on a known fault of the release.

const COMMANDS = "asm disasm run grade tasks dumps examples verilog synth logic serve".split(" ");
const MUL = "examples/mul-unsigned.alu";
const ONES = "examples/add-ones.alu";

const writes = (files) => ["prose", { files }];

const FRAME = [
  [0, "--help", "flags"],
  [0, "help run", "flags"],
  [0, "run -h", "flags"],
  ...COMMANDS.map((command) => [0, `${command} --help`, "flags"]),
  [0, "--version", "version"],
  [0, "run -V", "version"],
  [0, "--lang ru tasks add:twos", "language"],
  [0, "tasks add:twos --lang=ru", "language"],
  [0, "tasks add:twos", "language", { locale: "ru_RU.UTF-8" }],
  [0, "tasks add:twos --lang en", "language", { locale: "ru_RU.UTF-8" }],
  // The wrong code page, so that the labels show whether the flag was obeyed.
  [0, "--encoding koi8-r asm text/windows-1251.alu --format json", "json"],
  [0, "asm text/windows-1251.alu --format json --encoding koi8-r", "json"],
  [2, "no-such-command"],
  [2, "asm sum.alu --no-such-flag"],
  [2, "serve --port 70000"],
];

const ASM = [
  [0, "asm sum.alu --format listing"],
  [0, `asm ${MUL} --format json`, "json"],
  [0, `asm ${MUL} --format bin`, "exact"],
  [0, `asm ${MUL} --format hex -o out.hex`, ...writes({ "out.hex": "exact" })],
  [0, "asm - --format hex", "exact", { stdin: "text/cp866.alu" }],
  [0, "asm own-fields.alu --fields fields.json --format hex --output out", ...writes({ out: "exact" })],
  [0, "asm abstract.alu --abstract --format json", "json"],
  [0, "asm warnings.alu --format json", "json"],
  [3, "asm syntax-errors.alu --format json --lang ru", "json"],
  [3, "asm conflicts.alu --format hex -o out.hex", ...writes({ "out.hex": "exact" })],
  [2, "asm sum.alu -o sum.alu", ...writes({ "sum.alu": "exact" })],
  [2, "asm missing.alu"],
  [2, "asm sum.alu --fields fields-bad.json"],
];

const DISASM = [
  [0, "disasm written/mul.hex", "source"],
  [0, "disasm - -o out.alu", "prose", { stdin: "written/mul.bin", files: { "out.alu": "source" } }],
  [0, "disasm commented.hex", "source"],
  [0, "disasm written/page.hex --fields written/page-fields.json", "source"],
  [2, "disasm sum.alu"],
];

const RUN = [
  [0, "run sum.alu --ax 97 --bx 17"],
  [0, `run ${MUL} --ax 200 --bx 123 --json`, "json"],
  [0, `run ${ONES} --ax 97 --bx -17 --code ones --trace --json`, "json"],
  [0, "run sum.alu --ax -5 --bx -5 --code twos --ax-code sign-magnitude --bx-code ones --json", "json"],
  [0, "run - --ax 0x61 --bx 00010001 --code unsigned --json", "json", { stdin: "no-carry-reset.alu" }],
  [0, "run class.zip/student-1/lab1.alu --ax 61h --bx 0.0010001 --json", "json"],
  [0, "run written/page.alu --ax +1 --bx 0b10 --fields written/page-fields.json --json", "json"],
  [1, "run never-halts.alu --ax 1 --bx 2 --json", "json"],
  [1, `run ${MUL} --ax 1 --bx 2 --max-cycles 7 --json`, "json"],
  [1, "run no-stop.alu --ax 1 --bx 2 --json", "json"],
  [3, "run conflicts.alu --ax 1 --bx 2 --json", "json"],
  [2, "run sum.alu --ax 256 --bx 1"],
  [2, "run sum.alu --ax 200 --bx 1 --code twos"],
];

const GRADE = [
  [0, `grade ${MUL} --task mul:unsigned --max-words 12 --json`, "json"],
  [1, "grade sum.alu --task lab1:17 --json", "json"],
  [1, "grade conflicts.alu picture.png --task add:twos --json", "json"],
  [1, "grade never-halts.alu --task add:unsigned --json", "json"],
  [1, "grade no-stop.alu --task add:unsigned --json", "json"],
  [1, "grade sum.alu --task add:unsigned --max-cycles 3 --json", "json"],
  [1, "grade sum.alu --task add:unsigned --max-words 3 --json", "json"],
  [0, "grade no-carry-reset.alu --task add:twos --json", "json"],
  [1, "grade no-carry-reset.alu --task add:twos --warnings-as-failures --json", "json"],
  [0, "grade sum.alu --task add:unsigned --overflow P8 --json", "json"],
  [0, "grade sum-in-d.alu --task add:twos --result D --json -o out.json", ...writes({ "out.json": "json" })],
  [1, `grade ${MUL} --task mul:unsigned --result D,C --json`, "json"],
  [0, "grade own-fields.alu --task add:twos --fields fields.json --json", "json"],
  [0, "grade - --task add:twos --json", "json", { stdin: "sum.alu" }],
  [1, "grade class --task add:twos --details"],
  [1, "grade class --task add:twos --csv -", "classCsv"],
  [1, "grade never-halts.alu --task add:twos --csv -", "classCsv"],
  [
    1,
    "grade class.zip --roster roster.csv --task add:ones --json --csv out.csv --junit out.xml --html out.html",
    "json",
    { files: { "out.csv": "classCsv", "out.xml": "junit", "out.html": "html" } },
  ],
  [1, "grade moodle.zip --roster roster-ru.csv --lang ru --json --csv out", "json", { files: { out: "classCsv" } }],
  [2, "grade sum.alu --task no-such-task"],
  [2, "grade sum.alu --task add:twos --dumps dumps/wrong.csv"],
  [2, "grade sum.alu --roster missing.csv"],
];

const STORED_DUMPS = [
  [0, `grade ${MUL} --dumps written/mul.csv --json`, "json"],
  [0, "grade sum.alu --dumps written/sum.csv --json", "json"],
  [0, "grade sum.alu --dumps dumps/labelled.csv --json", "json"],
  [1, "grade sum.alu --dumps dumps/wrong.csv --json", "json"],
  [0, "grade sum.alu --dumps dumps/signed.tsv --code twos --json", "json"],
  [0, "grade sum.alu --dumps dumps/bare.csv --base 2 --json", "json"],
  [1, "grade sum.alu --dumps dumps/bare.csv --base 10 --json", "json"],
  [0, "grade sum.alu --dumps dumps/every-column.csv --json", "json"],
  [0, "grade sum.alu --dumps dumps/excel.csv --json", "json"],
  [2, "grade sum.alu --dumps dumps/bare.csv"],
];

const STORED_TASKS = [
  [1, "grade no-carry-reset.alu --task tasks/rules.json --json", "json"],
  [1, "grade sum.alu --task tasks/tight.json --json", "json"],
  [0, "grade sum.alu --task tasks/tight.json --max-words 4 --max-cycles 4 --json", "json"],
  [0, "grade sum-in-d.alu --task tasks/result.json --json", "json"],
  [0, "grade own-fields.alu --task tasks/inline-fields.json --json", "json"],
  [0, "grade own-fields.alu --task tasks/signed.json --json", "json"],
  [0, "grade sum.alu --task tasks/bare.json --json", "json"],
  [1, "grade own-fields.alu --task tasks/задание.json --json", "json"],
  [2, "grade sum.alu --task tasks/both.json"],
];

const LISTS = [
  [0, "tasks", "names"],
  [0, "tasks tasks/rules.json"],
  [2, "tasks no-such-task"],
  [0, "examples", "names"],
  [0, "examples div-restoring", "taskComment"],
  [0, "examples mul-unsigned -o out.alu", ...writes({ "out.alu": "taskComment" })],
  [2, "examples no-such-example"],
];

const DUMPS = [
  [0, "dumps sum.alu", "exact"],
  [0, `dumps ${MUL} --task mul:unsigned --pair 200,123 --count 10 --seed 7 -o out`, ...writes({ out: "exact" })],
  [0, "dumps sum.alu --task lab1:17 --pair=-5,3 --count 5 --seed 4294967295", "exact"],
  [0, "dumps sum.alu --pair 97,17 --pair 97,-17 --code twos --registers C,P8,cycles", "exact"],
  [0, "dumps own-fields.alu --fields fields.json --pair 1,2", "exact"],
  [1, "dumps never-halts.alu --pair 1,2"],
  [2, "dumps sum.alu --pair 1"],
  [3, "dumps conflicts.alu"],
];

const VERILOG = [
  [0, `verilog ${MUL}`, "verilog"],
  [0, "verilog own-fields.alu --fields fields.json --testbench -o out.v", ...writes({ "out.v": "verilog" })],
  [2, "verilog missing.alu"],
  [3, "verilog conflicts.alu"],
];

const SYNTH = [
  [0, `synth ${ONES} --format report`],
  [0, `synth ${ONES} --format json`, "json"],
  [0, `synth ${ONES} --model mealy --flip-flop jk --codes gray --fan-in 2 --format json`, "json"],
  [0, "synth abstract.alu --abstract --flip-flop t --codes one-hot --format json", "json"],
  [0, "synth detector.kiss2 --flip-flop rs --codes idle=00,one=01,ten=11 --format json", "json"],
  [0, "synth written/ones.kiss2 --structure mpc --flip-flop d --codes binary --format json", "json"],
  [0, "synth detector.kiss2 --model moore --compare --pal-terms 2 --format json", "json"],
  [0, `synth ${MUL} --format kiss2`, "kiss2"],
  [0, "synth own-fields.alu --fields fields.json --model mealy --format kiss2", "kiss2"],
  [0, "synth - --model moore --format kiss2", "kiss2", { stdin: "detector.kiss2" }],
  [0, `synth ${ONES} --format verilog --testbench -o out.v`, ...writes({ "out.v": "verilog" })],
  [0, "synth detector.kiss2 --format verilog", "verilog"],
  [0, `synth ${ONES} --format dot --diagram graph`, "dot"],
  [0, `synth ${ONES} --format svg --diagram flowchart`, "svg"],
  [2, "synth detector.kiss2 --codes idle=00,one=00,ten=11"],
  [3, "synth conflicts.alu --format json", "json"],
];

const LOGIC = [
  [0, "logic --vars 3 --ones 1,2"],
  [0, "logic --vars 4 --ones 0,2,3,5,7,8,11,15 --json", "json"],
  [0, "logic --vars 4 --ones 4,6-8,13,14 --zeros 0,3,5,11,15 --fan-in 2 --json", "json"],
  [0, "logic --vars 3 --ones 1,3 --dont-care 5-7 --json -o out.json", ...writes({ "out.json": "json" })],
  [0, "logic --formula (x1&!x2+x3'*x4)^(¬x1∨x2->x3<->x4) --json", "json"],
  [0, "logic --vars 3 --ones 1,2 --svg dnf-map", "svg"],
  [0, "logic --vars 3 --ones 1,2 --svg nand", "svg"],
  [2, "logic --vars 3 --ones 9"],
];

const ROWS = [FRAME, ASM, DISASM, RUN, GRADE, STORED_DUMPS, STORED_TASKS, LISTS, DUMPS, VERILOG, SYNTH, LOGIC].flat();

export const INVOCATIONS = ROWS.map(([exit, line, stdout, options]) => ({
  exit,
  invocation: { args: line.split(" "), stdout, ...options },
}));
