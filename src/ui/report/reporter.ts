import type { NamedTask } from "../../grading/grader.ts";
import type { Verdict } from "../../grading/verdict.ts";
import type { Language } from "../../text/language.ts";
import { download } from "../files.ts";
import type { Page } from "../page.ts";
import { memoizeLast } from "../state/observable.ts";
import { fileStem } from "../state/own-work.ts";
import { docxFile } from "./docx/package.ts";
import { pngOf } from "./docx/png.ts";
import { htmlFile } from "./html.ts";
import { type Figure, type LaidOutReport, layOut, paragraph } from "./layout.ts";
import { messages } from "./messages/index.ts";
import type { ReportWriter } from "./report.ts";

export type AuthorField = "student" | "group";

/** For a name that is left to be written with a pen. */
const BLANK = "_".repeat(30);

/** Makes the report of whatever is on screen when it is asked, and keeps none. */
export class Reporter {
  /** Blocked storage forgets a setting at once, and the name must still reach the paper. */
  private readonly typed: Partial<Record<AuthorField, string>> = {};

  private readonly grade = memoizeLast((text: string, task: NamedTask | undefined, language: Language) =>
    task ? this.page.grader.grade(text, task, language).verdict : undefined,
  );

  constructor(
    private readonly page: Page,
    private readonly write: ReportWriter,
  ) {}

  /** A check that is still running is done again here, since printing cannot wait for it. */
  get verdict(): Verdict | undefined {
    const { checker, workspace, view } = this.page;
    return checker.proof?.verdict ?? this.grade(workspace.text, workspace.taskToCheck, view.language);
  }

  /** Without an ending. */
  get fileName(): string {
    return `${fileStem(this.page)}-report`;
  }

  author(field: AuthorField): string {
    return this.typed[field] ?? this.page.settings.get(field) ?? "";
  }

  setAuthor(field: AuthorField, text: string): void {
    this.typed[field] = text;
    this.page.settings.set(field, text);
  }

  /** The lines under the title. */
  signature(): string[] {
    const { language } = this.page.view;
    const m = messages[language];
    const line = (field: AuthorField): string => `${m[field]}: ${this.author(field).trim() || BLANK}`;
    return [
      line("student"),
      line("group"),
      `${m.date}: ${new Date().toLocaleDateString(language, { dateStyle: "long" })}`,
    ];
  }

  report(): LaidOutReport {
    const { language } = this.page.view;
    const { subject, sections } = this.write(this.verdict);
    const signature = this.signature().map((line) => paragraph("author", line));
    const blocks = [paragraph("subject", subject), ...signature, ...layOut(sections, language)];
    return { title: messages[language].title, student: this.author("student").trim(), language, blocks };
  }

  saveHtml(): void {
    download(`${this.fileName}.html`, htmlFile(this.report()));
  }

  /** Tells whether every figure went into the file. */
  async saveDocx(): Promise<boolean> {
    const [name, report] = [this.fileName, this.report()];
    const figures = report.blocks.filter((block) => block.kind === "figure");
    const pngs = new Map<Figure, Uint8Array>();
    for (const figure of figures) {
      const png = await pngOf(figure);
      if (png) pngs.set(figure, png);
    }
    download(`${name}.docx`, docxFile(report, pngs));
    return pngs.size === figures.length;
  }
}
