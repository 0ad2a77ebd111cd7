import { groupBy } from "../../text/collections.ts";
import type { Submission } from "../class/submissions.ts";
import type { RosterEntry } from "../roster/roster.ts";
import { type Claim, claimsOn } from "./claims.ts";
import { type Student, studentsOf } from "./students.ts";
import { isNamedOutright, type Wish, wishesOf } from "./wishes.ts";

/** A file that is graded for nobody, since it fits all these rows. */
export interface Dispute {
  file: Submission;
  rows: RosterEntry[];
}

/** What is left of a wish once the others have been heard. */
export interface Share extends Wish {
  disputes: Dispute[];
}

/** Which files each row may be graded on. A file is in the `files` of one share at most. */
export interface Assignment {
  shares: Share[];
  claims: Map<Submission, Claim>;
  /** The student of each row that has a name. */
  students: Map<RosterEntry, Student>;
  /** All that bears the student's name. */
  ownFiles: Map<Student, Submission[]>;
  /** The files that no row has to do with. */
  free: Submission[];
}

function filesOfStudents(students: Student[], claims: Map<Submission, Claim>): Map<Student, Submission[]> {
  const files = new Map(students.map((student): [Student, Submission[]] => [student, []]));
  for (const [file, { fits }] of claims) for (const { student } of fits) files.get(student)?.push(file);
  return files;
}

function claimantsOf(claim: Claim | undefined): RosterEntry[] {
  return claim?.fits.flatMap(({ student }) => student.rows) ?? [];
}

/** The teacher settles a doubt by writing the file's or the folder's name into the row of its owner. */
function withDoubtsSettled(wishes: Wish[], claims: Map<Submission, Claim>): Wish[] {
  const settled = new Set<string>();
  for (const { rows, files, cell } of wishes.filter((wish) => wish.cell !== "")) {
    for (const claim of files.flatMap((file) => claims.get(file) ?? [])) {
      const isClaimant = claim.fits.some(({ student }) => student.rows.includes(rows[0]));
      if (isClaimant && isNamedOutright(cell, claim)) settled.add(claim.place);
    }
  }
  const isOpen = (file: Submission): boolean => !settled.has(claims.get(file)?.place ?? "");
  return wishes.map((wish) => (wish.cell ? wish : { ...wish, files: wish.files.filter(isOpen) }));
}

function sharesOf(wishes: Wish[], claims: Map<Submission, Claim>): Share[] {
  const pairs = wishes.flatMap((wish) => wish.files.map((file) => ({ wish, file })));
  const served = new Set(wishes.filter(({ files }) => files.length > 0).flatMap(({ rows }) => rows));
  const disputes = new Map<Submission, Dispute>();
  for (const [file, wanting] of groupBy(pairs, (pair) => pair.file)) {
    const claim = claims.get(file);
    const [{ wish }] = wanting;
    const isCommonPath = wanting.length === 1 && !claim;
    if (isCommonPath) continue;
    const wishing = wanting.length === 1 ? wish.rows : wanting.flatMap((pair) => pair.wish.rows);
    // A namesake whose own cell finds nothing may still be the author.
    const unserved = wish.cell || wishing.length > 1 ? [] : claimantsOf(claim).filter((row) => !served.has(row));
    const rows = unserved.length > 0 ? [...wishing, ...unserved] : wishing;
    if (rows.length > 1) disputes.set(file, { file, rows });
  }
  return wishes.map((wish) => ({
    ...wish,
    files: wish.files.filter((file) => !disputes.has(file)),
    disputes: wish.files.flatMap((file) => disputes.get(file) ?? []),
  }));
}

/** Deals the files out to the rows by their paths alone. Only rows that name one path, which is nobody's, share it. */
export function assignFiles(submissions: readonly Submission[], entries: readonly RosterEntry[]): Assignment {
  const students = studentsOf(entries);
  const claims = claimsOn(submissions, students);
  const ownFiles = filesOfStudents(students, claims);
  const wishes = withDoubtsSettled(wishesOf(entries, submissions, ownFiles, claims), claims);
  const wished = new Set(wishes.flatMap(({ files }) => files));
  return {
    shares: sharesOf(wishes, claims),
    claims,
    students: new Map(students.flatMap((student) => student.rows.map((row) => [row, student]))),
    ownFiles,
    free: submissions.filter((file) => !wished.has(file) && !claims.get(file)?.fits.length),
  };
}
