import { MEBIBYTE } from "../limits.ts";
import { brokenArchive } from "./broken.ts";
import { bytesAt, fieldsAt } from "./fields.ts";
import { type ByteSource, viewOf } from "./source.ts";

// Each record of the format: its signature, the length of its fixed part, and the offsets of the fields that we read.
const END = { signature: 0x06054b50, bytes: 22, count: 10, directoryAt: 16 };
const LOCATOR_64 = { signature: 0x07064b50, bytes: 20, endAt: 8 };
const END_64 = { signature: 0x06064b50, bytes: 56, count: 32, directoryAt: 48 };
const ENTRY = {
  signature: 0x02014b50,
  bytes: 46,
  flags: 8,
  method: 10,
  crc: 16,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  offset: 42,
};
/** An entry's extra field is a row of blocks, each with an id and the length of its data. */
const EXTRA_BLOCK = { bytes: 4, id: 0, dataLength: 2 };

/** The end record and its comment of 65,535 bytes at most, rounded up. */
const MAX_TAIL_BYTES = 66_000;
/** Far beyond a real path. It bounds the work of guessing the names' code page. */
const MAX_NAME_BYTES = 2048;

/** Room for the most entries, each with the longest name. */
const MAX_DIRECTORY_BYTES = 64 * MEBIBYTE;

const UNICODE_PATH_BLOCK = { id: 0x7075, nameCrc: 1, name: 5 };
const ZIP64_BLOCK_ID = 1;
/** What a 32-bit field holds once its value has moved to the zip64 block. */
const MOVED = 0xffffffff;
/** In the order of their values in that block. */
const MOVABLE_FIELDS = ["size", "packedSize", "offset"] as const;
const MOVED_FIELD_BYTES = 8;

export interface Directory {
  /** How many entries it declares. */
  count: number;
  offset: number;
}

/** What the directory says of one entry. */
export interface Header {
  /** Not yet decoded. */
  name: Uint8Array;
  /** The name again in UTF-8, with the CRC of the `name` that it was made for. */
  unicodePath?: { name: Uint8Array; nameCrc: number };
  flags: number;
  method: number;
  crc: number;
  packedSize: number;
  size: number;
  /** Of the entry's local header, which its data follows. */
  offset: number;
}

/** The end record is followed only by a comment of unknown length, so it is sought from the back. */
function findEndRecord(tail: DataView): number {
  for (let at = tail.byteLength - END.bytes; at >= 0; at--) {
    if (tail.getUint32(at, true) === END.signature) return at;
  }
  throw brokenArchive();
}

/** Zip64 has an end record of its own, and a locator of it just before the ordinary one. */
function findEndRecord64(tail: DataView, endAt: number): number | undefined {
  if (endAt < LOCATOR_64.bytes) return undefined;
  const locator = fieldsAt(tail, endAt - LOCATOR_64.bytes);
  if (locator.u32(0) !== LOCATOR_64.signature) return undefined;
  return locator.u64(LOCATOR_64.endAt);
}

export async function locateDirectory(archive: ByteSource): Promise<Directory> {
  const tail = await viewOf(archive, Math.max(0, archive.size - MAX_TAIL_BYTES), MAX_TAIL_BYTES);
  const endAt = findEndRecord(tail);
  const end64At = findEndRecord64(tail, endAt);
  if (end64At === undefined) {
    const end = fieldsAt(tail, endAt);
    return { count: end.u16(END.count), offset: end.u32(END.directoryAt) };
  }
  const end64 = fieldsAt(await viewOf(archive, end64At, END_64.bytes), 0);
  if (end64.u32(0) !== END_64.signature) throw brokenArchive();
  return { count: end64.u64(END_64.count), offset: end64.u64(END_64.directoryAt) };
}

/** The zip64 block holds only the fields that have moved, with no gaps for the others. */
function takeMovedFields(header: Header, archive: DataView, dataAt: number): void {
  const data = fieldsAt(archive, dataAt);
  const moved = MOVABLE_FIELDS.filter((field) => header[field] === MOVED);
  for (const [index, field] of moved.entries()) {
    header[field] = data.u64(index * MOVED_FIELD_BYTES);
  }
}

function takeUnicodePath(header: Header, archive: DataView, dataAt: number, dataLength: number): void {
  const nameLength = dataLength - UNICODE_PATH_BLOCK.name;
  if (nameLength <= 0 || nameLength > MAX_NAME_BYTES) return;
  header.unicodePath = {
    name: bytesAt(archive, dataAt + UNICODE_PATH_BLOCK.name, nameLength),
    nameCrc: fieldsAt(archive, dataAt).u32(UNICODE_PATH_BLOCK.nameCrc),
  };
}

function takeExtraBlocks(header: Header, archive: DataView, extraAt: number, extraEnd: number): void {
  let at = extraAt;
  while (at + EXTRA_BLOCK.bytes <= extraEnd) {
    const block = fieldsAt(archive, at);
    const id = block.u16(EXTRA_BLOCK.id);
    const dataLength = block.u16(EXTRA_BLOCK.dataLength);
    const dataAt = at + EXTRA_BLOCK.bytes;
    if (id === ZIP64_BLOCK_ID) takeMovedFields(header, archive, dataAt);
    if (id === UNICODE_PATH_BLOCK.id) takeUnicodePath(header, archive, dataAt, dataLength);
    at = dataAt + dataLength;
  }
}

/** An entry's fixed part is followed by its name, its extra field and its comment. */
function readEntry(archive: DataView, at: number): { header: Header; next: number } {
  const entry = fieldsAt(archive, at);
  if (entry.u32(0) !== ENTRY.signature) throw brokenArchive();
  const nameLength = entry.u16(ENTRY.nameLength);
  if (nameLength > MAX_NAME_BYTES) throw brokenArchive();

  const nameAt = at + ENTRY.bytes;
  const extraAt = nameAt + nameLength;
  const commentAt = extraAt + entry.u16(ENTRY.extraLength);
  const header: Header = {
    name: bytesAt(archive, nameAt, nameLength),
    flags: entry.u16(ENTRY.flags),
    method: entry.u16(ENTRY.method),
    crc: entry.u32(ENTRY.crc),
    packedSize: entry.u32(ENTRY.packedSize),
    size: entry.u32(ENTRY.size),
    offset: entry.u32(ENTRY.offset),
  };
  takeExtraBlocks(header, archive, extraAt, commentAt);
  return { header, next: commentAt + entry.u16(ENTRY.commentLength) };
}

export async function readHeaders(archive: ByteSource, { count, offset }: Directory): Promise<Header[]> {
  const directory = await viewOf(archive, offset, MAX_DIRECTORY_BYTES);
  const headers: Header[] = [];
  let at = 0;
  while (headers.length < count) {
    const { header, next } = readEntry(directory, at);
    headers.push(header);
    at = next;
  }
  return headers;
}
