import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { UiElement } from "../element.ts";
import "./menu.css";

export interface MenuItem {
  label: unknown;
  act: () => unknown;
  /** Its shortcut. */
  key?: string;
  /** Present on an item that is on or off. */
  isChecked?: boolean;
}

/** Between the menu and the window's edge, in pixels. */
const MARGIN = 4;

/** A button that opens a list of actions. The browsers' own popover is newer than the oldest that we support. */
@customElement("alu-menu")
export class MenuButton extends UiElement {
  @property({ attribute: false }) label: unknown;
  /** Where the label is only a sign, or says only what is chosen. */
  @property() name: string | undefined;
  /** A line is drawn between groups. */
  @property({ attribute: false }) groups: readonly (readonly MenuItem[])[] = [];
  @state() private isOpen = false;
  @query("button") private opener!: HTMLButtonElement;
  @query("[role=menu]") private menu!: HTMLElement;

  private readonly closeFromOutside = ({ target }: Event): void => {
    if (!this.contains(target as Node)) this.isOpen = false;
  };

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener("pointerdown", this.closeFromOutside);
    document.addEventListener("focusin", this.closeFromOutside);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener("pointerdown", this.closeFromOutside);
    document.removeEventListener("focusin", this.closeFromOutside);
  }

  private get items(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>("[role^=menuitem]")];
  }

  private async open(): Promise<void> {
    this.isOpen = true;
    await this.updateComplete;
    this.place();
    this.items[0]?.focus({ preventScroll: true });
  }

  private close(): void {
    this.isOpen = false;
    this.opener.focus();
  }

  /** Under its button, or above it where there is no room. */
  private place(): void {
    const { left, top, bottom } = this.opener.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = this.menu;
    const fitsBelow = bottom + offsetHeight + MARGIN <= innerHeight;
    style.left = `${Math.max(MARGIN, Math.min(left, document.documentElement.clientWidth - offsetWidth - MARGIN))}px`;
    style.top = `${Math.max(MARGIN, fitsBelow ? bottom : top - offsetHeight)}px`;
  }

  private onOpenerKey(event: KeyboardEvent): void {
    if (event.key !== "ArrowDown") return;
    event.preventDefault();
    this.open();
  }

  private onMenuKey(event: KeyboardEvent): void {
    const { items } = this;
    const at = items.indexOf(event.target as HTMLElement);
    const moves: Record<string, number> = { ArrowUp: at - 1, ArrowDown: (at + 1) % items.length, Home: 0, End: -1 };
    if (event.key === "Escape") this.close();
    else if (event.key in moves) items.at(moves[event.key])?.focus();
    else return;
    event.preventDefault();
  }

  private item({ label, act, key, isChecked }: MenuItem): TemplateResult {
    const choose = (): void => {
      this.close();
      act();
    };
    return html`<button role=${isChecked === undefined ? "menuitem" : "menuitemcheckbox"} tabindex="-1"
      aria-checked=${isChecked ?? nothing} @click=${choose}>
      <span>${label}</span>${key && html`<kbd aria-hidden="true">${key}</kbd>`}</button>`;
  }

  private list(): TemplateResult {
    const groups = this.groups.filter((items) => items.length > 0);
    return html`<div class="card" role="menu" aria-label=${this.name ?? nothing} @keydown=${this.onMenuKey}>
      ${groups.map((items) => html`<div role="group">${items.map((item) => this.item(item))}</div>`)}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { name = nothing, isOpen } = this;
    return html`<button class="quiet" aria-haspopup="menu" aria-expanded=${isOpen} aria-label=${name} title=${name}
        @click=${isOpen ? this.close : this.open} @keydown=${this.onOpenerKey}>${this.label}</button>
      ${isOpen ? this.list() : nothing}`;
  }
}

/** A label with the sign that it opens something. */
export function opening(label: unknown): TemplateResult {
  return html`<span class="cut">${label}</span><span class="arrow" aria-hidden="true"></span>`;
}
