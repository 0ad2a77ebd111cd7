import { html, type TemplateResult } from "lit";

export interface Tab<Id extends string> {
  id: Id;
  label: string | TemplateResult;
}

/** A row of tabs that the arrow keys walk. `name` ties it to its `tabPanel`, and is unique on the page. */
export function tabList<Id extends string>(
  name: string,
  label: string,
  tabs: readonly Tab<Id>[],
  selected: Id,
  select: (id: Id) => void,
): TemplateResult {
  const walk = (event: KeyboardEvent): void => {
    const at = tabs.findIndex((tab) => tab.id === selected);
    const moves: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 };
    const next = event.key in moves ? tabs.at(moves[event.key]) : undefined;
    if (!next) return;
    event.preventDefault();
    select(next.id);
    document.getElementById(`${name}-${next.id}`)?.focus();
  };
  return html`<div class="tabs" role="tablist" aria-label=${label} @keydown=${walk}>
    ${tabs.map(
      ({ id, label }) => html`<button role="tab" id="${name}-${id}" aria-controls="${name}-panel"
        aria-selected=${id === selected} tabindex=${id === selected ? 0 : -1} @click=${() => select(id)}>${label}</button>`,
    )}
  </div>`;
}

export function tabPanel(name: string, selected: string, content: unknown): TemplateResult {
  return html`<div class="tab-panel" role="tabpanel" id="${name}-panel" aria-labelledby="${name}-${selected}"
    tabindex="0">${content}</div>`;
}
