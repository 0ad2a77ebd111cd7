import type { ProgramCodec, StoredProgram } from "./codec.ts";
import type { PrefixedStorage } from "./prefixed-storage.ts";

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

  constructor(
    private readonly storage: PrefixedStorage,
    readonly codec: ProgramCodec<Program>,
    /** Frees storage of what matters less than a program. */
    private readonly makeRoom: () => void,
  ) {}

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  list(): { programs: StoredEntry<Program>[]; unreadable: Unreadable[]; isBlocked: boolean } {
    const programs = new Map<string, Program>();
    const unreadable: Unreadable[] = [];
    const ids = this.storage.keys();
    for (const id of ids ?? []) {
      const text = this.storage.get(id) ?? "";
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
    const text = this.storage.get(id);
    if (!text) return false;
    const stored = this.parsed(text);
    return !stored || !seen || !this.codec.isSameWork(stored, seen);
  }

  /** False if storage is full or blocked. */
  put(id: string, program: Program): boolean {
    const text = this.codec.serialize(program);
    let isSaved = this.storage.set(id, text);
    if (!isSaved) {
      this.makeRoom();
      isSaved = this.storage.set(id, text);
    }
    if (isSaved) this.unsaved.delete(id);
    else this.unsaved.set(id, program);
    return isSaved;
  }

  stored(id: string): Program | undefined {
    return this.parsed(this.storage.get(id) ?? "");
  }

  remove(id: string): void {
    this.unsaved.delete(id);
    this.storage.remove(id);
  }

  private parsed(text: string): Program | undefined {
    try {
      return this.codec.parse(text);
    } catch {
      return undefined;
    }
  }
}
