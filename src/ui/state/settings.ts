import type { OpenStorage } from "./program-store.ts";

const PREFIX = "alu1.settings.v1.";

export type SettingName = "language" | "theme" | "meanings" | "program";

/** Preferences. Losing one loses no work, so storage that fails is passed over. */
export class Settings {
  /** The first storage that has a setting gives it. */
  constructor(private readonly storages: OpenStorage[]) {}

  get(name: SettingName): string | undefined {
    return this.inEach((storage) => storage.getItem(PREFIX + name) ?? undefined).find(Boolean);
  }

  set(name: SettingName, value: string): void {
    this.inEach((storage) => storage.setItem(PREFIX + name, value));
  }

  private inEach<T>(use: (storage: Storage) => T): T[] {
    return this.storages.flatMap((open) => {
      try {
        return [use(open())];
      } catch {
        return [];
      }
    });
  }
}
