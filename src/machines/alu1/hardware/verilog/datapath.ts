import { comment, indent, verilogModule, width } from "../../../../synthesis/verilog/text.ts";
import { alignColumns } from "../../../../text/columns.ts";
import { FLAG_NAMES, FLAGS } from "../../model/conditions.ts";
import { messages } from "../../model/messages/index.ts";
import { inSignalOrder, OPERATIONS, OPS, type Op, opNumber } from "../../model/operations.ts";
import { COUNTER_TOP, REGISTER_BITS, STATE_NAMES, type StateName } from "../../model/registers.ts";

export const OP_BUS = `[${OPS.length - 1}:0]`;
export const FLAG_BUS = `[${FLAG_NAMES.length}:1]`;

const WIRES = ["bus", "R", "S", "Q", "F"];
const SIGNS: Record<string, string> = { "not ": "~", " and ": " & ", " or ": " | ", " xor ": " ^ ", "−": "-" };

/** The book's notation in Verilog's. */
function expression(formula: string): string {
  const parts = formula.replace(/not | and | or | xor |−/g, (sign) => SIGNS[sign]).split(".");
  return parts.length > 1 ? `{${parts.join(", ")}}` : parts[0];
}

function asNext(text: string): string {
  return text.replace(/\w+/g, (name) => (STATE_NAMES.includes(name as StateName) ? `${name}_next` : name));
}

/** Written from the table of micro-operations, which leaves two things to words: a cleared P8, and the counter's wrap. */
function statement(op: Op): string {
  const { formula, reads, writes } = OPERATIONS[op];
  const [target, value] = formula.split(" = ");
  const cleared = writes.filter((name) => !target.includes(name));
  const wrap = reads.includes("CT") ? `CT == ${COUNTER_TOP} ? 4'd0 : ` : "";
  const right = [...cleared.map(() => "1'b0"), wrap + value.replace("+ 1", "+ 4'd1")].join(".");
  return `if (y[${opNumber(op)}]) ${asNext(expression([...cleared, target].join(".")))} = ${expression(right)};`;
}

export interface DatapathTiming {
  edge: "posedge" | "negedge";
  /** Whether the conditions show the registers as they are, or as this clock will leave them. */
  flags: "present" | "next";
}

export function datapathModule({ edge, flags }: DatapathTiming): string {
  const working = inSignalOrder(OPS).filter((op) => OPERATIONS[op].unit !== "stop");
  const setsShiftBit = (op: Op): boolean => ["DL", "DR"].includes(OPERATIONS[op].unit);
  const described = (ops: Op[]): string[] =>
    alignColumns(ops.map((op) => [statement(op), comment(messages.en.ops[op])]));
  const conditions = FLAG_NAMES.map((flag, index) => {
    const { formula, reads } = FLAGS[flag];
    const value = formula === "Z" ? reads.join(" ^ ") : formula.replace("=", "==");
    return `assign x[${index + 1}] = ${flags === "next" ? asNext(value) : value};`;
  });
  return verilogModule(
    [
      "The ALU-1 datapath. y[n] is micro-operation yn, and x[n] is condition xn.",
      flags === "next"
        ? "Conditions show the values that this clock will leave, so one word can set a flag and test it."
        : "Conditions show the registers, as the last micro-operations left them.",
    ],
    "alu1_datapath",
    [
      "input clk",
      "input reset",
      `input ${OP_BUS} y`,
      "input [7:0] Ax",
      "input [7:0] Bx",
      `output ${FLAG_BUS} x`,
      "output [7:0] c",
      "output [7:0] d",
    ],
    [
      ...STATE_NAMES.map((name) => `reg ${width(REGISTER_BITS[name])}${name}, ${name}_next;`),
      `reg [7:0] ${WIRES.join(", ")};`,
      `wire Z = ${FLAGS.x6.reads.join(" ^ ")};`,
      "",
      "always @* begin",
      ...indent([
        comment("An idle wire is 0, and an idle register keeps its value."),
        `{${WIRES.join(", ")}} = 0;`,
        ...STATE_NAMES.map((name) => `${name}_next = ${name};`),
        "",
        comment("These come first, so that a shifted-out bit wins over them."),
        ...described(working.filter(setsShiftBit)),
        "",
        ...described(working.filter((op) => !setsShiftBit(op))),
      ]),
      "end",
      "",
      `always @(${edge} clk) begin`,
      ...indent(STATE_NAMES.map((name) => `${name} <= reset ? ${REGISTER_BITS[name]}'d0 : ${name}_next;`)),
      "end",
      "",
      ...conditions,
      "assign c = C;",
      "assign d = D;",
    ],
  );
}

export function datapathInstance(reset = "reset"): string {
  return `alu1_datapath datapath(.clk(clk), .reset(${reset}), .y(y), .Ax(ax), .Bx(bx), .x(x), .c(c), .d(d));`;
}
