import { html, type TemplateResult } from "lit";

/** Drawn, since fonts differ in these signs, and some make pictures of them. Each is 16 units square. */
const PATHS = {
  reset: "M3 3h2v10H3zM13 3v10L6 8z",
  back: "M11 3v10L4 8z",
  step: "M5 3v10l7-5z",
  run: "M2 3v10l6.5-5zM8.5 3v10L15 8z",
  pause: "M4 3h3v10H4zM9 3h3v10H9z",
  more: "M2 7h2.5v2.5H2zM6.75 7h2.5v2.5h-2.5zM11.5 7H14v2.5h-2.5z",
  theme: "M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1zM8 2.5v11a5.5 5.5 0 0 1 0-11z",
  table: "M2 3h12v2H2zM2 7h12v2H2zM2 11h12v2H2z",
  waves: "M1 11h3V3h8v8h3v2h-5V5H6v8H1z",
  taller: "M2 2h12v1.5H2zM8 5l5 6H3z",
  lower: "M2 12.5h12V14H2zM8 11L3 5h10z",
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]}></path></svg>`;
}
