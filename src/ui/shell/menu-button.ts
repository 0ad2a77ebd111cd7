import type { TemplateResult } from "lit";
import { html } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { UiElement } from "../element.ts";
import { button } from "../widgets.ts";

export interface MenuItem {
  label: string;
  act: () => void;
}

/** A button that opens a list of actions. The browsers' own popover is newer than the oldest that we support. */
@customElement("alu-menu")
export class MenuButton extends UiElement {
  @property() label = "";
  @property({ attribute: false }) items: readonly MenuItem[] = [];
  @state() private isOpen = false;
  @query("button") private opener!: HTMLButtonElement;

  private readonly closeFromOutside = ({ target }: Event): void => {
    if (!this.contains(target as Node)) this.isOpen = false;
  };

  private readonly closeOnEscape = ({ key }: KeyboardEvent): void => {
    if (key === "Escape" && this.isOpen) this.close();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener("pointerdown", this.closeFromOutside);
    document.addEventListener("focusin", this.closeFromOutside);
    document.addEventListener("keydown", this.closeOnEscape);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener("pointerdown", this.closeFromOutside);
    document.removeEventListener("focusin", this.closeFromOutside);
    document.removeEventListener("keydown", this.closeOnEscape);
  }

  private toggle(): void {
    this.isOpen = !this.isOpen;
  }

  private close(): void {
    this.isOpen = false;
    this.opener.focus();
  }

  private choose({ act }: MenuItem): void {
    this.close();
    act();
  }

  protected override render(): TemplateResult {
    const items = this.items.map((item) => button(item.label, () => this.choose(item)));
    return html`<button aria-expanded=${this.isOpen} @click=${this.toggle}>${this.label} ▾</button>
      <div class="card menu" ?hidden=${!this.isOpen}>${items}</div>`;
  }
}
