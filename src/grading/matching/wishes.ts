import { groupBy } from "../../text/collections.ts";
import type { Submission } from "../class/submissions.ts";
import type { RosterEntry } from "../roster/roster.ts";
import type { Claim } from "./claims.ts";
import { isWhole } from "./fit.ts";
import { filesNamedBy, pathKey, segmentsOf } from "./paths.ts";
import type { Student } from "./students.ts";

/** The files that some rows would be graded on, if no other row wanted them. Nearly always it is one row. */
export interface Wish {
  rows: RosterEntry[];
  files: Submission[];
  /** What the rows' `file` cell says; empty if the files are found by name. */
  cell: string;
  /** A file that the cell names, but that is somebody else's. */
  taken?: Submission;
}

type Claims = ReadonlyMap<Submission, Claim>;

/** A cell that includes the very name which tells whose the file is was written for this file. `lab1.alu` was not. */
export function isNamedOutright(cell: string, claim: Claim): boolean {
  return segmentsOf(cell).includes(pathKey(claim.segment));
}

function isOutOfReach(claim: Claim | undefined, cell: string, hasName: boolean): boolean {
  if (!claim) return false;
  if (claim.fits.length === 0) return hasName && !isNamedOutright(cell, claim);
  return !isNamedOutright(cell, claim) || (claim.platform !== undefined && claim.fits.some(isWhole));
}

/** For rows whose cell names none of their own files. */
function wishByPath(rows: RosterEntry[], named: Submission[], claims: Claims): Wish {
  const cell = rows[0].file;
  const hasName = rows.some(({ student }) => student !== "");
  // Where students have a file of this name each, one who has none must not be given a stranger's either.
  const taken = named.find((file) => isOutOfReach(claims.get(file), cell, hasName));
  if (taken) return { rows, files: [], cell, taken };
  const spellings = new Set(rows.map(({ file }) => file));
  const exact = named.filter(({ file }) => spellings.size === 1 && file.endsWith(cell));
  return { rows, files: exact.length > 0 ? exact : named, cell };
}

/** Every row is in exactly one wish. */
export function wishesOf(
  entries: readonly RosterEntry[],
  submissions: readonly Submission[],
  ownFiles: ReadonlyMap<Student, Submission[]>,
  claims: Claims,
): Wish[] {
  const named = filesNamedBy(entries.map(({ file }) => file).filter(Boolean), submissions);
  const namedSets = new Map(Array.from(named, ([key, files]) => [key, new Set(files)]));
  const wishes: Wish[] = [];
  const byPath = entries.filter(({ student }) => student === "");
  for (const [student, own] of ownFiles) {
    for (const [key, rows] of groupBy(student.rows, ({ file }) => file && `/${pathKey(file)}`)) {
      const cell = rows[0].file;
      const files = cell ? own.filter((file) => namedSets.get(key.slice(1))?.has(file)) : own;
      if (files.length > 0 || !cell) wishes.push({ rows, files, cell });
      else byPath.push(...rows);
    }
  }
  for (const [key, rows] of groupBy(byPath, ({ file }) => pathKey(file))) {
    wishes.push(wishByPath(rows, named.get(key) ?? [], claims));
  }
  return wishes;
}
