/** Reads the little-endian fields of one record, by their offsets in it. A read outside the archive throws. */
export interface Fields {
  u16(offset: number): number;
  u32(offset: number): number;
  u64(offset: number): number;
}

export function fieldsAt(archive: DataView, start: number): Fields {
  return {
    u16: (offset) => archive.getUint16(start + offset, true),
    u32: (offset) => archive.getUint32(start + offset, true),
    u64: (offset) => Number(archive.getBigUint64(start + offset, true)),
  };
}

export function bytesAt(archive: DataView, start: number, length: number): Uint8Array {
  const whole = new Uint8Array(archive.buffer, archive.byteOffset, archive.byteLength);
  return whole.subarray(start, start + length);
}
