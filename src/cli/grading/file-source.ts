import { closeSync, openSync, readSync } from "node:fs";
import type { ByteSource } from "../../text/zip/source.ts";
import { fileError, statOf } from "../system.ts";

function readPiece(path: string, offset: number, length: number): Uint8Array {
  const piece = new Uint8Array(length);
  // Opened for each piece, since a folder may hold more zips than a process may keep open.
  const descriptor = openSync(path, "r");
  try {
    let filled = 0;
    let count: number;
    do {
      count = readSync(descriptor, piece, filled, length - filled, offset + filled);
      filled += count;
    } while (count > 0 && filled < length);
    return piece.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

/** A file on disk, of which only the pieces that are asked for are read. One that is not there fails when it is read. */
export function fileSource(path: string): ByteSource {
  return {
    size: Number(statOf(path)?.size ?? 0),
    async read(offset, length) {
      try {
        return readPiece(path, offset, length);
      } catch (error) {
        throw fileError("read", path, error);
      }
    },
  };
}
