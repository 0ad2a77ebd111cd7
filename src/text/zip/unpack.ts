import { Inflate } from "fflate";
import { oversized } from "../limits.ts";
import { inputError } from "../messages/index.ts";
import { brokenArchive } from "./broken.ts";
import { crc32 } from "./crc.ts";
import type { Header } from "./directory.ts";
import { bytesAt, fieldsAt } from "./fields.ts";
import { type ByteSource, viewOf } from "./source.ts";

/** The header before an entry's data: its signature, the length of its fixed part, and the offsets of two fields. */
const LOCAL = { signature: 0x04034b50, bytes: 30, nameLength: 26, extraLength: 28 };
const ENCRYPTED_FLAG = 1;
const METHOD = { stored: 0, deflated: 8 };
const OTHER_METHODS: Record<number, string | undefined> = {
  9: "Deflate64",
  12: "BZip2",
  14: "LZMA",
  93: "Zstandard",
  95: "XZ",
  98: "PPMd",
};

/** Deflate expands about a thousandfold at most, so one push gives 16 MB at most. */
const PUSH_BYTES = 16_384;
const HEAD_PUSH_BYTES = 1024;
/** Enough to tell what kind of file it is. */
const HEAD_BYTES = 4096;
/** Inflating gives nothing until a block of up to 64 KB is whole, so a head may take more than that to get. */
const MAX_PACKED_HEAD_BYTES = 100 * HEAD_PUSH_BYTES;
/** Room for the code tables, which can outweigh a short file. */
const PACKING_OVERHEAD_BYTES = 1024;

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const unpacked = new Uint8Array(size);
  let filled = 0;
  // `set` throws as soon as the stream outgrows its declared size.
  const stream = new Inflate((chunk) => {
    unpacked.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += PUSH_BYTES) {
    const end = at + PUSH_BYTES;
    const isLast = end >= packed.length;
    stream.push(packed.subarray(at, end), isLast);
  }
  return unpacked;
}

function inflateHead(packed: Uint8Array): Uint8Array {
  const head: number[] = [];
  const stream = new Inflate((chunk) => head.push(...chunk.subarray(0, HEAD_BYTES)));
  for (let at = 0; at < packed.length && head.length < HEAD_BYTES; at += HEAD_PUSH_BYTES) {
    stream.push(packed.subarray(at, at + HEAD_PUSH_BYTES));
  }
  return Uint8Array.from(head);
}

function checkSupported({ flags, method }: Header): void {
  if (flags & ENCRYPTED_FLAG) throw inputError("bad-zip", (m) => m.zipEncrypted);
  if (method === METHOD.stored || method === METHOD.deflated) return;
  throw inputError("bad-zip", (m) => m.zipMethod(OTHER_METHODS[method] ?? `#${method}`));
}

/** No packer doubles a file. Without this bound, every small entry could have us read the whole archive. */
function hasPlausibleSizes({ packedSize, size }: Header): boolean {
  return packedSize <= 2 * size + PACKING_OVERHEAD_BYTES;
}

/** The local header has a name and an extra field of its own, whose lengths may differ from the directory's. */
async function packedBytes(archive: ByteSource, header: Header, most: number): Promise<Uint8Array> {
  checkSupported(header);
  if (!hasPlausibleSizes(header)) throw brokenArchive();
  const local = fieldsAt(await viewOf(archive, header.offset, LOCAL.bytes), 0);
  if (local.u32(0) !== LOCAL.signature) throw brokenArchive();
  const headerBytes = LOCAL.bytes + local.u16(LOCAL.nameLength) + local.u16(LOCAL.extraLength);
  const packed = await viewOf(archive, header.offset + headerBytes, Math.min(header.packedSize, most));
  return bytesAt(packed, 0, packed.byteLength);
}

/** The first bytes of an entry that is not worth unpacking. */
export async function unpackHead(archive: ByteSource, header: Header): Promise<Uint8Array> {
  if (header.method === METHOD.stored) return packedBytes(archive, header, HEAD_BYTES);
  return inflateHead(await packedBytes(archive, header, MAX_PACKED_HEAD_BYTES));
}

/** One entry's content, checked against its CRC. */
export async function unpack(archive: ByteSource, header: Header, limit: number): Promise<Uint8Array> {
  const { method, size, packedSize, crc } = header;
  if (size > limit) throw oversized(await unpackHead(archive, header), limit);
  const packed = await packedBytes(archive, header, packedSize);
  const unpacked = method === METHOD.stored ? new Uint8Array(packed) : inflate(packed, size);
  if (unpacked.length !== size || crc32(unpacked) !== crc) throw brokenArchive();
  return unpacked;
}
