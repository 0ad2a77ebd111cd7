import type { LineKind } from "../../../grading/grader.ts";
import { fold } from "../../../text/characters.ts";

/** Far beyond a microinstruction. It bounds the work of the patterns. */
const JUDGED_LENGTH = 200;
/** A label, a gap, or both. */
const START = /^(?:[\p{L}\d_]+ ?: ?)?(?:\+ ?\d+ ?)?/u;

/** By its look alone, so that a line with a slip in it is still code. */
export function lineKind(line: string): LineKind {
  const text = fold(line.split("#", 1)[0].trim().slice(0, JUDGED_LENGTH)).replace(/\s+/g, " ");
  const rest = text.trim().replace(START, "");
  if (rest === "") return "aside";
  const startsAsCode = /^(y\d+ ?($|[,;.]|y\d|x\d|\/\/)|; ?[x01])/.test(rest);
  return startsAsCode || /y\d+ ?[,;] ?[xy]\d/.test(rest) ? "code" : "prose";
}
