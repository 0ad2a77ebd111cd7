import { html, nothing, svg, type TemplateResult } from "lit";
import { hex } from "../../text/numbers.ts";
import type { Moment } from "../debugger/history.ts";
import type { Wave } from "../debugger/waves.ts";

const [NAMES, COLUMN, ROW] = [64, 30, 19];

/** Runs of equal values, as columns from `from` up to `to`. */
function stretches(values: number[]): { value: number; from: number; to: number }[] {
  const starts = values.flatMap((value, at) => (value === values[at - 1] ? [] : at));
  return starts.map((from, index) => ({ value: values[from], from, to: starts[index + 1] ?? values.length }));
}

function trace({ name, bits, valueAt }: Wave, moments: readonly Moment[], top: number): unknown {
  const [high, low, middle] = [top + 3, top + ROW - 3, top + ROW / 2];
  const x = (column: number): number => NAMES + column * COLUMN;
  const parts = stretches(moments.map(valueAt));
  const shape = parts.map(({ value, from, to }, index) =>
    bits === 1
      ? `${index === 0 ? "M" : "L"}${x(from)} ${value ? high : low}H${x(to)}`
      : `M${x(from)} ${middle}L${x(from) + 3} ${high}H${x(to) - 3}L${x(to)} ${middle}L${x(to) - 3} ${low}H${x(from) + 3}z`,
  );
  const values = parts.map(
    ({ value, from, to }) =>
      svg`<text x=${(x(from) + x(to)) / 2} y=${middle}>${bits === 8 ? hex(value, 2) : value}</text>`,
  );
  return svg`<g data-wave=${name}><text class="name" x=${NAMES - 6} y=${middle}>${name}${bits === 8 ? "₁₆" : ""}</text>
    <path class=${bits > 1 ? "wide" : nothing} d=${shape.join("")}></path>${bits > 1 ? values : nothing}</g>`;
}

/** Some moments of a run, a column each. `current` and `choose` count from the first one shown. */
export function waveforms(
  waves: readonly Wave[],
  moments: readonly Moment[],
  current: number,
  choose: (column: number) => void,
  title: string,
): TemplateResult {
  const height = ROW * (waves.length + 1);
  const columns = moments.map(
    (
      { cycles, edited },
      column,
    ) => svg`<g class="column ${column === current ? "current" : ""}" @click=${() => choose(column)}>
      <rect x=${NAMES + column * COLUMN} width=${COLUMN} height=${height}></rect>
      <text x=${NAMES + (column + 0.5) * COLUMN} y=${ROW / 2}>${edited ? "✎" : cycles}</text></g>`,
  );
  return html`<svg class="waves" role="img" aria-label=${title} width=${NAMES + moments.length * COLUMN + 1} height=${height}>
    ${columns} ${waves.map((wave, row) => trace(wave, moments, ROW * (row + 1)))}
  </svg>`;
}
