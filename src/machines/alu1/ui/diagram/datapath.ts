import { html, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { label, outline, type Spot, wire } from "../../../../ui/drawing/shapes.ts";
import { walkByKeys } from "../../../../ui/widgets.ts";
import { OPERATIONS, type Op } from "../../model/operations.ts";
import type { RegisterName } from "../../model/registers.ts";
import { messages } from "../messages/index.ts";
import { flagPlate, isActive, opPlate, register, wireValue } from "./parts.ts";
import type { Scene } from "./scene.ts";
import { shifter } from "./shifter.ts";

// Values go down the left half and come back up the right one, so that no two wires cross.
const [A, B, C, D] = [92, 262, 458, 628];
const BUS = 84;

function bus(scene: Scene): SVGTemplateResult {
  const isDriven = scene.units.bus !== undefined;
  /** A register, and the gate between it and the bus. */
  const tap = (name: RegisterName, op: Op, x: number, isAbove: boolean): unknown => {
    const ends: Spot[] = [
      [x, isAbove ? 46 : 124],
      [x, BUS + (isAbove ? -2 : 2)],
    ];
    const isSource = OPERATIONS[op].unit === "bus";
    return [
      register(scene, name, [x - 78, isAbove ? 2 : 124]),
      wire(isActive(scene, op), ...(isSource ? ends : [...ends].reverse())),
      opPlate(scene, op, [x, isAbove ? 61 : isSource ? 108 : 102]),
    ];
  };
  return svg`<path d="M30 ${BUS}H690" class="bus ${isDriven ? "live" : ""}"></path>
    ${wireValue(messages[scene.language].diagram.bus, scene.signals.bus, isDriven, [300, BUS - 12])}
    ${tap("Ax", "y0", A, true)} ${tap("Bx", "y1", B, true)}
    ${tap("A", "y2", A, false)} ${tap("B", "y3", B, false)}
    ${tap("C", "y26", C, false)} ${tap("D", "y27", D, false)}`;
}

/** The long side is on top, where the registers are. */
function trapezoid(left: number, right: number, isLive: boolean): SVGTemplateResult {
  // biome-ignore format: corners
  return outline([[left, 181], [right, 181], [right - 10, 208], [left + 10, 208]], isLive);
}

function multiplexer(scene: Scene, output: "R" | "S", x: number, [plain, inverted]: Op[]): SVGTemplateResult {
  const isLive = scene.units[output] !== undefined;
  return svg`${wire(isLive, [x, 168], [x, 181])} ${trapezoid(x - 78, x + 78, isLive)}
    ${opPlate(scene, plain, [x - 38, 194.5], 52)} ${opPlate(scene, inverted, [x + 28, 194.5], 72)}
    ${wire(isLive, [x, 208], [x, 240])}
    ${wireValue(output, scene.signals[output], isLive || scene.units.alu !== undefined, [x + 8, 222])}`;
}

function alu(scene: Scene): SVGTemplateResult {
  const op = scene.units.alu;
  const uses = op && OPERATIONS[op];
  const readsZ = scene.units.shifter === "y20";
  const isZUsed = readsZ || scene.tested === "x6";
  const row = (ops: Op[], left: number, y: number): unknown =>
    ops.map((each, index) => opPlate(scene, each, [left + 39 * index, y]));
  // biome-ignore format: corners
  const body: Spot[] = [[62, 240], [165, 240], [177, 252], [189, 240], [292, 240], [270, 328], [84, 328]];
  return svg`${outline(body, op !== undefined)}
    ${label([177, 266], uses?.formula ?? messages[scene.language].diagram.alu, op ? "formula" : "caption")}
    ${row(["y8", "y9", "y10", "y32"], 118.5, 289)} ${row(["y11", "y12", "y13"], 138, 312)}
    ${register(scene, "P0", [4, 250])} ${wire(uses?.reads.includes("P0") ?? false, [40, 272], [70, 272])}
    ${opPlate(scene, "y14", [22, 307])} ${opPlate(scene, "y15", [22, 329])}
    ${wire(uses?.writes.includes("P8") ?? false, [284, 272], [306, 272])}
    ${register(scene, "P8", [306, 250])} ${flagPlate(scene, "x1", [324, 307])}
    ${wire(isZUsed, [342, 272], [359, 272])} ${wire(isZUsed, [406, 272], [389, 272])}
    <circle cx="374" cy="272" r="15" class="unit ${isZUsed ? "live" : ""}"></circle>
    ${label([374, 272], "xor", "caption")} ${label([383, 246], "Z", "signal")} ${flagPlate(scene, "x6", [374, 307])}
    ${wire(readsZ, [374, 257], [374, 219], [490, 219], [490, 236])}
    ${wire(op !== undefined, [177, 328], [177, 360], [562, 360], [562, 342])}
    ${wireValue("Q", scene.signals.Q, op !== undefined, [186, 348])}`;
}

function demultiplexer(scene: Scene): SVGTemplateResult {
  const isDriven = scene.units.shifter !== undefined;
  return svg`${wire(isDriven, [562, 236], [562, 208])} ${wireValue("F", scene.signals.F, isDriven, [570, 223])}
    ${trapezoid(C - 50, D + 50, scene.units.store !== undefined)} ${label([543, 194.5], "DMUX", "caption")}
    ${opPlate(scene, "y24", [C, 194.5])} ${wire(isActive(scene, "y24"), [C, 181], [C, 168])}
    ${opPlate(scene, "y25", [D, 194.5])} ${wire(isActive(scene, "y25"), [D, 181], [D, 168])}`;
}

function counter(scene: Scene): SVGTemplateResult {
  const m = messages[scene.language].diagram;
  return svg`${opPlate(scene, "y22", [448, 12])} ${opPlate(scene, "y23", [448, 36])}
    ${register(scene, "CT", [470, 2])} ${label([512, 56], m.counter, "caption")}
    ${flagPlate(scene, "x4", [579, 12])} ${flagPlate(scene, "x5", [579, 36])}
    ${opPlate(scene, "y21", [680, 12])} ${label([680, 32], m.stop, "caption")}`;
}

export function datapath(scene: Scene): TemplateResult {
  return html`<svg class="drawing" viewBox="0 0 720 366" role="group" @keydown=${walkByKeys}
    aria-label=${messages[scene.language].diagram.datapath}>
    ${bus(scene)} ${counter(scene)}
    ${multiplexer(scene, "R", A, ["y4", "y5"])} ${multiplexer(scene, "S", B, ["y6", "y7"])}
    ${alu(scene)} ${shifter(scene)} ${demultiplexer(scene)}
  </svg>`;
}
