import { tryReading } from "../../text/input-error.ts";
import type { Marker } from "../grader.ts";
import { isDocumentName, isWordName } from "./file-names.ts";
import { contentOf } from "./marking.ts";
import { type Note, note } from "./note.ts";
import type { Submission } from "./submissions.ts";

/** A mistyped folder or a damaged archive matches no row of a roster, and would pass for students who sent nothing. */
export async function unopenedAmong(unlisted: readonly Submission[], grader: Marker): Promise<Note[]> {
  const notes: Note[] = [];
  for (const submission of unlisted) {
    const { file } = submission;
    if (isDocumentName(file) || isWordName(file)) continue;
    const content = await contentOf(submission);
    const problem = content instanceof Uint8Array ? tryReading(() => grader.readSource(content)).problem : content;
    if (problem) notes.push(note("unopened", (m, language) => m.files.unopened(file, problem.text[language])));
  }
  return notes;
}
