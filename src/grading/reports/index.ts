import { csvReport } from "./csv.ts";
import { htmlReport } from "./html.ts";
import { jsonReport } from "./json.ts";
import { junitReport } from "./junit.ts";

/** The reports that go to a file, each with its usual ending. */
export const FILE_REPORTS = {
  csv: { ending: "csv", render: csvReport },
  html: { ending: "html", render: htmlReport },
  junit: { ending: "xml", render: junitReport },
  json: { ending: "json", render: jsonReport },
};
