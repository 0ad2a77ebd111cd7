import * as v from "valibot";
import type { PrefixedStorage } from "./prefixed-storage.ts";

/** For each program. The proven versions are never dropped to meet these. */
export const MAX_VERSIONS = 30;
export const MAX_VERSIONS_CHARACTERS = 100_000;
/** These are what a slip of the last minutes needs, so older ones go first. */
const RECENT_VERSIONS = 10;

const schema = v.array(
  v.object({
    /** In milliseconds since 1970. */
    time: v.number(),
    /** As the machine's codec writes it, without its task. */
    program: v.string(),
    /** The name of the task that it passed. */
    provenFor: v.optional(v.string()),
  }),
);

export type StoredVersion = v.InferOutput<typeof schema>[number];

function isOverLimit(versions: readonly StoredVersion[]): boolean {
  const characters = versions.reduce((sum, { program }) => sum + program.length, 0);
  return versions.length > MAX_VERSIONS || characters > MAX_VERSIONS_CHARACTERS;
}

/** Of the older ones, that which follows another most closely, so that those left span the whole work. */
function leastNeeded(versions: readonly StoredVersion[]): StoredVersion | undefined {
  const plain = versions.filter(({ provenFor }) => provenFor === undefined);
  const older = plain.slice(0, -RECENT_VERSIONS);
  if (older.length < 2) return plain.length > 1 ? plain[0] : undefined;
  const gaps = older.slice(1).map(({ time }, index) => time - older[index].time);
  return older[gaps.indexOf(Math.min(...gaps)) + 1];
}

function withinLimit(versions: StoredVersion[]): StoredVersion[] {
  const dropped = isOverLimit(versions) ? leastNeeded(versions) : undefined;
  return dropped ? withinLimit(versions.filter((version) => version !== dropped)) : versions;
}

/** The earlier versions of each program, oldest first, under the program's id. */
export class VersionStore {
  /** What storage refused, kept for as long as the tab lives. */
  private readonly unsaved = new Map<string, StoredVersion[]>();

  constructor(private readonly storage: PrefixedStorage) {}

  list(id: string): StoredVersion[] {
    try {
      return this.unsaved.get(id) ?? v.parse(schema, JSON.parse(this.storage.get(id) ?? "[]"));
    } catch {
      return [];
    }
  }

  put(id: string, versions: StoredVersion[]): void {
    const kept = withinLimit(versions);
    if (this.storage.set(id, JSON.stringify(kept))) this.unsaved.delete(id);
    else this.unsaved.set(id, kept);
  }

  /** Leaves only the proven versions in storage. This tab still has the rest. */
  makeRoom(): void {
    for (const id of this.storage.keys() ?? []) {
      const versions = this.list(id);
      this.unsaved.set(id, versions);
      this.storage.set(id, JSON.stringify(versions.filter(({ provenFor }) => provenFor !== undefined)));
    }
  }
}
