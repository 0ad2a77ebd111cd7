import { type Problem, problemOf } from "../../text/input-error.ts";
import type { Grader } from "../grader.ts";
import type { Submission } from "./submissions.ts";

/** Reports and pictures lie beside many a source, and hold nobody's program. */
const DOCUMENT_NAME = /\.(docx?|odt|rtf|pdf|xlsx?|pptx?|png|jpe?g)$/i;

export interface Unopened {
  file: string;
  problem: Problem;
}

/** A mistyped folder or a damaged archive matches no row of a roster, and would pass for students who sent nothing. */
export function unopenedAmong(unlisted: readonly Submission[], grader: Grader): Unopened[] {
  return unlisted.flatMap(({ file, read }) => {
    try {
      if (!DOCUMENT_NAME.test(file)) grader.readSource(read());
      return [];
    } catch (error) {
      return [{ file, problem: problemOf(error) }];
    }
  });
}
