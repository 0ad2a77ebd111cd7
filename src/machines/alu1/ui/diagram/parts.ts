import { nothing, type SVGTemplateResult, svg } from "lit";
import { decode, showNumber } from "../../../../text/number-codes.ts";
import { binary, range } from "../../../../text/numbers.ts";
import { box, CELL, cell, label, piece, plate, type Spot } from "../../../../ui/drawing/shapes.ts";
import { messages as graderMessages } from "../../grader/messages/index.ts";
import { FLAGS, type Flag, holds } from "../../model/conditions.ts";
import { messages as machineMessages } from "../../model/messages/index.ts";
import { valueText } from "../../model/notation.ts";
import { OPERATIONS, type Op, valueFrom, writesTo } from "../../model/operations.ts";
import { REGISTER_BITS, type RegisterName } from "../../model/registers.ts";
import { messages } from "../messages/index.ts";
import type { Scene } from "./scene.ts";

export function isActive({ units }: Scene, op: Op): boolean {
  return units[OPERATIONS[op].unit] === op;
}

/** A micro-operation, where it acts. A wide one also says what it selects. */
export function opPlate(scene: Scene, op: Op, spot: Spot, width = 34): SVGTemplateResult {
  const { pick, language } = scene;
  const active = isActive(scene, op);
  const text = width > 50 ? `${op} ${valueText(valueFrom(op))}` : op;
  return plate(spot, width, text, {
    classes: `op ${active ? "live" : ""}`,
    title: `${text}: ${machineMessages[language].ops[op]}${active && !pick ? messages[language].diagram.active : ""}`,
    act: pick && (() => pick(op)),
    pressed: pick && active,
  });
}

export function flagPlate({ registers, tested, language }: Scene, flag: Flag, spot: Spot): SVGTemplateResult {
  const text = `${flag}=${Number(holds(flag, registers))}`;
  const title = `${text} (${FLAGS[flag].formula}): ${machineMessages[language].conditions[flag]}`;
  return plate(spot, 40, text, { classes: `flag ${tested === flag ? "tested" : ""}`, title });
}

function codeLabel({ language, codeOf }: Scene, name: RegisterName, spot: Spot): SVGTemplateResult {
  const code = codeOf(name);
  const text = label(spot, messages[language].controls.shortCodes[code], "caption start");
  return piece({ classes: "code", title: graderMessages[language].codes[code] }, text);
}

/** A register, the counter or a flip-flop: its name, its bits and, if it has several, their value. */
export function register(scene: Scene, name: RegisterName, [x, y]: Spot): SVGTemplateResult {
  const m = messages[scene.language].diagram;
  const bits = REGISTER_BITS[name];
  const width = Math.max(36, bits * CELL + 12);
  const value = scene.registers[name];
  const changed = value ^ scene.earlier[name];
  const isWritten = Object.values(scene.units).some((op) => op && writesTo(op, name));
  const nameX = bits === 1 ? x + width / 2 : x + 17;
  const heading = [box([nameX - 14, y + 2], 28, 17, ""), label([nameX, y + 11], name)];
  const cells = range(bits).map((index) => {
    const bit = bits - 1 - index;
    const digit = (value >> bit) & 1;
    const look = { title: `${m.bit(name, bit)}: ${digit}`, act: () => scene.flipBit(name, bit), pressed: digit === 1 };
    const spot: Spot = [x + (width - bits * CELL) / 2 + index * CELL, y + 21];
    return piece(look, cell(spot, digit, (changed >> bit) & 1 ? "changed" : ""));
  });
  const number = showNumber(decode(value, scene.codeOf(name)));
  return svg`<g data-register=${name}>
    ${box([x, y], width, 44, `unit ${isWritten ? "live" : ""}`)}
    ${piece({ classes: "name", title: m.lastWrite(name), act: () => scene.findWrite(name), isEntry: name === "Ax" }, heading)}
    ${bits > 1 ? label([x + width - 7, y + 11], number, "number end") : nothing}
    ${bits === 8 && scene.showsCodes ? codeLabel(scene, name, [x + 38, y + 11]) : nothing}
    ${cells}
  </g>`;
}

/** A wire's name and, while it is driven, its bits. */
export function wireValue(name: string, value: number, isLive: boolean, spot: Spot): SVGTemplateResult {
  return label(spot, isLive ? `${name} = ${binary(value, 8)}` : name, `signal start ${isLive ? "live" : ""}`);
}
