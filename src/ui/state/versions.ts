import { difference } from "../../text/difference.ts";
import type { StoredProgram } from "./codec.ts";
import type { Programs } from "./programs.ts";
import type { StoredVersion, VersionStore } from "./version-store.ts";

/** While the student only types, a version is kept this often. */
export const VERSION_INTERVAL_MS = 120_000;
/** An edit that removes this much was no keystroke, so what stood before it is kept. */
export const LARGE_REMOVAL_CHARACTERS = 20;

export interface Version<Program> {
  time: number;
  program: Program;
  provenFor?: string;
}

/** Keeps earlier versions of the open program as it changes. */
export class Versions<Program extends StoredProgram = StoredProgram> {
  private last: { opened: number; id: string; program: Program };
  /** When this tab last kept one of the open program. */
  private keptAt: number | undefined;

  constructor(
    private readonly store: VersionStore,
    private readonly programs: Programs<Program>,
  ) {
    this.last = this.onScreen();
    programs.subscribe(() => this.follow());
  }

  /** Of the open program, newest first. */
  list(): Version<Program>[] {
    const all = this.store.list(this.programs.id).flatMap((version) => this.read(version));
    const proven = all.filter(({ provenFor }) => provenFor !== undefined);
    const isProvenToo = ({ program }: Version<Program>): boolean =>
      proven.some((other) => this.programs.codec.isSameWork(other.program, program));
    return all.filter((version) => proven.includes(version) || !isProvenToo(version)).reverse();
  }

  /** The open program has passed this task. It takes the place of the last version that did. */
  markProven(taskName: string): void {
    const { id, current, isKept } = this.programs;
    if (!isKept) return;
    const versions = this.store.list(id);
    const earlier = versions.find(({ provenFor }) => provenFor === taskName);
    if (earlier && this.holds(earlier, current)) return;
    const proven = { ...this.versionOf(current), provenFor: taskName };
    this.store.put(id, [...versions.filter((version) => version !== earlier), proven]);
  }

  /** What it replaces becomes a version too. */
  restore({ program }: Version<Program>): void {
    this.keep(this.programs.current);
    this.programs.restore(program);
  }

  private onScreen(): Versions<Program>["last"] {
    const { opened, id, current } = this.programs;
    return { opened, id, program: current };
  }

  private follow(): void {
    const before = this.last;
    this.last = this.onScreen();
    const { opened, id, program } = this.last;
    if (opened !== before.opened) {
      this.keptAt = undefined;
      return;
    }
    // Another tab has changed the program, and this tab's goes on under a new id.
    if (id !== before.id) this.store.put(id, this.store.list(before.id));
    const isEdited = program !== before.program && !this.programs.codec.isSameWork(before.program, program);
    if (isEdited && this.programs.isKept && this.isWorthKeeping(before.program, program)) this.keep(before.program);
  }

  private isWorthKeeping(before: Program, after: Program): boolean {
    const { from, to } = difference(before.source, after.source);
    const isDue = this.keptAt === undefined || Date.now() - this.keptAt >= VERSION_INTERVAL_MS;
    return isDue || to - from >= LARGE_REMOVAL_CHARACTERS || (to > from && after.source === "");
  }

  private keep(program: Program): void {
    const { id } = this.programs;
    this.keptAt = Date.now();
    if (this.programs.codec.isEmpty(program)) return;
    // A proven version is replaced by the next one, so it cannot stand in for this.
    const isRepeated = (version: StoredVersion): boolean =>
      version.provenFor === undefined && this.holds(version, program);
    const others = this.store.list(id).filter((version) => !isRepeated(version));
    this.store.put(id, [...others, this.versionOf(program)]);
  }

  private versionOf(program: Program): StoredVersion {
    return { time: Date.now(), program: this.programs.codec.serialize({ ...program, task: undefined }) };
  }

  private holds(version: StoredVersion, program: Program): boolean {
    return this.read(version).some((each) => this.programs.codec.isSameWork(each.program, program));
  }

  private read(version: StoredVersion): Version<Program>[] {
    try {
      return [{ ...version, program: this.programs.codec.parse(version.program) }];
    } catch {
      return [];
    }
  }
}
