import { runMemory } from "../../machines/alu1/model/run.ts";
import type { ControlMemory } from "../../machines/alu1/model/word.ts";
import { range } from "../../text/numbers.ts";
import { seededRandom } from "../../text/random.ts";
import type { ControlUnit } from "../automaton/unit.ts";
import { inputError } from "../messages/index.ts";
import { controlUnitInstance } from "./hardwired.ts";
import { bits, comment, indent, verilogModule, width } from "./text.ts";

const CORNERS = [0, 1, 127, 128, 255];
const RANDOM_PAIRS = 39;

/** A task `check` and its calls, as a module that ends with one line: PASS or FAIL. */
function bench(about: string, setUp: readonly string[], task: readonly string[], calls: readonly string[]): string {
  const text = verilogModule(
    [about, "Run it with: iverilog -o bench FILE.v, then vvp bench"],
    "testbench",
    [],
    [
      "reg clk = 0, reset = 0;",
      "integer failed = 0;",
      ...setUp,
      "",
      "task tick;",
      "  begin #5 clk = 1; #5 clk = 0; #1; end",
      "endtask",
      "",
      ...task,
      "",
      "initial begin",
      ...indent([
        ...calls,
        `if (failed == 0) $display("PASS: ${calls.length} cases");`,
        `else $display("FAIL: %0d of ${calls.length} cases", failed);`,
        "$finish;",
      ]),
      "end",
    ],
  );
  return `\n\`ifndef SYNTHESIS\n${text}\`endif\n`;
}

function checkTask(parameters: string, steps: readonly string[], wrong: string, complaint: string): string[] {
  const verdict = [`if (${wrong}) begin`, "  failed = failed + 1;", `  $display(${complaint});`, "end"];
  return [`task check(${parameters});`, ...indent(["begin", ...indent([...steps, ...verdict]), "end"]), "endtask"];
}

/** Checks module alu1 against the simulator, on corner and random operands for which the program halts. */
export function machineBench(memory: ControlMemory): string {
  const random = seededRandom(1);
  const byte = (): number => Math.floor(random() * 256);
  const pairs = [
    ...CORNERS.flatMap((a) => CORNERS.map((b) => [a, b])),
    ...range(RANDOM_PAIRS).map(() => [byte(), byte()]),
  ];
  const runs = pairs.map(([a, b]) => runMemory(memory, a, b)).filter(({ status }) => status === "halted");
  if (runs.length === 0) throw inputError("never-halts", (m) => m.neverHalts);
  // A hardwired unit may spend a clock on starting and one on finishing.
  const limit = Math.max(...runs.map(({ cycles }) => cycles)) + 2;
  return bench(
    "Compares c and d with the results of the trainer's simulator.",
    [
      "reg [7:0] ax, bx;",
      "wire [7:0] c, d;",
      "wire halted;",
      "integer clocks;",
      "alu1 machine(.clk(clk), .reset(reset), .ax(ax), .bx(bx), .c(c), .d(d), .halted(halted));",
    ],
    checkTask(
      "input [7:0] first, second, wanted_c, wanted_d",
      [
        "ax = first; bx = second;",
        "reset = 1; tick; reset = 0;",
        `for (clocks = 0; halted !== 1 && clocks < ${limit}; clocks = clocks + 1) tick;`,
        `repeat (3) tick;  ${comment("a halted machine must stay as it is")}`,
      ],
      "halted !== 1 || c !== wanted_c || d !== wanted_d",
      '"ax=%0d bx=%0d: halted=%b c=%0d d=%0d, expected c=%0d d=%0d", ax, bx, halted, c, d, wanted_c, wanted_d',
    ),
    runs.map(({ registers: { Ax, Bx, C, D } }) => `check(${Ax}, ${Bx}, ${C}, ${D});`),
  );
}

/** Checks a unit with no datapath on every row of its table, with the row's free inputs all 0 and then all 1. */
export function tableBench(unit: ControlUnit): string {
  const { automaton, codes, register } = unit;
  const { inputs, outputs } = automaton;
  const [xBits, yBits] = [inputs, outputs].map(({ length }) => Math.max(1, length));
  const [x, y, state] = [xBits, yBits, register.length].map((count) => `[${count - 1}:0]`);
  const wireOf = (port: string): string =>
    inputs.includes(port) ? `x[${xBits - 1 - inputs.indexOf(port)}]` : `y[${yBits - 1 - outputs.indexOf(port)}]`;
  const calls = automaton.transitions.flatMap(({ from, to, when, outputs: digits }) => {
    const wanted = (digits || "-") + (codes[to ?? -1] ?? "-".repeat(register.length));
    const expectation = [wanted.replaceAll("-", "0"), wanted.replaceAll("0", "1").replaceAll("-", "0")];
    const points = new Set(["0", "1"].map((digit) => when.replaceAll("-", digit) || "0"));
    return [...points].map((point) => `check(${[codes[from], point, ...expectation].map(bits).join(", ")});`);
  });
  const both = width(yBits + register.length);
  return bench(
    "Puts the unit in the state of each row, and compares its outputs and its next state with the table.",
    [
      `reg ${x} x;`,
      `wire ${y} y;`,
      `reg ${y} seen;`,
      `wire ${state} state;`,
      ...controlUnitInstance(unit, "1'b1", wireOf),
    ],
    checkTask(
      `input ${state} from, input ${x} point, input ${both}wanted, matters`,
      [`{${register.map((name) => `control.${name}`).join(", ")}} = from;`, "x = point;", "#1 seen = y;", "tick;"],
      "({seen, state} & matters) !== wanted",
      '"state %b, inputs %b: outputs %b, next state %b", from, x, seen, state',
    ),
    calls,
  );
}
