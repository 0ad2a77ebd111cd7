import type { Language } from "../../text/language.ts";
import { dot, label, line, type Point, picture, shape } from "../drawing/svg.ts";
import { inputError, messages } from "../messages/index.ts";
import { type Circuit, type Gate, gatesOf, isGate, type Signal } from "./circuit.ts";

export const MAX_DRAWN_GATES = 120;

const RAIL = 22;
const PIN = 14;
const GATE_WIDTH = 30;
const COLUMN = 64;
const BUBBLE = 3.5;
const INVERTER = { top: 40, width: 22, height: 24 };

export function canDrawCircuit(circuit: Circuit): boolean {
  return gatesOf(circuit).length <= MAX_DRAWN_GATES;
}

/** An input or its inverse: each runs down the left of the picture. */
function isRail(signal: Signal): boolean {
  return !isGate(signal) || (signal.kind === "not" && !isGate(signal.inputs[0]));
}

function depthOf(signal: Signal): number {
  return isRail(signal) ? 0 : 1 + Math.max(...(signal as Gate).inputs.map(depthOf));
}

function bubble({ x, y }: Point): string {
  return shape("circle", { cx: x, cy: y, r: BUBBLE });
}

/**
 * One function, in the boxes of GOST 2.743: & for AND, 1 for OR, a circle for inversion. Its gates form a tree,
 * and each box is as tall as its inputs are far apart, so that every wire is straight.
 */
export function drawCircuit(circuit: Circuit, inputs: readonly string[], language: Language): string {
  if (!canDrawCircuit(circuit)) throw inputError("too-large", (m) => m.logic.circuitTooLarge(MAX_DRAWN_GATES));
  const inverters = gatesOf(circuit).filter(isRail);
  const rails = inputs.flatMap((name): Signal[] => [name, ...inverters.filter((gate) => gate.inputs[0] === name)]);
  const railX = (signal: Signal): number => 20 + RAIL * rails.indexOf(signal);
  const columnX = (depth: number): number => RAIL * rails.length + COLUMN * depth - GATE_WIDTH;
  const wires: string[] = [];
  const symbols: string[] = [];
  let bottom = inverters.length > 0 ? INVERTER.top + INVERTER.height + 14 : 32;

  /** Draws a signal with all that feeds it, and gives the point where it comes out. */
  function draw(signal: Signal): Point {
    if (isRail(signal)) {
      bottom += PIN;
      const tap = { x: typeof signal === "boolean" ? columnX(1) : railX(signal), y: bottom };
      symbols.push(typeof signal === "boolean" ? label(String(Number(signal)), { ...tap, x: tap.x - 8 }) : dot(tap));
      return tap;
    }
    const { kind, inputs: feeds } = signal as Gate;
    const x = columnX(depthOf(signal));
    bottom += 8;
    const pins = feeds.map(draw);
    bottom += 8;
    const [top, foot] = [pins[0].y - 11, pins[pins.length - 1].y + 11];
    const out = { x: x + GATE_WIDTH, y: (top + foot) / 2 };
    wires.push(...pins.map((pin) => line(pin, { x, y: pin.y })));
    symbols.push(shape("rect", { x, y: top, width: GATE_WIDTH, height: foot - top }));
    symbols.push(label(kind.endsWith("and") ? "&" : "1", { x: x + GATE_WIDTH / 2, y: top + 11 }));
    if (kind.startsWith("n")) symbols.push(bubble(out));
    return out;
  }

  const [{ name, signal }] = circuit;
  const out = draw(signal);
  const end = { x: columnX(Math.max(1, depthOf(signal))) + GATE_WIDTH + 24, y: out.y };
  const lines = rails.map((rail) => {
    const x = railX(rail);
    const foot = { x, y: bottom + 10 };
    if (!isGate(rail)) return label(String(rail), { x, y: 12 }) + line({ x, y: 22 }, foot);
    const { top, width, height } = INVERTER;
    const tap = { x: x - RAIL, y: top - 10 };
    const box = shape("rect", { x: x - width / 2, y: top, width, height }) + label("1", { x, y: top + 10 });
    return dot(tap) + line(tap, { x, y: tap.y }, foot) + box + bubble({ x, y: top + height });
  });
  return picture(messages[language].report.circuit, { width: end.x + 24, height: bottom + 18 }, [
    ...lines,
    ...wires,
    line(out, end),
    ...symbols,
    label(name, { x: end.x + 9, y: end.y }),
  ]);
}
