import { type Localized, localize, type MessagePicker } from "../../text/language.ts";
import { messages } from "./messages/index.ts";

/** A sentence for the teacher, made before the language of the report is known. */
export interface Note {
  /** Stable, and the same in every language. */
  code: string;
  text: Localized;
}

export function note(code: string, pick: MessagePicker<typeof messages.en>): Note {
  return { code, text: localize(messages, pick) };
}

const MOST_LISTED = 3;

/** A list that stays short whatever the class. */
export function someOf<Item>(items: readonly Item[], show: (item: Item) => string): string {
  const shown = items.slice(0, MOST_LISTED).map(show);
  return [...shown, ...(items.length > MOST_LISTED ? ["…"] : [])].join(", ");
}
