import type { Language } from "../../text/language.ts";
import { languageOf } from "../../text/language.ts";
import { Observable } from "./observable.ts";
import type { Settings } from "./settings.ts";

export type Dialog = { kind: "help" | "report" } | { kind: "share"; link: string; isCopied: boolean };

type Shown = Pick<View, "language" | "panel" | "isPanelTall" | "showsExtraView" | "dialog" | "theme" | "showsMeanings">;

/** What the page shows, as opposed to what the student has made. */
export class View extends Observable {
  /** Follows the browser until it is chosen. */
  language: Language;
  /** The id of one of the frame's panels, or of the machine's. */
  panel = "check";
  isPanelTall = false;
  showsExtraView = false;
  dialog: Dialog | undefined;
  /** Follows the system until it is chosen. */
  theme: string | undefined;
  showsMeanings: boolean;
  /** Kept by the editor, for "run to cursor". */
  cursorLine = 1;

  constructor(
    private readonly settings: Settings,
    browserLocale: string,
  ) {
    super();
    this.language = languageOf(settings.get("language") ?? browserLocale);
    this.theme = settings.get("theme");
    this.showsMeanings = settings.get("meanings") !== "false";
  }

  set(shown: Partial<Shown>): void {
    Object.assign(this, shown);
    if (shown.language) this.settings.set("language", shown.language);
    if (shown.theme) this.settings.set("theme", shown.theme);
    if ("showsMeanings" in shown) this.settings.set("meanings", String(this.showsMeanings));
    this.changed();
  }
}
