import type { OpenStorage } from "./program-store.ts";

export type SettingName = "language" | "theme" | "meanings" | "program";

/** Preferences. Losing one loses no work, so storage that fails is passed over. */
export class Settings {
  private readonly prefix: string;

  /** The first storage that has a setting gives it. */
  constructor(
    private readonly storages: OpenStorage[],
    machineId: string,
  ) {
    this.prefix = `${machineId}.settings.v1.`;
  }

  get(name: SettingName): string | undefined {
    return this.inEach((storage) => storage.getItem(this.prefix + name) ?? undefined).find(Boolean);
  }

  set(name: SettingName, value: string): void {
    this.inEach((storage) => storage.setItem(this.prefix + name, value));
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
