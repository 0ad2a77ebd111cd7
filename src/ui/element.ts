import { LitElement } from "lit";

/** The base of every component. It has no shadow root, so that one theme, ARIA references and the browser's search reach everywhere. */
export class UiElement extends LitElement {
  protected emit<Detail>(name: string, detail?: Detail): void {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
