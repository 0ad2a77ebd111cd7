/** A file that is read a piece at a time, so that its size costs no memory. */
export interface ByteSource {
  size: number;
  /** Gives fewer bytes where the file ends. Rejects with an InputError if it cannot be read. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

export function inMemory(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: async (offset, length) => bytes.subarray(offset, offset + length) };
}

/** An offset outside the file gives nothing, as one in a damaged archive may be any number. */
export async function viewOf(source: ByteSource, offset: number, length: number): Promise<DataView> {
  const isInside = offset >= 0 && offset < source.size;
  const bytes = isInside ? await source.read(offset, Math.min(length, source.size - offset)) : new Uint8Array();
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
