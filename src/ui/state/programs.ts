import { localized } from "../messages/index.ts";
import type { ProgramCodec, StoredProgram } from "./codec.ts";
import type { Notices } from "./notices.ts";
import { Observable } from "./observable.ts";
import type { ProgramStore, StoredEntry, Unreadable } from "./program-store.ts";
import type { Settings } from "./settings.ts";

/** `lab (2)` is a copy of `lab`. */
export function withoutCopyNumber(name: string): string {
  return name.replace(/ \(\d+\)$/, "");
}

/** The student's programs and the open one. Nothing here overwrites work but an edit of that very work. */
export class Programs<Program extends StoredProgram = StoredProgram> extends Observable {
  all: StoredEntry<Program>[] = [];
  unreadable: Unreadable[] = [];
  id: string;
  current: Program;
  /** Counts the programs opened, so that the editor can tell another program from an edit. */
  opened = 0;
  /** The ids of those that this tab has opened, the latest last. */
  private readonly visited = new Set<string>();
  /** What storage held under `id` when this tab last looked. */
  private seen: Program | undefined;

  constructor(
    private readonly store: ProgramStore<Program>,
    private readonly settings: Settings,
    private readonly notices: Notices,
    private readonly first: () => Program,
  ) {
    super();
    this.id = store.newId();
    this.current = first();
    if (this.refresh().isBlocked) this.warnOfUnsaved();
    this.openAny(settings.get("program"));
  }

  get codec(): ProgramCodec<Program> {
    return this.store.codec;
  }

  get hasUnsaved(): boolean {
    return this.store.hasUnsaved;
  }

  /** False for an example or a new program until it is changed. */
  get isKept(): boolean {
    return this.all.some(({ id }) => id === this.id);
  }

  /** The open one first, then those that this tab has opened, then the newest. */
  get latestFirst(): Program[] {
    const visits = [...this.visited];
    const others = this.all.filter(({ id }) => id !== this.id).reverse();
    others.sort((a, b) => visits.indexOf(b.id) - visits.indexOf(a.id));
    return [this.current, ...others.map(({ program }) => program)];
  }

  refresh(): { isBlocked: boolean } {
    const { programs, unreadable, isBlocked } = this.store.list();
    this.all = programs;
    this.unreadable = unreadable;
    this.changed();
    return { isBlocked };
  }

  open(id: string): void {
    this.refresh();
    const found = this.all.find((each) => each.id === id);
    if (found) this.show(id, found.program);
  }

  /** An example is stored only once it is changed, so that looking through them leaves no clutter. */
  preview(program: Program): void {
    this.show(this.store.newId(), { ...program, name: this.freeName(program.name) });
  }

  /** Opens it as a new program, unless the very same one is stored. */
  add(program: Program): void {
    const { parse, serialize } = this.codec;
    // Reading puts the keys in one order.
    const content = (each: Program): string => serialize(parse(serialize({ ...each, name: "" })));
    this.addUnless(program, (stored) => content(stored) === content(program));
  }

  /** A file has no inputs of its own, so a stored program that differs from it only in those is the same one. */
  addFile(program: Program): void {
    this.addUnless(program, (stored) => JSON.stringify(stored.task) === JSON.stringify(program.task));
    this.tellOfNamesake(program.name);
  }

  /** For a program that came from outside under this name, and may be older than the one that has it. */
  tellOfNamesake(name: string): void {
    const given = this.current.name;
    if (given === name || !this.all.some(({ program }) => program.name === name)) return;
    this.notices.tell(
      "namesake",
      localized((m) => m.programs.openedAsCopy(given, name)),
    );
  }

  /** Takes an earlier version's work in place of the open program's, which keeps its name and task. */
  restore(earlier: Program): void {
    this.current = { ...earlier, name: this.current.name, task: this.current.task };
    this.save();
  }

  update(change: Partial<Program>): void {
    const isWhole = (): boolean => this.codec.storable(this.current) === this.current;
    const wasWhole = isWhole();
    this.current = { ...this.current, ...change };
    if (wasWhole && !isWhole())
      this.notices.tell(
        "task",
        localized((m) => m.storage.taskTooLarge),
      );
    this.save();
  }

  /** A change that is not the student's, and so no reason to store an example. */
  reword(source: string): void {
    this.current = { ...this.current, source };
    if (this.seen) this.save();
    else this.changed();
  }

  rename(name: string): void {
    if (name.trim() && name.trim() !== this.current.name)
      this.update({ name: this.freeName(name.trim()) } as Partial<Program>);
  }

  removeCurrent(): void {
    const { id, current: removed } = this;
    // What another tab has written since is not this tab's to delete.
    if (!this.store.hasChanged(this.id, this.seen)) this.store.remove(this.id);
    this.refresh();
    this.openAny(undefined);
    const topic = `removed ${this.opened}`;
    const act = (): void => {
      this.notices.dismiss(topic);
      // Under its old id, it finds its earlier versions again.
      this.addUnless(removed, () => false, this.store.hasChanged(id, undefined) ? undefined : id);
    };
    this.notices.tell(
      topic,
      localized((m) => m.programs.removed(removed.name)),
      { label: localized((m) => m.programs.undo), act },
    );
  }

  discard({ id }: Unreadable): void {
    this.store.remove(id);
    this.refresh();
  }

  private addUnless(program: Program, isSame: (stored: Program) => boolean, id = this.store.newId()): void {
    this.refresh();
    const isNamesake = (stored: Program): boolean => withoutCopyNumber(stored.name) === withoutCopyNumber(program.name);
    const twin = this.all.find(
      ({ program: stored }) => isNamesake(stored) && this.codec.isSameWork(stored, program) && isSame(stored),
    );
    if (twin) this.show(twin.id, twin.program);
    else {
      this.show(id, { ...program, name: this.freeName(program.name) });
      this.save();
    }
  }

  private openAny(preferred: string | undefined): void {
    const found = this.all.find(({ id }) => id === preferred) ?? this.all.at(-1);
    if (found) this.show(found.id, found.program);
    else this.preview(this.first());
  }

  private show(id: string, program: Program): void {
    this.id = id;
    this.current = program;
    this.seen = this.store.stored(id);
    this.opened++;
    this.visited.delete(id);
    this.visited.add(id);
    this.settings.set("program", id);
    this.changed();
  }

  private save(): void {
    if (this.store.hasChanged(this.id, this.seen)) {
      this.refresh();
      this.id = this.store.newId();
      this.current = { ...this.current, name: this.freeName(this.current.name) };
      const { name } = this.current;
      this.settings.set("program", this.id);
      this.notices.warn(
        "fork",
        localized((m) => m.storage.forked(name)),
      );
    }
    if (this.store.put(this.id, this.codec.storable(this.current))) this.seen = this.current;
    if (this.hasUnsaved) this.warnOfUnsaved();
    else this.notices.dismiss("storage");
    const saved = { id: this.id, program: this.current };
    const index = this.all.findIndex(({ id }) => id === this.id);
    this.all = index < 0 ? [...this.all, saved] : this.all.map((each, at) => (at === index ? saved : each));
    this.changed();
  }

  private warnOfUnsaved(): void {
    const text = localized((m) => m.storage.refused);
    this.notices.warn("storage", text);
  }

  private freeName(wanted: string): string {
    const taken = new Set(this.all.map(({ program }) => program.name));
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${withoutCopyNumber(wanted)} (${copy})`;
    return name;
  }
}
