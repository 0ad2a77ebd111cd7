import { Inflate } from "fflate";
import { decodeUnknown } from "./decode.ts";
import { InputError } from "./input-error.ts";
import { MAX_TEXT_BYTES, MEBIBYTE, oversized } from "./limits.ts";
import { inputError } from "./messages/index.ts";

// fflate's own unzip trusts the sizes that an archive declares, and reads Windows' Cyrillic names as Latin-1.
// So the directory is read here, and fflate only inflates.

export const MAX_ZIP_BYTES = 256 * MEBIBYTE;
export const MAX_ZIP_ENTRIES = 30_000;
export const MAX_UNPACKED_BYTES = 256 * MEBIBYTE;

const SIGNATURE = { end: 0x06054b50, end64: 0x06064b50, locator64: 0x07064b50, entry: 0x02014b50, local: 0x04034b50 };
const ENCRYPTED = 1;
const UTF8_NAME = 1 << 11;
const METHOD = { stored: 0, deflated: 8 };
/** Deflate expands about a thousandfold at most, so one push gives a megabyte at most. */
const PUSH_BYTES = 1024;
const HEAD_BYTES = 4096;

export interface ZipEntry {
  name: string;
  /** Unpacks into memory; throws an InputError for this entry alone. */
  read: () => Uint8Array;
}

interface Header {
  name: Uint8Array;
  flags: number;
  method: number;
  crc: number;
  packedSize: number;
  size: number;
  offset: number;
}

function broken(): InputError {
  return inputError("bad-zip", (m) => m.brokenZip);
}

/** A damaged archive shows as an offset out of range or a stream that does not inflate. */
function orBroken<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error : broken();
  }
}

function locateDirectory(view: DataView): { count: number; offset: number } {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== SIGNATURE.end) if (view.byteLength - --end > 66_000) throw broken();
  if (end < 20 || view.getUint32(end - 20, true) !== SIGNATURE.locator64) {
    return { count: view.getUint16(end + 10, true), offset: view.getUint32(end + 16, true) };
  }
  const end64 = Number(view.getBigUint64(end - 12, true));
  if (view.getUint32(end64, true) !== SIGNATURE.end64) throw broken();
  return { count: Number(view.getBigUint64(end64 + 32, true)), offset: Number(view.getBigUint64(end64 + 48, true)) };
}

/** Zip64 moves each field that reads 0xffffffff into an extra block, in a fixed order. */
function widen(header: Header, view: DataView, from: number, to: number): void {
  for (let at = from; at + 4 <= to; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== 1) continue;
    const moved = (["size", "packedSize", "offset"] as const).filter((field) => header[field] === 0xffffffff);
    for (const [index, field] of moved.entries()) header[field] = Number(view.getBigUint64(at + 4 + 8 * index, true));
  }
}

function readDirectory(bytes: Uint8Array, view: DataView): Header[] {
  const { count, offset } = locateDirectory(view);
  if (count > MAX_ZIP_ENTRIES) throw inputError("too-many-files", (m) => m.zipTooManyEntries(MAX_ZIP_ENTRIES));
  const headers: Header[] = [];
  for (let at = offset; headers.length < count; ) {
    const u16 = (field: number): number => view.getUint16(at + field, true);
    const u32 = (field: number): number => view.getUint32(at + field, true);
    if (u32(0) !== SIGNATURE.entry || u16(28) > 2048) throw broken();
    const extra = at + 46 + u16(28);
    const name = bytes.subarray(at + 46, extra);
    const header = {
      name,
      flags: u16(8),
      method: u16(10),
      crc: u32(16),
      packedSize: u32(20),
      size: u32(24),
      offset: u32(42),
    };
    widen(header, view, extra, extra + u16(30));
    headers.push(header);
    at = extra + u16(30) + u16(32);
  }
  return headers;
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc >>> 0;
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const unpacked = new Uint8Array(size);
  let filled = 0;
  // `set` throws as soon as the stream outgrows its declared size.
  const stream = new Inflate((chunk) => {
    unpacked.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += PUSH_BYTES) {
    stream.push(packed.subarray(at, at + PUSH_BYTES), at + PUSH_BYTES >= packed.length);
  }
  return unpacked;
}

/** Enough to tell what kind of file it is. Inflating gives nothing until a block of up to 64 KB is whole. */
function headOf(packed: Uint8Array, method: number): Uint8Array {
  if (method === METHOD.stored) return packed.subarray(0, HEAD_BYTES);
  const head: number[] = [];
  const stream = new Inflate((chunk) => head.push(...chunk.subarray(0, HEAD_BYTES)));
  for (let at = 0; at < Math.min(packed.length, 100 * PUSH_BYTES) && head.length < HEAD_BYTES; at += PUSH_BYTES) {
    stream.push(packed.subarray(at, at + PUSH_BYTES));
  }
  return Uint8Array.from(head);
}

function unpack(
  bytes: Uint8Array,
  view: DataView,
  { flags, method, crc, packedSize, size, offset }: Header,
): Uint8Array {
  if (flags & ENCRYPTED || !Object.values(METHOD).includes(method))
    throw inputError("bad-zip", (m) => m.zipUnsupported);
  if (view.getUint32(offset, true) !== SIGNATURE.local || packedSize > 2 * size + 1024) throw broken();
  const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  const packed = bytes.subarray(start, start + packedSize);
  if (size > MAX_TEXT_BYTES) throw oversized(headOf(packed, method), MAX_TEXT_BYTES);
  const unpacked = method === METHOD.stored ? new Uint8Array(packed) : inflate(packed, size);
  if (crc32(unpacked) !== crc) throw broken();
  return unpacked;
}

/** Names without the UTF-8 flag are judged together, since one short name says little about its code page. */
function decodeNames(headers: Header[]): string[] {
  const unflagged = headers.filter(({ flags }) => !(flags & UTF8_NAME));
  const joined = Uint8Array.from(unflagged.flatMap(({ name }) => [...name.map((byte) => Math.max(byte, 32)), 10]));
  const guessed = decodeUnknown(joined).split("\n").reverse();
  return headers.map(({ flags, name }) => (flags & UTF8_NAME ? new TextDecoder().decode(name) : (guessed.pop() ?? "")));
}

/** Lists an archive's files without unpacking any. */
export function readZip(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const headers = orBroken(() => readDirectory(bytes, view));
  const unpackedBytes = headers.reduce((sum, { size }) => sum + (size > MAX_TEXT_BYTES ? 0 : size), 0);
  if (unpackedBytes > MAX_UNPACKED_BYTES)
    throw inputError("too-large", (m) => m.zipTooLarge(MAX_UNPACKED_BYTES / MEBIBYTE));
  return decodeNames(headers)
    .map((name, index) => ({
      name: name.replaceAll("\\", "/").normalize("NFC"),
      read: () => orBroken(() => unpack(bytes, view, headers[index])),
    }))
    .filter(({ name }) => !name.endsWith("/"));
}
