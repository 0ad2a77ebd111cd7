import { localized } from "../messages/index.ts";
import type { ProgramCodec, StoredProgram } from "./codec.ts";
import type { Notices } from "./notices.ts";
import { Observable } from "./observable.ts";
import type { ProgramStore, StoredEntry, Unreadable } from "./program-store.ts";
import type { Settings } from "./settings.ts";

/** The student's programs and the open one. Nothing here overwrites work but an edit of that very work. */
export class Programs<Program extends StoredProgram = StoredProgram> extends Observable {
  all: StoredEntry<Program>[] = [];
  unreadable: Unreadable[] = [];
  id: string;
  current: Program;
  /** Counts the programs opened, so that the editor can tell another program from an edit. */
  opened = 0;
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

  add(program: Program): void {
    this.refresh();
    const isTwin = (other: Program): boolean => other.name === program.name && this.codec.isSameWork(other, program);
    const twin = this.all.find((each) => isTwin(each.program));
    this.show(twin?.id ?? this.store.newId(), { ...program, name: twin ? program.name : this.freeName(program.name) });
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
    if (name.trim() && name !== this.current.name)
      this.update({ name: this.freeName(name.trim()) } as Partial<Program>);
  }

  removeCurrent(): void {
    const removed = this.current;
    // What another tab has written since is not this tab's to delete.
    if (!this.store.hasChanged(this.id, this.seen)) this.store.remove(this.id);
    this.refresh();
    this.openAny(undefined);
    const topic = `removed ${this.opened}`;
    const act = (): void => {
      this.notices.dismiss(topic);
      this.add(removed);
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
    for (let copy = 2; taken.has(name); copy++) name = `${wanted.replace(/ \(\d+\)$/, "")} (${copy})`;
    return name;
  }
}
