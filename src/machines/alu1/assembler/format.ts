import { parseLine } from "../../../../grammar/alu1/parser.ts";
import type { LineSyntax } from "../../../../grammar/alu1/syntax.ts";
import { fold, splitLines, tidy, visibleLength } from "../../../text/characters.ts";
import { isOp } from "../model/operations.ts";

const LEAST_INDENT = 8;
/** One long label or line must not push every other line to the right. */
const MOST_INDENT = 16;
const MOST_COMMENT_COLUMN = 60;

function pad(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - visibleLength(text)));
}

/** A line without its label and comment, in the usual spelling. */
export function instructionText({ gap, ops, condition, invert, target }: LineSyntax): string {
  const names = ops.map(({ text }) => (isOp(fold(text)) ? fold(text) : text)).join(", ");
  const jump =
    condition && invert && target ? `; ${fold(condition.text)}, ${tidy(invert.text)}, ${tidy(target.text)}` : "";
  return [gap && `+${tidy(gap.text)}`, names + jump].filter(Boolean).join(" ");
}

/** Lines up labels, micro-operations and comments. Lines keep their numbers, and one that does not parse is left alone. */
export function formatSource(source: string): string {
  const lines = splitLines(source).map(({ text }) => ({ text, syntax: parseLine(text) }));
  const labels = lines.map(({ syntax }) => (syntax.label ? `${tidy(syntax.label.text)}: ` : ""));
  const widest = (texts: string[], least: number, most: number): number =>
    texts.map(visibleLength).reduce((best, width) => (width <= most ? Math.max(best, width) : best), least);
  const indent = labels.some(Boolean) ? widest(labels, LEAST_INDENT, MOST_INDENT) : 0;
  const code = lines.map(({ syntax }, index) => (pad(labels[index], indent) + instructionText(syntax)).trimEnd());
  const commentColumn = widest(code, 0, MOST_COMMENT_COLUMN);
  const formatted = lines.map(({ text, syntax: { fault, comment } }, index) => {
    if (fault) return text;
    if (!comment) return code[index];
    const lead = code[index] ? `${pad(code[index], commentColumn)}  ` : " ".repeat(comment.from > 0 ? indent : 0);
    return lead + comment.text.trimEnd();
  });
  return formatted.join("\n");
}
