import { describeProblem, problemOf } from "../../text/input-error.ts";
import type { Localized } from "../../text/language.ts";
import { localized } from "../messages/index.ts";
import { Observable } from "./observable.ts";

export interface NoticeAction {
  label: Localized;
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

  tell(topic: string, text: Localized, ...actions: NoticeAction[]): void {
    const notice = this.show({ topic, kind: "news", text, actions });
    if (actions.length > 0) return;
    setTimeout(() => {
      if (this.shown.includes(notice)) this.dismiss(topic);
    }, NEWS_MS);
  }

  warn(topic: string, text: Localized, ...actions: NoticeAction[]): void {
    this.show({ topic, kind: "problem", text, actions });
  }

  /** Runs something that may refuse its input, and shows the error. */
  async guard(work: () => unknown): Promise<void> {
    this.dismiss("error");
    try {
      await work();
    } catch (error) {
      const problem = problemOf(error);
      this.warn(
        "error",
        localized((_, language) => describeProblem(problem, language)),
      );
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
