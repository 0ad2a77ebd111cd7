import { grouped, type Language } from "../../text/language.ts";
import type { Cost } from "../gates/cost.ts";
import { messages } from "../messages/index.ts";
import { type Part, table, text } from "./document.ts";

export function costParts(costs: readonly Cost[], fanIn: number | undefined, language: Language): Part[] {
  const m = messages[language].report;
  const packaged = costs.flatMap(({ basis, packagings }) =>
    packagings.map(({ series, packages, total, delay }) => {
      const list = Object.entries(packages).map(([name, count]) => `${count} × ${name}`);
      return [m.bases[basis], series, total, grouped(delay, language), list.join(", ")];
    }),
  );
  return [
    text(m.fanIn(fanIn)),
    table(
      m.costHeader,
      costs.map(({ basis, quine, gates, levels }) => [m.bases[basis], quine, gates, levels]),
    ),
    text(m.packagesNote),
    table(m.packageHeader, packaged),
  ];
}
