import type { Line } from "./characters.ts";
import { visibleLength } from "./characters.ts";
import type { Diagnostic, Fix, SourceNote } from "./diagnostic.ts";
import { isError } from "./diagnostic.ts";
import type { Language, Localized } from "./language.ts";
import { messages } from "./messages/index.ts";

export const MAX_DIAGNOSTICS = 200;
/** More errors of one kind than this on a line are one fault, such as a line of prose with commas. */
const MOST_ALIKE_ON_A_LINE = 3;

/** A stretch of one line; `line` counts from 1 and the offsets from the start of that line. */
export interface Span {
  line: number;
  from: number;
  to: number;
}

/** The cause, and the way out. */
export type Advice = readonly [message: string, help: string];

/** Collects the diagnostics of an assembler's passes, and hands them its messages in the user's language. */
export class DiagnosticCollector<Catalogue> {
  readonly messages: Catalogue;
  /** In the order given. They take no room from the diagnostics. */
  readonly notes: SourceNote[] = [];
  private found: Diagnostic[] = [];
  /** The different messages of the errors with each line and code. */
  private readonly errorsSeen = new Map<string, Set<string>>();
  /** Where the first diagnostic that did not fit belongs. */
  private overflow?: Diagnostic;

  constructor(
    private readonly lines: readonly Line[],
    readonly language: Language,
    catalogues: Localized<Catalogue>,
  ) {
    this.messages = catalogues[language];
  }

  /** Passes stop early once nothing more would be shown. */
  get isFull(): boolean {
    return this.overflow !== undefined;
  }

  get hasErrors(): boolean {
    return this.found.some(isError);
  }

  error(code: string, span: Span, advice: Advice, ...fixes: Fix[]): void {
    if (!this.isRepeat(code, span.line, advice[0])) this.add("error", code, span, advice, fixes);
  }

  warn(code: string, span: Span, advice: Advice, ...fixes: Fix[]): void {
    this.add("warning", code, span, advice, fixes);
  }

  note(code: string, span: Span, [message, help]: Advice, ...fixes: Fix[]): void {
    this.notes.push({
      severity: "note",
      code,
      message,
      ...this.placeOf(span),
      help,
      ...(fixes.length > 0 && { fixes }),
    });
  }

  fix(title: string, { line, from, to }: Span, insert: string): Fix {
    const { start } = this.lines[line - 1];
    return { title, from: start + from, to: start + to, insert };
  }

  replacement(span: Span, insert: string | undefined): Fix[] {
    return insert === undefined ? [] : [this.fix(messages[this.language].replaceWith(insert), span, insert)];
  }

  textOf(line: number): string {
    return this.lines[line - 1].text;
  }

  diagnostics(): Diagnostic[] {
    const sorted = [...this.found].sort((a, b) => a.from - b.from);
    return this.overflow ? [...sorted, this.overflow] : sorted;
  }

  /** One fault that is repeated along a line is reported where it first appears. */
  private isRepeat(code: string, line: number, message: string): boolean {
    const key = `${line} ${code}`;
    const seen = this.errorsSeen.get(key) ?? new Set();
    if (seen.has(message) || seen.size > MOST_ALIKE_ON_A_LINE) return true;
    this.errorsSeen.set(key, seen.add(message));
    if (seen.size <= MOST_ALIKE_ON_A_LINE) return false;
    const later = this.found.filter((each) => each.line === line && each.code === code).slice(1);
    this.found = this.found.filter((each) => !later.includes(each));
    return true;
  }

  private placeOf({ line, from, to }: Span): Pick<Diagnostic, "line" | "column" | "from" | "to"> {
    const { text, start } = this.lines[line - 1];
    return { line, column: visibleLength(text.slice(0, from)) + 1, from: start + from, to: start + to };
  }

  private add(severity: Diagnostic["severity"], code: string, span: Span, advice: Advice, fixes: Fix[]): void {
    if (this.overflow) return;
    const place = this.placeOf(span);
    if (this.found.length < MAX_DIAGNOSTICS) {
      const [message, help] = advice;
      this.found.push({ severity, code, message, ...place, help, ...(fixes.length > 0 && { fixes }) });
    } else {
      const [message, help] = messages[this.language].tooManyDiagnostics(MAX_DIAGNOSTICS);
      this.overflow = { severity, code: "too-many-diagnostics", message, ...place, help };
    }
  }
}
