import { html, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { decode, isNegative, type NumberCode, showNumber } from "../../../../text/number-codes.ts";
import { range } from "../../../../text/numbers.ts";
import { ARROWS } from "../../../../ui/widgets.ts";
import type { TaskCodes } from "../../grader/tasks/built-in.ts";
import type { Alu1Proof, Point } from "../check/prove.ts";
import { POINTS } from "../check/prove.ts";
import { Alu1Element } from "../page.ts";

/** Of the ground and of its stripes, as theme.css names them. Kinds differ in lightness or pattern as well as in hue. */
const PAINTS: Record<Point, string[]> = {
  none: ["--map-none"],
  right: ["--map-right"],
  wrong: ["--map-wrong"],
  "never-halts": ["--map-endless", "--map-endless-stripe"],
  unchecked: ["--map-none", "--wire"],
};

/** A colour's four bytes as one integer. The theme writes `#rrggbb`, which a minifier may shorten to `#rgb`. */
function pixelOf(variable: string): number {
  const digits = getComputedStyle(document.documentElement).getPropertyValue(variable).trim().slice(1);
  const pairs = (digits.length === 3 ? digits.replace(/./g, "$&$&") : digits).match(/../g);
  const bytes = new Uint8Array(4).fill(255);
  bytes.set((pairs ?? []).map((pair) => Number.parseInt(pair, 16)));
  return new Int32Array(bytes.buffer)[0];
}

function imageOf(map: Uint8Array, across: number[], down: number[]): ImageData {
  const paints = POINTS.map((point) => PAINTS[point].map(pixelOf));
  const grounds = paints.map(([ground]) => ground);
  const stripes = paints.map(([ground, stripe = ground]) => stripe);
  const image = new ImageData(256, 256);
  const pixels = new Int32Array(image.data.buffer);
  for (let y = 0; y < 256; y++) {
    for (let x = 0; x < 256; x++) {
      const point = map[(across[x] << 8) | down[y]];
      pixels[256 * y + x] = (x + y) % 6 < 2 ? stripes[point] : grounds[point];
    }
  }
  return image;
}

/** Raw bytes from the least number to the greatest, −0 before 0. */
function inOrder(code: NumberCode): number[] {
  const rank = (raw: number): number => decode(raw, code) - Number(isNegative(decode(raw, code))) / 2;
  return range(256).sort((a, b) => rank(a) - rank(b));
}

function swatch(point: Point): string {
  const [ground, stripe = ground] = PAINTS[point].map((colour) => `var(${colour})`);
  return `background: repeating-linear-gradient(135deg, ${ground} 0 3px, ${stripe} 3px 5px)`;
}

/** Every operand pair: Ax to the right, Bx upward. */
@customElement("alu-map")
export class PairMap extends Alu1Element {
  @property({ attribute: false }) proof!: Alu1Proof;
  @property({ attribute: false }) codes!: TaskCodes;
  /** Where the pointer or the arrow keys are; otherwise the cursor marks the debugger's operands. */
  @state() private pointed: [x: number, y: number] | undefined;
  @query("canvas") private canvas!: HTMLCanvasElement;
  private across: number[] = [];
  private down: number[] = [];
  private isPaintedDark: boolean | undefined;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("proof")) return;
    this.across = inOrder(this.codes.a);
    this.down = inOrder(this.codes.b).reverse();
  }

  protected override updated(changed: PropertyValues): void {
    const { isDark } = this.page.view;
    if (!changed.has("proof") && isDark === this.isPaintedDark) return;
    this.isPaintedDark = isDark;
    const image = imageOf(this.proof.map, this.across, this.down);
    this.canvas.getContext("2d")?.putImageData(image, 0, 0);
  }

  private get cursor(): [x: number, y: number] {
    const { Ax, Bx } = this.workspace.operands;
    return this.pointed ?? [this.across.indexOf(Ax.value ?? 0), this.down.indexOf(Bx.value ?? 0)];
  }

  private point(x: number, y: number): void {
    const inside = (value: number): number => Math.max(0, Math.min(255, Math.floor(value)));
    this.pointed = [inside(x), inside(y)];
  }

  private follow({ clientX, clientY }: MouseEvent): void {
    const { x, y, width, height } = this.canvas.getBoundingClientRect();
    this.point(((clientX - x) * 256) / width, ((clientY - y) * 256) / height);
  }

  private load(): void {
    const [x, y] = this.cursor;
    this.workspace.showCase(this.across[x], this.down[y]);
  }

  private onKey(event: KeyboardEvent): void {
    const [[x, y], arrow, stride] = [this.cursor, ARROWS[event.key], event.shiftKey ? 16 : 1];
    if (arrow) this.point(x + stride * arrow[0], y + stride * arrow[1]);
    else if (event.key === "Enter" || event.key === " ") this.load();
    else return;
    event.preventDefault();
  }

  private onClick(event: MouseEvent): void {
    this.follow(event);
    this.load();
  }

  protected override render(): TemplateResult {
    const m = this.m.map;
    const { across, down, codes, proof } = this;
    const [x, y] = this.cursor;
    const a = (at: number): string => showNumber(decode(across[at], codes.a));
    const b = (at: number): string => showNumber(decode(down[at], codes.b));
    const at = (x: number, y: number): string => `left: ${(x + 0.5) / 2.56}%; top: ${(y + 0.5) / 2.56}%`;
    const leave = (): void => {
      this.pointed = undefined;
    };
    const outcome = POINTS[proof.map[(across[x] << 8) | down[y]]];
    const points = POINTS.filter((point) => point !== "unchecked" || !proof.verdict.complete);
    return html`<div class="axis down"><span>${b(0)}</span><b>Bx</b><span>${b(255)}</span></div>
      <div class="plot" role="application" tabindex="0" aria-label=${m.title} title=${m.title} @keydown=${this.onKey}
        @mousemove=${this.follow} @click=${this.onClick} @mouseleave=${leave} @blur=${leave}>
        <canvas width="256" height="256"></canvas>
        ${proof.verdict.counterexamples.map(({ Ax, Bx }) => html`<i class="found" style=${at(across.indexOf(Ax), down.indexOf(Bx))}></i>`)}
        <i class="cursor" style=${at(x, y)}></i>
      </div>
      <div class="axis across"><span>${a(0)}</span><b>Ax</b><span>${a(255)}</span></div>
      <div class="legend">
        ${points.map((point) => html`<div><i style=${swatch(point)}></i> ${m.points[point]}</div>`)}
        <output class="mono">Ax = ${a(x)}<br>Bx = ${b(y)}<br>${m.points[outcome]}</output>
      </div>`;
  }
}
