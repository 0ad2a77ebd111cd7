import { Observable } from "./observable.ts";
import type { PrefixedStorage } from "./prefixed-storage.ts";

/** The length and a 32-bit FNV-1a hash. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length}:${(hash >>> 0).toString(16)}`;
}

/** Which text of each program was last saved to a file or opened from one. A browser may clear its storage at any time. */
export class SavedFiles extends Observable {
  /** For when storage is full or blocked. */
  private readonly ofTab = new Map<string, string>();

  constructor(private readonly storage: PrefixedStorage) {
    super();
  }

  has(id: string, fileText: string): boolean {
    return (this.ofTab.get(id) ?? this.storage.get(id)) === fingerprint(fileText);
  }

  note(id: string, fileText: string): void {
    this.ofTab.set(id, fingerprint(fileText));
    this.storage.set(id, fingerprint(fileText));
    this.changed();
  }
}
