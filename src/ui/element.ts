import { LitElement } from "lit";
import { type Language, languageOf } from "../text/language.ts";

let current: Language = languageOf(navigator.language);
const connected = new Set<UiElement>();

export function currentLanguage(): Language {
  return current;
}

export function setLanguage(language: Language): void {
  current = language;
  document.documentElement.lang = language;
  for (const element of connected) element.requestUpdate();
}

/** Something that tells its listeners when it has changed. */
export interface Watchable {
  /** Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void;
}

/**
 * The base of every component. It renders again when the language changes, and has no shadow root,
 * so that one theme, ARIA references and the browser's search reach everywhere.
 */
export class UiElement extends LitElement {
  private subscriptions: (() => void)[] = [];

  protected get language(): Language {
    return current;
  }

  /** The state, kept elsewhere, whose changes this component shows. */
  protected watched(): Watchable[] {
    return [];
  }

  protected emit<Detail>(name: string, detail?: Detail): void {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    connected.add(this);
    this.subscriptions = this.watched().map((state) => state.subscribe(() => this.requestUpdate()));
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    connected.delete(this);
    for (const unsubscribe of this.subscriptions) unsubscribe();
  }
}
