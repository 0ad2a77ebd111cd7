import { MEBIBYTE } from "../../text/limits.ts";
import { inputError as textError } from "../../text/messages/index.ts";
import { MAX_ZIP_ENTRIES } from "../../text/zip.ts";
import { inputError } from "./messages/index.ts";

export const MAX_UNPACKED_BYTES = 256 * MEBIBYTE;

/** What may still be taken from one zip and the zips inside it. A request that is refused uses nothing up. */
export class Allowance {
  private entries = MAX_ZIP_ENTRIES;
  private textBytes = MAX_UNPACKED_BYTES;
  private containerBytes: number;

  constructor(archiveBytes: number) {
    // Zips and Word files are packed already, so honest ones unpack to little more than the archive's own size.
    this.containerBytes = archiveBytes + MAX_UNPACKED_BYTES;
  }

  takeText(bytes: number, entries = 0): void {
    if (entries > this.entries) throw textError("too-many-files", (m) => m.zipTooManyEntries(MAX_ZIP_ENTRIES));
    if (bytes > this.textBytes) throw tooMuch();
    this.entries -= entries;
    this.textBytes -= bytes;
  }

  takeContainer(bytes: number): void {
    if (bytes > this.containerBytes) throw tooMuch();
    this.containerBytes -= bytes;
  }
}

function tooMuch(): Error {
  return inputError("too-large", (m) => m.files.zipTooLarge(MAX_UNPACKED_BYTES / MEBIBYTE));
}

/** A file may be read several times, and is paid for the first time. */
export function paidOnce(pay: (bytes: number) => void): (bytes: number) => void {
  let isPaid = false;
  return (bytes) => {
    if (!isPaid) pay(bytes);
    isPaid = true;
  };
}
