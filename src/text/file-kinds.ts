/** Files that people take for text, by what their first bytes say. */
export type ForeignKind = "word" | "excel" | "office" | "rtf" | "pdf" | "zip" | "archive" | "image";

export const SNIFFED_BYTES = 65_536;

function asLatin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

/** Office formats name their parts near the start or, in a zip's directory, at the end. */
function officeKind(bytes: Uint8Array, word: RegExp, excel: RegExp): ForeignKind | undefined {
  const ends = asLatin1(bytes.subarray(0, SNIFFED_BYTES)) + asLatin1(bytes.subarray(-SNIFFED_BYTES));
  const names = ends.replaceAll("\0", "");
  if (word.test(names)) return "word";
  return excel.test(names) ? "excel" : undefined;
}

export function foreignKind(bytes: Uint8Array): ForeignKind | undefined {
  const start = asLatin1(bytes.subarray(0, 100));
  const startsWith = (...marks: string[]): boolean => marks.some((mark) => start.startsWith(mark));
  if (startsWith("{\\rtf")) return "rtf";
  if (startsWith("%PDF-")) return "pdf";
  if (startsWith("\x89PNG", "\xff\xd8\xff", "GIF87a", "GIF89a")) return "image";
  if (startsWith("Rar!\x1a", "7z\xbc\xaf", "\x1f\x8b")) return "archive";
  if (startsWith("\xd0\xcf\x11\xe0")) return officeKind(bytes, /WordDocument/, /Workbook/) ?? "office";
  if (!startsWith("PK\x03\x04", "PK\x05\x06")) return undefined;
  // A class's zip may hold a Word file, stored with its part names in plain sight; so the first entry decides.
  const isDocument = /^(\[Content_Types\]\.xml|_rels\/|docProps\/|word\/|xl\/|mimetype)/.test(start.slice(30));
  if (!isDocument) return "zip";
  return officeKind(bytes, /word\/|opendocument\.text/, /xl\/|opendocument\.spreadsheet/) ?? "office";
}
