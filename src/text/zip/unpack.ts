import { Inflate } from "fflate";
import { MAX_TEXT_BYTES, oversized } from "../limits.ts";
import { inputError } from "../messages/index.ts";
import { brokenArchive } from "./broken.ts";
import type { Header } from "./directory.ts";
import { bytesAt, fieldsAt } from "./fields.ts";

/** The header before an entry's data: its signature, the length of its fixed part, and the offsets of two fields. */
const LOCAL = { signature: 0x04034b50, bytes: 30, nameLength: 26, extraLength: 28 };
const ENCRYPTED_FLAG = 1;
const METHOD = { stored: 0, deflated: 8 };
/** That of CRC-32, with its lowest power in the highest bit. */
const CRC_POLYNOMIAL = 0xedb88320;

/** Deflate expands about a thousandfold at most, so one push gives a megabyte at most. */
const PUSH_BYTES = 1024;
/** Enough to tell what kind of file it is. */
const HEAD_BYTES = 4096;
/** Inflating gives nothing until a block of up to 64 KB is whole, so a head may take more than that to get. */
const MAX_PACKED_HEAD_BYTES = 100 * PUSH_BYTES;
/** Room for the code tables, which can outweigh a short file. */
const PACKING_OVERHEAD_BYTES = 1024;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) {
      // All ones if the bit that leaves is set. A branch here would be mispredicted half the time.
      const mask = -(crc & 1);
      crc = (crc >>> 1) ^ (CRC_POLYNOMIAL & mask);
    }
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
    const end = at + PUSH_BYTES;
    const isLast = end >= packed.length;
    stream.push(packed.subarray(at, end), isLast);
  }
  return unpacked;
}

/** The first bytes of a file that is too large to unpack. */
function headOf(packed: Uint8Array, method: number): Uint8Array {
  if (method === METHOD.stored) return packed.subarray(0, HEAD_BYTES);
  const head: number[] = [];
  const stream = new Inflate((chunk) => head.push(...chunk.subarray(0, HEAD_BYTES)));
  const end = Math.min(packed.length, MAX_PACKED_HEAD_BYTES);
  for (let at = 0; at < end && head.length < HEAD_BYTES; at += PUSH_BYTES) {
    stream.push(packed.subarray(at, at + PUSH_BYTES));
  }
  return Uint8Array.from(head);
}

function isSupported({ flags, method }: Header): boolean {
  if (flags & ENCRYPTED_FLAG) return false;
  return method === METHOD.stored || method === METHOD.deflated;
}

/** No packer doubles a file. Without this bound, every small entry could have us read the whole archive. */
function hasPlausibleSizes({ packedSize, size }: Header): boolean {
  return packedSize <= 2 * size + PACKING_OVERHEAD_BYTES;
}

/** The local header has a name and an extra field of its own, whose lengths may differ from the directory's. */
function packedBytes(archive: DataView, { offset, packedSize }: Header): Uint8Array {
  const local = fieldsAt(archive, offset);
  if (local.u32(0) !== LOCAL.signature) throw brokenArchive();
  const headerBytes = LOCAL.bytes + local.u16(LOCAL.nameLength) + local.u16(LOCAL.extraLength);
  return bytesAt(archive, offset + headerBytes, packedSize);
}

/** One entry's content, checked against its CRC. */
export function unpack(archive: DataView, header: Header): Uint8Array {
  if (!isSupported(header)) throw inputError("bad-zip", (m) => m.zipUnsupported);
  if (!hasPlausibleSizes(header)) throw brokenArchive();
  const { method, size, crc } = header;
  const packed = packedBytes(archive, header);
  if (size > MAX_TEXT_BYTES) throw oversized(headOf(packed, method), MAX_TEXT_BYTES);
  const unpacked = method === METHOD.stored ? new Uint8Array(packed) : inflate(packed, size);
  if (crc32(unpacked) !== crc) throw brokenArchive();
  return unpacked;
}
