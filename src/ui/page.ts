import { property } from "lit/decorators.js";
import type { Problem } from "../text/input-error.ts";
import { describeProblem } from "../text/input-error.ts";
import type { Language } from "../text/language.ts";
import type { Grading } from "./check/grading.ts";
import { UiElement } from "./element.ts";
import type { MachineUi } from "./machine.ts";
import { type Catalogue, messages } from "./messages/index.ts";
import type { Watchable } from "./state/observable.ts";
import type { TabState } from "./state/tab.ts";
import type { Workspace } from "./state/workspace.ts";
import { withCode } from "./widgets.ts";

/** All the state of a page. A machine's entry file makes it once, and components only show it and call its methods. */
export interface PageState extends TabState, Grading {
  workspace: Workspace;
}

/** What the frame's components are given. */
export interface Page extends PageState {
  machine: MachineUi;
}

/** A component that is handed the state, and renders again as it changes. */
export class StateElement<State extends PageState> extends UiElement {
  /** Must be set before the element joins the document, as a template does. */
  @property({ attribute: false }) page!: State;
  private subscriptions: (() => void)[] = [];

  protected get language(): Language {
    return this.page.view.language;
  }

  /** The state whose changes this component shows. The view, which holds the language, is always watched. */
  protected watched(): Watchable[] {
    return [this.page.workspace];
  }

  protected describe(problem: Problem): unknown {
    return withCode(describeProblem(problem, this.language));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const watched = [this.page.view, ...this.watched()];
    this.subscriptions = watched.map((state) => state.subscribe(() => this.requestUpdate()));
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const unsubscribe of this.subscriptions) unsubscribe();
  }
}

/** A component of the frame. */
export class FrameElement extends StateElement<Page> {
  protected get m(): Catalogue {
    return messages[this.language];
  }
}
