import { type Language, languageOf } from "../../text/language.ts";
import { Observable } from "./observable.ts";
import type { Settings } from "./settings.ts";

export const PANELS = ["check", "trace", "memory", "fields", "reference", "classroom"] as const;
export type Panel = (typeof PANELS)[number];

type Shown = Pick<View, "panel" | "isPanelTall" | "isHardware" | "dialog" | "theme" | "showsMeanings">;

/** What the page shows, as opposed to what the student has made. */
export class View extends Observable {
  panel: Panel = "check";
  isPanelTall = false;
  isHardware = false;
  dialog: { kind: "help" | "report" } | { kind: "share"; link: string; isCopied: boolean } | undefined;
  /** Follows the system until it is chosen. */
  theme: string | undefined;
  showsMeanings: boolean;
  /** Kept by the editor, for "run to cursor". */
  cursorLine = 1;

  constructor(private readonly settings: Settings) {
    super();
    this.theme = settings.get("theme");
    this.showsMeanings = settings.get("meanings") !== "false";
  }

  set(shown: Partial<Shown>): void {
    Object.assign(this, shown);
    if (shown.theme) this.settings.set("theme", shown.theme);
    if ("showsMeanings" in shown) this.settings.set("meanings", String(this.showsMeanings));
    this.changed();
  }
}

export function startingLanguage(settings: Settings, browserLocale: string): Language {
  return languageOf(settings.get("language") ?? browserLocale);
}
