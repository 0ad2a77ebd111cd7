import { describeProblem, problemOf } from "../../text/input-error.ts";
import { type Localized, localize, type MessagePicker } from "../../text/language.ts";
import { type Catalogue, messages } from "../messages/index.ts";
import { Observable } from "./observable.ts";

export interface NoticeAction {
  label: MessagePicker<Catalogue>;
  act: () => void;
}

export interface Notice {
  /** A newer notice replaces one with the same topic. */
  topic: string;
  /** A problem stays until it is dismissed or fixed. */
  kind: "news" | "problem";
  text: Localized;
  actions: NoticeAction[];
}

const NEWS_MS = 8000;

export class Notices extends Observable {
  shown: Notice[] = [];

  tell(topic: string, say: MessagePicker<Catalogue>, ...actions: NoticeAction[]): void {
    const notice = this.show({ topic, kind: "news", text: localize(messages, say), actions });
    if (actions.length === 0) setTimeout(() => this.shown.includes(notice) && this.dismiss(topic), NEWS_MS);
  }

  warn(topic: string, say: MessagePicker<Catalogue>, ...actions: NoticeAction[]): void {
    this.show({ topic, kind: "problem", text: localize(messages, say), actions });
  }

  /** Runs something that may refuse its input, and shows the error. */
  async guard(work: () => unknown): Promise<void> {
    this.dismiss("error");
    try {
      await work();
    } catch (error) {
      const problem = problemOf(error);
      this.warn("error", (_, language) => describeProblem(problem, language));
    }
  }

  dismiss(topic: string): void {
    this.shown = this.shown.filter((notice) => notice.topic !== topic);
    this.changed();
  }

  private show(notice: Notice): Notice {
    this.shown = [...this.shown.filter(({ topic }) => topic !== notice.topic), notice];
    this.changed();
    return notice;
  }
}
