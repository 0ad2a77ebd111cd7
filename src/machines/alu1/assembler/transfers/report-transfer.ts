import { excerpt } from "../../../../text/characters.ts";
import type { Fix } from "../../../../text/diagnostic.ts";
import { messages as textMessages } from "../../../../text/messages/index.ts";
import type { Report } from "../report.ts";
import type { Surroundings } from "../rules.ts";
import { messages } from "./messages/index.ts";
import { Obstacle } from "./obstacle.ts";
import { offersOn } from "./offers.ts";
import type { TypedLine } from "./typed-line.ts";
import { offerHelp, offerLabel, replacementText, sideEffects } from "./wording.ts";

/** A line of transfers, and the code of the error that it is. */
interface TransferError {
  line: number;
  code: string;
  typed: TypedLine;
}

/** One error for the line, with its micro-operations or the reason why there are none. */
export function reportTransfer({ line, code, typed }: TransferError, surroundings: Surroundings, report: Report): void {
  const { language } = report;
  const m = messages[language];
  const { text, from, to } = typed.body;
  const span = { line, from, to };
  const offers = offersOn(typed, surroundings);
  if (offers instanceof Obstacle) {
    report.error(code, span, offers.advice(m.obstacles));
    return;
  }
  const fixes = offers.map((offer): Fix => {
    const title = textMessages[language].replaceWith(offerLabel(offer));
    const effects = sideEffects(offer, language);
    return report.fix(
      effects ? `${title} (${effects})` : title,
      span,
      replacementText(offer, typed, report.textOf(line)),
    );
  });
  // A lone `stop` may as well be a label that has lost its colon.
  const mayBeLabel = code === "unknown-op" && !typed.label && !typed.gap && !text.includes(",");
  if (mayBeLabel) fixes.push(report.fix(report.messages.fix.insert(":"), { line, from: to, to }, ":"));
  report.error(
    code,
    span,
    [m.notSource(excerpt(text), offers[0].lines.length), offerHelp(offers[0], language)],
    ...fixes,
  );
}
