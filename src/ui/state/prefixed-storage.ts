/** A browser that blocks storage throws as soon as it is asked for it. */
export type OpenStorage = () => Storage;

/** The keys of a browser's storage that share a prefix. It never throws. */
export class PrefixedStorage {
  constructor(
    private readonly open: OpenStorage,
    private readonly prefix: string,
  ) {}

  /** Without the prefix. Nothing if storage is blocked. */
  keys(): string[] | undefined {
    const all = this.attempt((storage) => Object.keys(storage));
    return all?.filter((key) => key.startsWith(this.prefix)).map((key) => key.slice(this.prefix.length));
  }

  get(key: string): string | undefined {
    return this.attempt((storage) => storage.getItem(this.prefix + key)) ?? undefined;
  }

  /** False if storage is full or blocked. */
  set(key: string, value: string): boolean {
    const isSet = this.attempt((storage) => {
      storage.setItem(this.prefix + key, value);
      return true;
    });
    return isSet ?? false;
  }

  remove(key: string): void {
    this.attempt((storage) => storage.removeItem(this.prefix + key));
  }

  private attempt<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(this.open());
    } catch {
      return undefined;
    }
  }
}
