import { html, nothing, svg, type TemplateResult } from "lit";
import { hex } from "../../text/numbers.ts";
import type { Wave } from "../debugger/trace.ts";

const [NAMES, COLUMN, ROW] = [64, 30, 19];

export interface WaveColumn {
  position: number;
  /** None for an edit by hand. */
  clock: number | undefined;
  isCurrent: boolean;
  choose: () => void;
}

/** Runs of equal values, as columns from `from` up to `to`. */
function stretches(values: number[]): { value: number; from: number; to: number }[] {
  const starts = values.flatMap((value, at) => (value === values[at - 1] ? [] : at));
  return starts.map((from, index) => ({ value: values[from], from, to: starts[index + 1] ?? values.length }));
}

function waveRow(wave: Wave, columns: readonly WaveColumn[], top: number): unknown {
  const { name, bits } = wave;
  const isHex = bits >= 8;
  const shown = (value: number): string => (isHex ? hex(value, Math.ceil(bits / 4)) : String(value));
  const [high, low, middle] = [top + 3, top + ROW - 3, top + ROW / 2];
  const x = (column: number): number => NAMES + column * COLUMN;
  const parts = stretches(columns.map(({ position }) => wave.valueAt(position)));
  const shape = parts.map(({ value, from, to }, index) =>
    bits === 1
      ? `${index === 0 ? "M" : "L"}${x(from)} ${value ? high : low}H${x(to)}`
      : `M${x(from)} ${middle}L${x(from) + 3} ${high}H${x(to) - 3}L${x(to)} ${middle}L${x(to) - 3} ${low}H${x(from) + 3}z`,
  );
  const values = parts.map(
    ({ value, from, to }) => svg`<text x=${(x(from) + x(to)) / 2} y=${middle}>${shown(value)}</text>`,
  );
  return svg`<g data-wave=${name}><text class="name" x=${NAMES - 6} y=${middle}>${name}${isHex ? "₁₆" : ""}</text>
    <path class=${bits > 1 ? "wide" : nothing} d=${shape.join("")}></path>${bits > 1 ? values : nothing}</g>`;
}

function columnHead({ clock, isCurrent, choose }: WaveColumn, index: number, height: number): unknown {
  return svg`<g class="column ${isCurrent ? "current" : ""}" @click=${choose}>
    <rect x=${NAMES + index * COLUMN} width=${COLUMN} height=${height}></rect>
    <text x=${NAMES + (index + 0.5) * COLUMN} y=${ROW / 2}>${clock ?? "✎"}</text></g>`;
}

/** Some positions of a run, a column each. */
export function waveforms(waves: readonly Wave[], columns: readonly WaveColumn[], title: string): TemplateResult {
  const width = NAMES + columns.length * COLUMN + 1;
  const height = ROW * (waves.length + 1);
  return html`<svg class="waves" role="img" aria-label=${title} width=${width} height=${height}>
    ${columns.map((column, index) => columnHead(column, index, height))}
    ${waves.map((wave, row) => waveRow(wave, columns, ROW * (row + 1)))}
  </svg>`;
}
