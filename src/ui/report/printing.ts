import { PAGE_RULE, showIn } from "./html.ts";
import printStyle from "./printing.css?inline";
import type { Reporter } from "./reporter.ts";

/** From now on the page prints as its report, whatever starts the printing. */
export function printAsReport(reporter: Reporter): void {
  const sheet = Object.assign(document.createElement("div"), { className: "printed-report" });
  const style = Object.assign(document.createElement("style"), { textContent: PAGE_RULE + printStyle });
  let pageTitle: string | undefined;

  addEventListener("beforeprint", () => {
    // Should the report fail, the previous one must not be printed in its place.
    sheet.shadowRoot?.replaceChildren();
    document.body.append(style, sheet);
    showIn(sheet, reporter.report());
    // The browser names a PDF after the title.
    pageTitle ??= document.title;
    document.title = reporter.fileName;
  });

  // The sheet stays, hidden, since a phone's browser may send this event before it has drawn the pages.
  addEventListener("afterprint", () => {
    document.title = pageTitle ?? document.title;
    pageTitle = undefined;
  });
}
