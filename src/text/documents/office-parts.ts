import { foreignKind } from "../file-kinds.ts";
import type { InputError } from "../input-error.ts";
import { MEBIBYTE } from "../limits.ts";
import { inputError } from "../messages/index.ts";
import { inMemory } from "../zip/source.ts";
import { readZip, type ZipEntry } from "../zip.ts";

/** The most that we unpack of the XML in one Word or Excel file. */
export const MAX_OFFICE_XML_BYTES = 32 * MEBIBYTE;

export function brokenDocument(): InputError {
  return inputError("bad-document", (m) => m.brokenDocument);
}

/** Word's and Excel's formats since 2007 are zips. */
export function isZipped(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && foreignKind(bytes) !== undefined;
}

/** Gives the XML of the first part whose name fits, if there is one. */
export type PartReader = (name: RegExp | string) => Promise<string | undefined>;

/** `onUnpack` is told each part's size first, and may throw to refuse it. */
export async function openOfficeFile(bytes: Uint8Array, onUnpack?: (size: number) => void): Promise<PartReader> {
  const entries = await readZip(inMemory(bytes)).catch(() => Promise.reject(brokenDocument()));
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  let unpacked = 0;
  const read = async (entry: ZipEntry): Promise<string> => {
    unpacked += entry.size;
    if (unpacked > MAX_OFFICE_XML_BYTES) {
      throw inputError("too-large", (m) => m.documentTooLarge(MAX_OFFICE_XML_BYTES / MEBIBYTE));
    }
    onUnpack?.(entry.size);
    return new TextDecoder().decode(await entry.read(MAX_OFFICE_XML_BYTES));
  };
  return async (name) => {
    const entry = typeof name === "string" ? byName.get(name) : entries.find((each) => name.test(each.name));
    return entry && read(entry);
  };
}
