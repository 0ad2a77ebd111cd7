import type { LineKind } from "../../../grading/grader.ts";
import { fold } from "../../../text/characters.ts";

/** Far beyond a microinstruction. It bounds the work of the patterns. */
const JUDGED_LENGTH = 200;
/** A label, a gap, or both. */
const START = /^(?:[\p{L}\d_]+ ?: ?)?(?:\+ ?\d+ ?)?/u;
/** Better an error than a last line that is taken for prose, which would fail a right program. `h` is `н`, folded. */
const STARTS_AS_CODE = new RegExp(`^([yh] ?\\d|; ?[x01]|(${fold("stop|стоп|останов")})[.!]?$)`);

/** By its look alone, so that a line with a slip in it is still code. */
export function lineKind(line: string): LineKind {
  const text = fold(line.split("#", 1)[0].trim().slice(0, JUDGED_LENGTH)).replace(/\s+/g, " ");
  const rest = text.trim().replace(START, "");
  if (rest === "") return "aside";
  return STARTS_AS_CODE.test(rest) || /y\d+ ?[,;] ?[xy]\d/.test(rest) ? "code" : "prose";
}
