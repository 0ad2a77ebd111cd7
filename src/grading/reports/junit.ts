import { escapeMarkup } from "../../text/characters.ts";
import type { Language } from "../../text/language.ts";
import type { ClassReport, Result } from "../class/results.ts";
import { classNotes, remarkOf, resultTitle, rowExplanation, verdictCounts } from "./class-wording.ts";
import { uniqueNames } from "./unique-names.ts";

function testCase(result: Result, name: string, language: Language): string {
  const opening = `<testcase classname="${escapeMarkup(result.task)}" name="${escapeMarkup(name)}"`;
  if (result.verdict === "pass") return `    ${opening}/>`;
  const tag = result.verdict === "fail" ? "failure" : "error";
  const message = escapeMarkup(remarkOf(result, language));
  const body = rowExplanation(result, language).map(escapeMarkup).join("\n");
  return `    ${opening}>\n      <${tag} message="${message}">${body}</${tag}>\n    </testcase>`;
}

export function junitReport(report: ClassReport): string {
  const { results, language } = report;
  const { fail, error, missing } = verdictCounts(report);
  // GitLab merges the cases that have one name.
  const names = uniqueNames(results.map(resultTitle));
  const totals = `tests="${results.length}" failures="${fail}" errors="${error + missing}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite name="${report.machine.id}" ${totals}>`,
    ...results.map((result, index) => testCase(result, names[index], language)),
    `    <system-out>${classNotes(report).map(escapeMarkup).join("\n")}</system-out>`,
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}
