import { excerpt, fold } from "../../../text/characters.ts";
import { isOp } from "../model/operations.ts";
import type { Report } from "./report.ts";

// The Russian keyboard layout has б on the comma's key, and so on. Those are letters of labels too, so a slip is
// known only by its place in a line that does not assemble.

/** Far beyond a microinstruction. It bounds the work of the patterns. */
const JUDGED_LENGTH = 300;

/** What one key gave, where another character was meant. */
export interface Slip {
  at: number;
  typed: string;
  meant: string;
}

interface Part {
  /** Its one group, if it takes part, is the slip. */
  pattern: RegExp;
  meant?: string;
}

/** With Caps Lock the case is the other one. `?`, `$`, `^`, `e` and `[` are the slips in the opposite direction. */
function lineParts(): Record<"label" | "gap" | "op" | "comma" | "semicolon" | "condition" | "bit" | "rest", Part> {
  return {
    // A small ж after a small letter is more likely the end of a word such as «тираж».
    label: { pattern: /\s*[\wа-яёА-ЯЁ]+?\s*(?::|(Ж|\^|(?<![а-я])ж)(?=$|[\s+;ж#№]|[yуYУнН]\d))/y, meant: ":" },
    gap: { pattern: /\s*\+\s*\d+/y },
    op: { pattern: /\s*(?:[yу]|([нe]))\d+/iy, meant: "y" },
    // After a space, б may start a label.
    comma: { pattern: /\s*,|(?:\s+(?=[б?](?:\s|$|[yун]\d)))?([б?])/iy, meant: "," },
    semicolon: { pattern: /\s*(?:;|([ж$])(?=$|\s|[xхч[]\d|[01]))/iy, meant: ";" },
    condition: { pattern: /\s*(?:[xх]|([ч[]))?\d+/iy, meant: "x" },
    bit: { pattern: /\s*\d+/y },
    rest: { pattern: /\s*(?:$|#|(№))/y, meant: "#" },
  };
}

/** Follows the grammar along a line for as long as it can. */
class SlipReader {
  readonly slips: Slip[] = [];
  at = 0;
  isWhole = false;
  private readonly parts = lineParts();

  constructor(
    private readonly text: string,
    hasLabel: boolean,
  ) {
    if (hasLabel && !this.takeLabel()) return;
    const { gap, op, comma, semicolon, condition, bit, rest } = this.parts;
    this.take(gap);
    let hasMore = this.take(op);
    while (hasMore) hasMore = this.take(comma) && this.take(op);
    const target = { pattern: /\s*[^\s#№]+/y };
    if (this.take(semicolon)) [condition, comma, bit, comma, target].every((part) => this.take(part));
    this.isWhole = this.take(rest);
  }

  /** `у0ж у2` must not become a label named y0. */
  private takeLabel(): boolean {
    if (!this.take(this.parts.label)) return false;
    const name = fold(this.text.slice(0, this.at - 1)).trim();
    if (this.slips.length > 0 && isOp(name)) this.slips.pop();
    return !isOp(name);
  }

  private take({ pattern, meant = "" }: Part): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (!found) return false;
    const [whole, typed] = found;
    if (typed) this.slips.push({ at: this.at + whole.lastIndexOf(typed), typed, meant });
    this.at += whole.length;
    return true;
  }
}

/** A letter alone is a slip only in a line that is right otherwise: `e1 := 5` is no y1. */
export function layoutSlips(line: string): Slip[] {
  const text = line.slice(0, JUDGED_LENGTH);
  const [plain, labelled] = [new SlipReader(text, false), new SlipReader(text, true)];
  const { slips, isWhole } = plain.isWhole || plain.at >= labelled.at ? plain : labelled;
  return isWhole || slips.some(({ meant }) => meant !== "y") ? slips : [];
}

/** Of the same length, so that places in it are places in the source. */
export function withoutSlips(line: string, slips: readonly Slip[]): string {
  return slips.reduce((text, { at, meant }) => text.slice(0, at) + meant + text.slice(at + 1), line);
}

/** One error and one fix for all the slips of a line. */
export function reportSlips(slips: readonly Slip[], code: string, line: number, report: Report): void {
  const m = report.messages.layout;
  const text = report.textOf(line);
  const corrected = withoutSlips(text, slips);
  const [first] = slips;
  const span = { line, from: first.at, to: slips[slips.length - 1].at + 1 };
  const fix = report.fix(m.fix, span, corrected.slice(span.from, span.to));
  const cause = /[а-я№]/i.test(first.typed) ? m.russian : m.latin;
  const [instruction] = corrected.split("#", 1);
  const advice = [cause(first.typed, first.meant), m.help(excerpt(instruction.trim() || "#", 80))] as const;
  report.error(code, { ...span, to: span.from + 1 }, advice, fix);
}
