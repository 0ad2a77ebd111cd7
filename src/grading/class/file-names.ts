// What a file's name says of it. Content has the last word wherever a mark depends on it.

const LITTER = /^(\.(?!\.?$)|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i;
/** macOS and editors keep data about a file under its own name with such a start. */
const SHADOW = /^\.[_#~]/;

export function hasEnding(name: string, endings: readonly string[]): boolean {
  return endings.some((ending) => name.toLowerCase().endsWith(ending));
}

/** What operating systems and Office leave in folders and archives. A program saved as just `.alu` is no litter. */
export function isLitter(path: string, sourceEndings: readonly string[] = []): boolean {
  const folders = path.split("/");
  const name = folders.pop() ?? "";
  const isProgram = name.startsWith(".") && !SHADOW.test(name) && hasEnding(name, sourceEndings);
  return folders.some((folder) => LITTER.test(folder)) || (LITTER.test(name) && !isProgram);
}

export function isZipName(name: string): boolean {
  return /\.zip$/i.test(name);
}

export function isArchiveName(name: string): boolean {
  return /\.(zip|rar|7z|t?gz|tar)$/i.test(name);
}

export function isWordName(name: string): boolean {
  return /\.docx$/i.test(name);
}

/** What a student typed into Moodle's editor. The file's own name depends on the site's language. */
export function isOnlineText(path: string): boolean {
  return /(_assignsubmission_onlinetext|(^|\/)onlinetext\b)/.test(path) && /\.html?$/i.test(path);
}

/** Reports and pictures lie beside many a source, and we take no program from them. */
export function isDocumentName(name: string): boolean {
  return /\.(doc|odt|rtf|pdf|xlsx?|pptx?|png|jpe?g|gif)$/i.test(name);
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
