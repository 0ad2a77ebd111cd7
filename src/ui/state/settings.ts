import { type OpenStorage, PrefixedStorage } from "./prefixed-storage.ts";

export type SettingName =
  | "language"
  | "theme"
  | "meanings"
  | "program"
  | "editorShare"
  | "diagramShare"
  | "panel"
  | "started"
  | "student"
  | "group"
  /** What a machine keeps of its own views. */
  | `draft.${string}`;

/** Preferences, and what is typed outside the editor. A tab's own come first, so that a reload finds it as it was. */
export class Settings {
  private readonly ofTab: PrefixedStorage;
  private readonly ofBrowser: PrefixedStorage;

  constructor(ofTab: OpenStorage, ofBrowser: OpenStorage, machineId: string) {
    const prefix = `${machineId}.settings.v1.`;
    this.ofTab = new PrefixedStorage(ofTab, prefix);
    this.ofBrowser = new PrefixedStorage(ofBrowser, prefix);
  }

  get(name: SettingName): string | undefined {
    return this.ofTab.get(name) ?? this.ofBrowser.get(name);
  }

  /** Storage that fails is passed over here: the programs' store gives the notice. */
  set(name: SettingName, value: string): void {
    this.ofTab.set(name, value);
    this.ofBrowser.set(name, value);
  }

  /** It outlives a reload, but a new tab starts without it. */
  setForTab(name: SettingName, value: string): void {
    this.ofTab.set(name, value);
  }

  /** For what is typed: a tab that kept its own copy would write it over another tab's. False if storage refuses it. */
  setShared(name: SettingName, value: string): boolean {
    return this.ofBrowser.set(name, value);
  }

  /** Gives nothing for a value that is absent or damaged. `check` throws for one of the wrong shape. */
  getJson<T>(name: SettingName, check: (value: unknown) => T): T | undefined {
    try {
      return check(JSON.parse(this.get(name) ?? ""));
    } catch {
      return undefined;
    }
  }
}
