import { nothing, type SVGTemplateResult, svg } from "lit";
import { range } from "../../../../text/numbers.ts";
import { box, CELL, cell, label, wire } from "../../../../ui/drawing/shapes.ts";
import type { Shift, Value } from "../../model/effects.ts";
import { valueText } from "../../model/notation.ts";
import { OPERATIONS, OPS } from "../../model/operations.ts";
import { messages } from "../messages/index.ts";
import { flagPlate, opPlate, register } from "./parts.ts";
import type { Scene } from "./scene.ts";

const SHIFTER_OPS = OPS.filter((op) => OPERATIONS[op].unit === "shifter");
const [LEFT, F_TOP, Q_TOP] = [490, 243, 280];

/** On screen: by how many cells the bits move, and the cells of F and Q where one enters and one leaves. */
const MOVES = {
  left: { by: -1, entering: 7, leaving: 0 },
  right: { by: 1, entering: 0, leaving: 7 },
  none: { by: 0, entering: undefined, leaving: undefined },
};

function cellCentre(index: number): number {
  return LEFT + (index + 0.5) * CELL;
}

/** There is no room for the word "not" beside the cells. */
function shortText(bit: Value): string {
  return typeof bit === "object" && bit.kind === "not" ? `¬${bit.operand}` : valueText(bit);
}

/** Names the bit that enters, and the flip-flop that catches the one that leaves. */
function carriedBits({ direction, enters, leaves }: Shift): unknown {
  const [before, after] = [cellCentre(-1) - 5, cellCentre(8) + 5];
  const carried = (x: number, top: number, text: string): unknown => label([x, top + 9], text, "carried");
  if (direction === "right") {
    return [carried(before, F_TOP, `${shortText(enters)}›`), leaves ? carried(after, Q_TOP, `›${leaves}`) : nothing];
  }
  return [carried(after, F_TOP, `‹${shortText(enters)}`), leaves ? carried(before, Q_TOP, `${leaves}‹`) : nothing];
}

/** Q below, F above, and the way of each bit between them. */
function movingBits({ signals: { Q, F }, units }: Scene, shift: Shift | undefined): unknown {
  const { by, entering, leaving } = MOVES[shift?.direction ?? "none"];
  const digit = (value: number, index: number): unknown => (units.shifter ? (value >> (7 - index)) & 1 : nothing);
  const way = (index: number): unknown =>
    wire(false, [cellCentre(index), Q_TOP], [cellCentre(index + by), F_TOP + CELL]);
  return range(8).map((index) => [
    cell([LEFT + index * CELL, F_TOP], digit(F, index), index === entering ? "entering" : ""),
    cell([LEFT + index * CELL, Q_TOP], digit(Q, index), index === leaving ? "leaving" : ""),
    units.shifter && index !== leaving ? way(index) : nothing,
  ]);
}

/** The shifter between its two flip-flops. */
export function shifter(scene: Scene): SVGTemplateResult {
  const op = scene.units.shifter;
  const shift = op && OPERATIONS[op].effect?.shift;
  return svg`<g data-unit="shifter">
    ${box([463, 236], 198, 106, `unit ${op ? "live" : ""}`)}
    ${movingBits(scene, shift)}${shift ? carriedBits(shift) : nothing}
    ${label([562, 309], op ? OPERATIONS[op].formula : messages[scene.language].diagram.shifter, op ? "formula" : "caption")}
    ${SHIFTER_OPS.map((each, index) => opPlate(scene, each, [488 + 37 * index, 328]))}
  </g>
  ${wire(shift?.enters === "DL", [442, 260], [463, 260])} ${wire(shift?.leaves === "DL", [463, 284], [442, 284])}
  ${wire(shift?.enters === "DR", [681, 260], [661, 260])} ${wire(shift?.leaves === "DR", [661, 284], [681, 284])}
  ${register(scene, "DL", [406, 250])} ${flagPlate(scene, "x2", [424, 238])}
  ${opPlate(scene, "y28", [424, 307])} ${opPlate(scene, "y29", [424, 329])}
  ${register(scene, "DR", [681, 250])} ${flagPlate(scene, "x3", [698, 238])}
  ${opPlate(scene, "y30", [699, 307])} ${opPlate(scene, "y31", [699, 329])}`;
}
