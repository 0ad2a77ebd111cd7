import type { ProgramCodec, StoredProgram } from "./codec.ts";

/** A browser that blocks storage throws as soon as it is asked for it. */
export type OpenStorage = () => Storage;

export interface StoredEntry<Program> {
  id: string;
  program: Program;
}

/** Stored text that this version cannot read. It stays until the user removes it. */
export interface Unreadable {
  id: string;
  text: string;
}

/** The stored programs. Each has a key of its own, so that no tab ever rewrites the list. */
export class ProgramStore<Program extends StoredProgram> {
  /** What storage refused, kept for as long as the tab lives. */
  private readonly unsaved = new Map<string, Program>();

  private readonly prefix: string;

  constructor(
    private readonly storage: OpenStorage,
    machineId: string,
    readonly codec: ProgramCodec<Program>,
  ) {
    this.prefix = `${machineId}.program.`;
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  list(): { programs: StoredEntry<Program>[]; unreadable: Unreadable[]; isBlocked: boolean } {
    const programs = new Map<string, Program>();
    const unreadable: Unreadable[] = [];
    const ids = this.attempt((storage) => Object.keys(storage).filter((key) => key.startsWith(this.prefix)));
    for (const id of (ids ?? []).map((key) => key.slice(this.prefix.length))) {
      const text = this.storedText(id) ?? "";
      const program = this.parsed(text);
      if (program) programs.set(id, program);
      else unreadable.push({ id, text });
    }
    const all = Array.from(new Map([...programs, ...this.unsaved]), ([id, program]) => ({ id, program }));
    return { programs: all.sort((a, b) => a.id.localeCompare(b.id)), unreadable, isBlocked: !ids };
  }

  /** Sorts by age. */
  newId(): string {
    return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 10)}`;
  }

  /** Whether another tab has put other work under this id since we last saw it. */
  hasChanged(id: string, seen: Program | undefined): boolean {
    const text = this.storedText(id);
    if (!text) return false;
    const stored = this.parsed(text);
    return !stored || !seen || !this.codec.isSameWork(stored, seen);
  }

  /** False if storage is full or blocked. */
  put(id: string, program: Program): boolean {
    const isSaved = this.attempt((storage) => {
      storage.setItem(this.prefix + id, this.codec.serialize(program));
      return true;
    });
    if (isSaved) this.unsaved.delete(id);
    else this.unsaved.set(id, program);
    return isSaved ?? false;
  }

  stored(id: string): Program | undefined {
    return this.parsed(this.storedText(id) ?? "");
  }

  remove(id: string): void {
    this.unsaved.delete(id);
    this.attempt((storage) => storage.removeItem(this.prefix + id));
  }

  private parsed(text: string): Program | undefined {
    try {
      return this.codec.parse(text);
    } catch {
      return undefined;
    }
  }

  private storedText(id: string): string | undefined {
    return this.attempt((storage) => storage.getItem(this.prefix + id)) ?? undefined;
  }

  private attempt<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(this.storage());
    } catch {
      return undefined;
    }
  }
}
