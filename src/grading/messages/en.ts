import { countEn, grouped } from "../../text/language.ts";

const n = (value: number): string => grouped(value, "en");
const cases = (count: number): string => countEn(count, "case");

export const en = {
  emptyZip: "the zip archive holds no files",
  tooManySubmissions: (most: number) => `there are more than ${n(most)} submissions; grade them in parts`,
  roster: {
    noStudent: (row: number) => `row ${row} names neither a student nor a file`,
    noTask: (row: number) => `row ${row} names no task or variant; fill it in, or give one task for such rows (--task)`,
    taskAndVariant: (row: number) => `row ${row} names both a task and a different variant; keep one`,
    missing: "no such file was handed in",
    nothingNamed: "no file or folder has this student's name",
    ambiguous: (count: number, some: string) => `${count} files fit this row of the roster (${some}); name one in full`,
  },
  unopened: (file: string, cause: string) => `${file} was not opened, so any work in it counts as missing: ${cause}.`,
  slowHere:
    "WebAssembly is not available here, so each case is run clock by clock. This is slower; the marks are the same.",
  report: {
    title: (machine: string) => `${machine} grading report`,
    verdicts: { pass: "pass", fail: "fail", error: "error" },
    columns: {
      student: "student",
      file: "file",
      task: "task",
      verdict: "verdict",
      failed: "failed",
      cases: "cases",
      words: "words",
      maxCycles: "worst clocks",
      meanCycles: "mean clocks",
      twins: "identical",
      remark: "remark",
    },
    /** Scripts may look a column up by its heading, so the CSV keeps the released one in every language. */
    failedInCsv: "failed",
    notGraded: "It could not be run.",
    allRight: (count: number) => `Right in ${n(count)} of ${cases(count)}.`,
    someFail: (failed: number, count: number, complete: boolean) =>
      `Fails ${complete ? "" : "at least "}${n(failed)} of ${cases(count)}.`,
    size: (words: number, worst: number, mean: number) =>
      `Words: ${words}. Clocks: ${n(worst)} at worst, ${n(mean)} on average.`,
    atLine: (line: number, message: string) => `line ${line}: ${message}`,
    firstFailure: (operands: string) => `Simplest failure: ${operands}`,
    warnings: (count: number) => countEn(count, "warning"),
    breakdown: "Failing cases, when:",
    expected: "expected",
    actual: "got",
    tally: (passed: number, failed: number, errors: number) =>
      `Passed: ${n(passed)}. Failed: ${n(failed)}. Could not be run: ${n(errors)}.`,
    identical: (group: number, files: string) => `Identical control memory #${group}: ${files}`,
    unlisted: (file: string) => `Not in the roster, so not graded: ${file}`,
    askForDetails: "Add --details, or --html FILE, to see why each one failed.",
  },
};
