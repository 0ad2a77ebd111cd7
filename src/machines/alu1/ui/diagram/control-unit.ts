import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { binary, range } from "../../../../text/numbers.ts";
import { box, label, outline, plate, wire } from "../../../../ui/drawing/shapes.ts";
import { walkByKeys } from "../../../../ui/widgets.ts";
import { CONDITIONS, type Condition, isFlag } from "../../model/conditions.ts";
import { addressAfter } from "../../model/control-unit.ts";
import { messages as machineMessages } from "../../model/messages/index.ts";
import { decodeWord, MEMORY_WORDS, WORD_LAYOUT, wordParts, wordPartsInBinary } from "../../model/word.ts";
import { messages } from "../messages/index.ts";
import type { Alu1Workspace } from "../state/workspace.ts";

/** Where the parts of the microinstruction register begin and end. */
const EDGES = [20, 88, 156, 224, 292, 360, 428, 464, 584];
const ROWS_SHOWN = 5;

function centreOf(part: number): number {
  return (EDGES[part] + EDGES[part + 1]) / 2;
}

function memoryWindow({ assembly: { words }, run, language }: Alu1Workspace): SVGTemplateResult {
  const { address } = run.now;
  const first = Math.max(0, Math.min(address - 2, MEMORY_WORDS - ROWS_SHOWN));
  const rows = range(ROWS_SHOWN, first).map((at, row) => {
    const y = 38 + 19 * row;
    return [
      at === address ? [box([26, y - 9], 388, 18, "unit live"), label([38, y], "▶")] : nothing,
      label([76, y], at, "end"),
      label([92, y], wordPartsInBinary(words[at] ?? 0).join("  "), "start spaced"),
    ];
  });
  return svg`${box([20, 4], 400, 124)} ${label([220, 16], messages[language].diagram.memory, "caption")} ${rows}`;
}

function instructionRegister({ fields, language }: Alu1Workspace, word: number): SVGTemplateResult {
  const digits = wordPartsInBinary(word);
  const parts = WORD_LAYOUT.map(({ name }, part) => [
    box([EDGES[part], 162], EDGES[part + 1] - EDGES[part], 44),
    label([centreOf(part), 174], name === "A" ? messages[language].memory.jumpAddress : name, "caption"),
    label([centreOf(part), 193], digits[part], "number"),
  ]);
  const outputs = fields.map((field, part) => {
    const op = field[wordParts(word)[part] - 1];
    const title = op ? `${op}: ${machineMessages[language].ops[op]}` : messages[language].fields.none;
    return [
      wire(Boolean(op), [centreOf(part), 206], [centreOf(part), 230]),
      plate([centreOf(part), 240], 44, op ?? "–", { classes: `op ${op ? "live" : ""}`, title }),
    ];
  });
  return svg`${label([20, 151], messages[language].diagram.instruction, "caption start")} ${parts} ${outputs}`;
}

/** The word that is about to run, and the address that the conditions, as they are set, will lead to. */
export function controlUnit(workspace: Alu1Workspace): TemplateResult {
  const m = messages[workspace.language].diagram;
  const { control } = workspace.runs;
  const { address } = control.now;
  const bits = workspace.assembly.words[address] ?? 0;
  const word = decodeWord(bits, workspace.fields);
  const held = control.holds(word.condition);
  const jumps = held !== word.inverted;
  const input = (condition: Condition, index: number): SVGTemplateResult => {
    const flag = isFlag(condition) ? condition : undefined;
    const isSet = control.holds(condition);
    const text = flag ? `${flag}=${Number(isSet)}` : condition;
    return plate([52 + 48 * index, 322], 44, text, {
      classes: `flag ${flag && isSet ? "live" : ""} ${condition === word.condition ? "tested" : ""}`,
      title: flag ? text : machineMessages[workspace.language].conditions[condition],
      act: flag && (() => control.toggle(flag)),
      pressed: flag && isSet,
      isEntry: flag === "x1",
    });
  };
  // biome-ignore format: corners
  const addressMultiplexer = outline([[506, 92], [654, 92], [666, 122], [494, 122]], true);
  return html`<svg class="drawing" viewBox="0 0 720 366" role="group" aria-label=${m.controlUnit} @keydown=${walkByKeys}>
    ${svg`${memoryWindow(workspace)} ${wire(true, [300, 128], [300, 162])} ${instructionRegister(workspace, bits)}
    ${box([500, 14], 160, 46, "unit live")} ${label([580, 26], m.address, "caption")}
    <g data-register="address">${label([580, 46], `${binary(address, 7)} (${address})`, "number")}</g>
    ${wire(true, [500, 37], [420, 37])} ${addressMultiplexer} ${label([580, 107], m.nextAddress, "caption")}
    ${wire(true, [580, 92], [580, 60])} ${label([588, 78], addressAfter(word, address, held), "signal start live")}
    ${wire(!jumps, [660, 37], [696, 37], [696, 80])} ${box([679, 80], 34, 26)} ${label([696, 93], "+1")}
    ${wire(!jumps, [696, 106], [696, 144], [644, 144], [644, 122])} ${wire(jumps, [524, 162], [524, 122])}
    ${wire(true, [394, 206], [394, 280])} ${box([20, 280], 400, 62)} ${label([220, 294], m.conditions, "caption")}
    ${CONDITIONS.map(input)}
    ${wire(held, [420, 311], [440, 311])} ${wire(word.inverted, [455, 206], [455, 296])}
    <circle cx="455" cy="311" r="15" class="unit"></circle> ${label([455, 311], "xor", "caption")}
    ${wire(jumps, [470, 311], [606, 311], [606, 122])}
    ${label([480, 299], jumps ? m.jump : m.noJump, "signal start live")}`}
  </svg>`;
}
