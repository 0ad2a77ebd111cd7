import type { Piece } from "../../../../grammar/alu1/syntax.ts";
import { excerpt, fold } from "../../../text/characters.ts";
import { inLatinLayout } from "../../../text/keyboard-layout.ts";
import { suggest } from "../../../text/suggest.ts";
import { type Condition, FLAG_NAMES, FLAGS } from "../model/conditions.ts";
import { type Jump, MEMORY_WORDS, NO_JUMP } from "../model/word.ts";
import { conditionNamed } from "./condition-name.ts";
import type { Report } from "./report.ts";
import { type Layout, type Statement, spanOf } from "./statements.ts";

function resolveCondition(piece: Piece, line: number, report: Report): Condition {
  const condition = conditionNamed(piece.text);
  if (condition) return condition;
  const m = report.messages;
  const key = fold(piece.text);
  const likely = FLAG_NAMES.find((flag) => fold(FLAGS[flag].formula) === key || flag === `x${key}`);
  const span = spanOf(line, piece);
  const help = likely ? m.didYouMean(likely) : m.knownConditions;
  report.error(
    "unknown-condition",
    span,
    [m.unknownCondition(excerpt(piece.text)), help],
    ...report.replacement(span, likely),
  );
  return "0";
}

/** `дщщз` is `loop` typed in the Russian layout. */
function withSameKeys(typed: string, names: readonly string[]): string | undefined {
  const keys = inLatinLayout(typed);
  return names.slice(0, MEMORY_WORDS).find((name) => name.length === typed.length && inLatinLayout(name) === keys);
}

function resolveTarget(piece: Piece, line: number, layout: Layout, names: readonly string[], report: Report): number {
  const m = report.messages;
  const key = fold(piece.text);
  const span = spanOf(line, piece);
  const shown = excerpt(piece.text);
  const label = layout.labels.get(key);
  if (label) {
    const programFits = (layout.statements.at(-1)?.address ?? 0) < MEMORY_WORDS;
    if (label.address >= MEMORY_WORDS && programFits) report.error("too-many-words", span, m.labelPastMemory(shown));
    return label.address % MEMORY_WORDS;
  }
  if (/^[01]{7}$/.test(key)) return Number.parseInt(key, 2);
  if (layout.doubtfulLabels.has(key) && !/^y\d+$/.test(key)) return 0;
  const likely = withSameKeys(piece.text, names) ?? suggest(piece.text, names);
  const help = likely ? m.didYouMean(likely) : /^\d+$/.test(key) ? m.addressIsBinary : m.defineLabel(shown);
  report.error("undefined-label", span, [m.undefinedLabel(shown), help], ...report.replacement(span, likely));
  return 0;
}

/** `names` are the labels as spelled, for suggestions. */
export function resolveJump(
  { line, syntax }: Statement,
  layout: Layout,
  names: readonly string[],
  report: Report,
): Jump {
  const { condition, invert, target, fault } = syntax;
  if (fault || !condition || !invert || !target) return NO_JUMP;
  if (!/^[01]$/.test(fold(invert.text))) {
    report.error("syntax", spanOf(line, invert), report.messages.badInvert(excerpt(invert.text)));
  }
  return {
    condition: resolveCondition(condition, line, report),
    inverted: fold(invert.text) === "1",
    target: resolveTarget(target, line, layout, names, report),
  };
}
