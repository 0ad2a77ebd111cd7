import type { Job } from "../../grading/class/job.ts";
import type { ClassReport } from "../../grading/class/results.ts";
import type { Mark, NamedTask } from "../../grading/grader.ts";
import type { ColumnNames } from "../../grading/roster/columns.ts";
import type { Verdict } from "../../grading/verdict.ts";
import type { NamedBytes } from "../../text/named-bytes.ts";
import type { GivenFile } from "../files.ts";

/** All that the teacher has handed over. */
export interface GivenClass {
  files: readonly GivenFile[];
  /** The roster, then the files that it names. */
  rosterFiles: readonly NamedBytes[];
  worksheet: NamedBytes | undefined;
  columns: ColumnNames;
  /** What `--hints` is to the command. */
  hints: boolean;
}

export const NO_CLASS: GivenClass = { files: [], rosterFiles: [], worksheet: undefined, columns: {}, hints: false };

export interface GradedClass<Task extends NamedTask, MachineVerdict extends Verdict> {
  report: ClassReport;
  jobs: Job<Task>[];
  marks: Mark<MachineVerdict>[];
}
