import { readdirSync, realpathSync } from "node:fs";
import { resolve, sep } from "node:path";
import {
  checkClassSize,
  isLitter,
  isZipName,
  type Submission,
  unreadable,
  zipSubmissions,
} from "../../grading/class/submissions.ts";
import { MAX_ZIP_BYTES } from "../../text/zip.ts";
import type { Context } from "../context.ts";
import { readBytes } from "../input.ts";
import { fileError, statOf } from "../system.ts";

/** `own` are the command's task, roster and reports, which may lie among the submissions. */
export function findSubmissions(paths: string[], own: string[], context: Context): Submission[] {
  const skipped = new Set(own.map((path) => resolve(path)));
  const visited = new Set<string>();
  const found: Submission[] = [];

  const addFile = (path: string): void => {
    context.inputs.push(path);
    const file = path.split(sep).join("/");
    const inside = isZipName(path)
      ? zipSubmissions(file, () => readBytes(path, MAX_ZIP_BYTES))
      : [{ file, read: () => readBytes(path) }];
    checkClassSize(found.length + inside.length);
    for (const each of inside) found.push({ ...each, fullPath: resolve(path) + each.file.slice(file.length) });
  };

  const addFolder = (folder: string): void => {
    let names: string[];
    try {
      // Links can lead back to a folder that is already being read.
      const real = realpathSync(folder);
      if (visited.has(real)) return;
      visited.add(real);
      names = readdirSync(folder).sort();
    } catch (error) {
      found.push(unreadable(folder, fileError("read", folder, error)));
      return;
    }
    for (const name of names) {
      const path = folder.endsWith(sep) || folder.endsWith("/") ? folder + name : folder + sep + name;
      if (isLitter(name) || skipped.has(resolve(path))) continue;
      const kind = statOf(path);
      if (kind?.isDirectory()) addFolder(path);
      else if (!kind || kind.isFile()) addFile(path);
    }
  };

  for (const path of new Set(paths.flatMap(expandWildcard))) {
    if (statOf(path)?.isDirectory()) addFolder(path);
    else addFile(path);
  }
  return found;
}

/** Windows shells hand `*.alu` over as it is. */
function expandWildcard(path: string): string[] {
  const [, folder, pattern] = /^(.*[\\/])?([^\\/]*[*?][^\\/]*)$/.exec(path) ?? [];
  if (!pattern || statOf(path) || !statOf(folder ?? ".")?.isDirectory()) return [path];
  const source = pattern
    .replace(/[^\w*?]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  const matches = readdirSync(folder ?? ".").filter((name) => new RegExp(`^${source}$`, "i").test(name));
  return matches.length > 0 ? matches.sort().map((name) => (folder ?? "") + name) : [path];
}
