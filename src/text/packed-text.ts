import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";

/** Deflated and in base64url, so that it fits a link or one line of a comment. */
export function packBytes(bytes: Uint8Array): string {
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Gives nothing if there are more than `limit` bytes. Throws if the letters are damaged. */
export function unpackBytes(letters: string, limit: number): Uint8Array | undefined {
  const packed = strToU8(atob(letters.replaceAll("-", "+").replaceAll("_", "/")), true);
  // Given a buffer, fflate never grows it.
  const bytes = inflateSync(packed, { out: new Uint8Array(limit + 1) });
  return bytes.length > limit ? undefined : bytes;
}
