// All of the report that loads on demand starts here.

import type { Page } from "../page.ts";
import { printAsReport } from "./printing.ts";
import type { ReportWriter } from "./report.ts";
import { Reporter } from "./reporter.ts";
import "./report-form.ts";

export function startReporter(page: Page, write: ReportWriter): Reporter {
  const reporter = new Reporter(page, write);
  printAsReport(reporter);
  return reporter;
}
