import { MAX_TEXT_BYTES, MEBIBYTE } from "./limits.ts";
import { inputError } from "./messages/index.ts";
import { orBroken } from "./zip/broken.ts";
import { type Header, locateDirectory, readHeaders } from "./zip/directory.ts";
import { decodeNames } from "./zip/names.ts";
import { unpack } from "./zip/unpack.ts";

// fflate's own unzip trusts the sizes that an archive declares, and reads Windows' Cyrillic names as Latin-1.
// So we read the directory ourselves, and fflate only inflates.

export const MAX_ZIP_BYTES = 256 * MEBIBYTE;
export const MAX_ZIP_ENTRIES = 30_000;
export const MAX_UNPACKED_BYTES = 256 * MEBIBYTE;

export interface ZipEntry {
  name: string;
  /** Unpacks into memory; throws an InputError for this entry alone. */
  read: () => Uint8Array;
}

/** An oversized entry is never unpacked, so it does not count. */
function bytesToUnpack(headers: Header[]): number {
  const readable = headers.filter(({ size }) => size <= MAX_TEXT_BYTES);
  return readable.reduce((sum, { size }) => sum + size, 0);
}

function headersWithinLimits(archive: DataView): Header[] {
  const directory = locateDirectory(archive);
  if (directory.count > MAX_ZIP_ENTRIES) {
    throw inputError("too-many-files", (m) => m.zipTooManyEntries(MAX_ZIP_ENTRIES));
  }
  const headers = readHeaders(archive, directory);
  if (bytesToUnpack(headers) > MAX_UNPACKED_BYTES) {
    throw inputError("too-large", (m) => m.zipTooLarge(MAX_UNPACKED_BYTES / MEBIBYTE));
  }
  return headers;
}

function isFolder({ name }: ZipEntry): boolean {
  return name.endsWith("/");
}

/** Lists an archive's files without unpacking any. */
export function readZip(bytes: Uint8Array): ZipEntry[] {
  const archive = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const headers = orBroken(() => headersWithinLimits(archive));
  const names = decodeNames(headers);
  const entries = headers.map((header, index) => ({
    name: names[index],
    read: () => orBroken(() => unpack(archive, header)),
  }));
  return entries.filter((entry) => !isFolder(entry));
}
