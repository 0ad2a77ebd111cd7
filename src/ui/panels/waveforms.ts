import { html, nothing, svg, type TemplateResult } from "lit";
import { hex } from "../../text/numbers.ts";
import type { Wave } from "../debugger/trace.ts";

export const NAMES_WIDTH = 64;
export const COLUMN_WIDTH = 30;
const ROW_HEIGHT = 19;
/** A value is written again after this many columns, so that a long stretch shows it wherever it is scrolled to. */
const COLUMNS_A_LABEL = 12;

export interface WaveColumn {
  position: number;
  /** None for an edit by hand. */
  clock: number | undefined;
  isCurrent: boolean;
  choose: () => void;
}

/** Columns from `from` up to `to` that have one value. */
interface Stretch {
  value: number;
  from: number;
  to: number;
}

function stretches(values: number[]): Stretch[] {
  const starts = values.flatMap((value, at) => (value === values[at - 1] ? [] : at));
  return starts.map((from, index) => ({ value: values[from], from, to: starts[index + 1] ?? values.length }));
}

function labelled({ value, from, to }: Stretch): Stretch[] {
  const end = Math.min(to, from + COLUMNS_A_LABEL);
  return [{ value, from, to: end }, ...(end < to ? labelled({ value, from: end, to }) : [])];
}

function isInHex({ bits }: Wave): boolean {
  return bits >= 8;
}

function waveRow(wave: Wave, columns: readonly WaveColumn[], top: number): unknown {
  const { name, bits } = wave;
  const shown = (value: number): string => (isInHex(wave) ? hex(value, Math.ceil(bits / 4)) : String(value));
  const [high, low, middle] = [top + 3, top + ROW_HEIGHT - 3, top + ROW_HEIGHT / 2];
  const x = (column: number): number => column * COLUMN_WIDTH;
  const parts = stretches(columns.map(({ position }) => wave.valueAt(position)));
  const shape = parts.map(({ value, from, to }, index) =>
    bits === 1
      ? `${index === 0 ? "M" : "L"}${x(from)} ${value ? high : low}H${x(to)}`
      : `M${x(from)} ${middle}L${x(from) + 3} ${high}H${x(to) - 3}L${x(to)} ${middle}L${x(to) - 3} ${low}H${x(from) + 3}z`,
  );
  const label = ({ value, from, to }: Stretch): unknown =>
    svg`<text x=${(x(from) + x(to)) / 2} y=${middle}>${shown(value)}</text>`;
  return svg`<g data-wave=${name}><path class=${bits > 1 ? "wide" : nothing} d=${shape.join("")}></path>
    ${bits > 1 ? parts.flatMap(labelled).map(label) : nothing}</g>`;
}

function columnHead({ clock, isCurrent, choose }: WaveColumn, index: number, height: number): unknown {
  return svg`<g class="column ${isCurrent ? "current" : ""}" @click=${choose}>
    <rect x=${index * COLUMN_WIDTH} width=${COLUMN_WIDTH} height=${height}></rect>
    <text x=${(index + 0.5) * COLUMN_WIDTH} y=${ROW_HEIGHT / 2}>${clock ?? "✎"}</text></g>`;
}

/** A run of `length` positions, a column each, of which only these are drawn. The names stay in view. */
export function waveforms(
  waves: readonly Wave[],
  columns: readonly WaveColumn[],
  length: number,
  title: string,
): TemplateResult {
  const height = ROW_HEIGHT * (waves.length + 1);
  const name = (wave: Wave, row: number): unknown =>
    svg`<text x=${NAMES_WIDTH - 6} y=${ROW_HEIGHT * (row + 1.5)}>${wave.name}${isInHex(wave) ? "₁₆" : ""}</text>`;
  return html`<div class="waves" role="img" aria-label=${title} title=${title} style="width: ${NAMES_WIDTH + length * COLUMN_WIDTH + 1}px">
    <svg class="names" width=${NAMES_WIDTH} height=${height}>${waves.map(name)}</svg>
    <svg width=${columns.length * COLUMN_WIDTH + 1} height=${height} style="margin-left: ${columns[0].position * COLUMN_WIDTH}px">
      ${columns.map((column, index) => columnHead(column, index, height))}
      ${waves.map((wave, row) => waveRow(wave, columns, ROW_HEIGHT * (row + 1)))}
    </svg>
  </div>`;
}
