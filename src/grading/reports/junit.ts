import { escapeMarkup } from "../../text/characters.ts";
import type { Language } from "../../text/language.ts";
import type { ClassReport, Result } from "../class/results.ts";
import { classNotes, explanation, mainRemark, resultTitle, verdictCounts } from "./wording.ts";

function testCase(result: Result, language: Language): string {
  const opening = `<testcase classname="${escapeMarkup(result.task)}" name="${escapeMarkup(resultTitle(result))}"`;
  if (result.verdict === "pass") return `    ${opening}/>`;
  const tag = result.verdict === "fail" ? "failure" : "error";
  const message = escapeMarkup(mainRemark(result, language));
  const body = explanation(result, language).map(escapeMarkup).join("\n");
  return `    ${opening}>\n      <${tag} message="${message}">${body}</${tag}>\n    </testcase>`;
}

export function junitReport(report: ClassReport): string {
  const { results, language } = report;
  const { fail, error } = verdictCounts(report);
  const totals = `tests="${results.length}" failures="${fail}" errors="${error}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite name="${report.machine.id}" ${totals}>`,
    ...results.map((result) => testCase(result, language)),
    `    <system-out>${classNotes(report).map(escapeMarkup).join("\n")}</system-out>`,
    "  </testsuite>",
    "</testsuites>\n",
  ].join("\n");
}
