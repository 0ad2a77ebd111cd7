/** A file's content, under the name that messages give it. */
export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** Finds a file that another one names, as a disk or a set of dropped files can. */
export type OpenBeside = (path: string, beside: string, limit: number) => NamedBytes;
