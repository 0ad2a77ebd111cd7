import { isSameWork, type Program, parseProgram, serializeProgram } from "../../machines/alu1/ui/state/program.ts";

const PREFIX = "alu1.program.";

/** A browser that blocks storage throws as soon as it is asked for it. */
export type OpenStorage = () => Storage;

export interface StoredEntry {
  id: string;
  program: Program;
}

/** Stored text that this version cannot read. It stays until the user removes it. */
export interface Unreadable {
  id: string;
  text: string;
}

function parsed(text: string): Program | undefined {
  try {
    return parseProgram(text);
  } catch {
    return undefined;
  }
}

/** The stored programs. Each has a key of its own, so that no tab ever rewrites the list. */
export class ProgramStore {
  /** What storage refused, kept for as long as the tab lives. */
  private readonly unsaved = new Map<string, Program>();

  constructor(private readonly storage: OpenStorage) {}

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  list(): { programs: StoredEntry[]; unreadable: Unreadable[]; isBlocked: boolean } {
    const programs = new Map<string, Program>();
    const unreadable: Unreadable[] = [];
    const ids = this.attempt((storage) => Object.keys(storage).filter((key) => key.startsWith(PREFIX)));
    for (const id of (ids ?? []).map((key) => key.slice(PREFIX.length))) {
      const text = this.storedText(id) ?? "";
      const program = parsed(text);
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
    const stored = parsed(text);
    return !stored || !seen || !isSameWork(stored, seen);
  }

  /** False if storage is full or blocked. */
  put(id: string, program: Program): boolean {
    const isSaved = this.attempt((storage) => {
      storage.setItem(PREFIX + id, serializeProgram(program));
      return true;
    });
    if (isSaved) this.unsaved.delete(id);
    else this.unsaved.set(id, program);
    return isSaved ?? false;
  }

  stored(id: string): Program | undefined {
    return parsed(this.storedText(id) ?? "");
  }

  remove(id: string): void {
    this.unsaved.delete(id);
    this.attempt((storage) => storage.removeItem(PREFIX + id));
  }

  private storedText(id: string): string | undefined {
    return this.attempt((storage) => storage.getItem(PREFIX + id)) ?? undefined;
  }

  private attempt<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(this.storage());
    } catch {
      return undefined;
    }
  }
}
