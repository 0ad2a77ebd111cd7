import { nothing, type SVGTemplateResult, svg } from "lit";
import { range } from "../../../../text/numbers.ts";
import { box, CELL, cell, label, wire } from "../../../../ui/drawing/shapes.ts";
import { messages } from "../../../../ui/messages/index.ts";
import { OPERATIONS, type Op } from "../../model/operations.ts";
import { flagPlate, opPlate, register } from "./parts.ts";
import type { Scene } from "./scene.ts";

interface Shift {
  /** Which way the bits move on screen: −1 is left. */
  by: number;
  enters?: string;
  leaves?: string;
}

const SHIFTS = {
  y16: { by: 0 },
  y17: { by: 1, enters: "DL", leaves: "DR" },
  y18: { by: -1, enters: "DR", leaves: "DL" },
  y19: { by: 1, enters: "DR", leaves: "DR" },
  y20: { by: -1, enters: "¬Z" },
} satisfies Partial<Record<Op, Shift>>;

const [LEFT, F_TOP, Q_TOP] = [490, 243, 280];

/** Q below, F above, and the way of each bit between them. */
function movingBits({ signals: { Q, F } }: Scene, shift: Shift | undefined): unknown {
  const { by = 0, enters, leaves } = shift ?? {};
  const [entering, leaving] = by > 0 ? [0, 7] : by < 0 ? [7, 0] : [];
  const centre = (index: number): number => LEFT + (index + 0.5) * CELL;
  const digit = (value: number, index: number): unknown => (shift ? (value >> (7 - index)) & 1 : nothing);
  const [before, after] = [centre(-1) - 4, centre(8) + 4];
  return [
    range(8).map((index) => [
      cell([LEFT + index * CELL, F_TOP], digit(F, index), index === entering ? "entering" : ""),
      cell([LEFT + index * CELL, Q_TOP], digit(Q, index), index === leaving ? "leaving" : ""),
      shift && index !== leaving ? wire(false, [centre(index), Q_TOP], [centre(index + by), F_TOP + CELL]) : nothing,
    ]),
    enters ? label([by > 0 ? before : after, F_TOP + 9], by > 0 ? `${enters}›` : `‹${enters}`, "carried") : nothing,
    leaves ? label([by > 0 ? after : before, Q_TOP + 9], by > 0 ? `›${leaves}` : `${leaves}‹`, "carried") : nothing,
  ];
}

/** The shifter between its two flip-flops. */
export function shifter(scene: Scene): SVGTemplateResult {
  const op = scene.units.shifter as keyof typeof SHIFTS | undefined;
  const shift: Shift | undefined = op && SHIFTS[op];
  return svg`<g data-unit="shifter">
    ${box([463, 236], 198, 106, `unit ${op ? "live" : ""}`)}
    ${movingBits(scene, shift)}
    ${label([562, 309], op ? OPERATIONS[op].formula : messages[scene.language].diagram.shifter, op ? "formula" : "caption")}
    ${(Object.keys(SHIFTS) as Op[]).map((each, index) => opPlate(scene, each, [488 + 37 * index, 328]))}
  </g>
  ${wire(shift?.enters === "DL", [442, 260], [463, 260])} ${wire(shift?.leaves === "DL", [463, 284], [442, 284])}
  ${wire(shift?.enters === "DR", [681, 260], [661, 260])} ${wire(shift?.leaves === "DR", [661, 284], [681, 284])}
  ${register(scene, "DL", [406, 250])} ${flagPlate(scene, "x2", [424, 238])}
  ${opPlate(scene, "y28", [424, 307])} ${opPlate(scene, "y29", [424, 329])}
  ${register(scene, "DR", [681, 250])} ${flagPlate(scene, "x3", [698, 238])}
  ${opPlate(scene, "y30", [699, 307])} ${opPlate(scene, "y31", [699, 329])}`;
}
