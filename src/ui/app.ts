import { firstProgram } from "../machines/alu1/ui/state/starters.ts";
import { Workbench } from "../machines/alu1/ui/state/workspace.ts";
import { describeProblem, type Problem } from "../text/input-error.ts";
import { Checker } from "./check/checker.ts";
import { Classroom } from "./check/classroom.ts";
import { currentLanguage, setLanguage, UiElement, type Watchable } from "./element.ts";
import { type Catalogue, messages } from "./messages/index.ts";
import { Notices } from "./state/notices.ts";
import { ProgramStore } from "./state/program-store.ts";
import { Programs } from "./state/programs.ts";
import { Settings } from "./state/settings.ts";
import { startingLanguage, View } from "./state/view.ts";

// The page's one instance of each piece of state. Components only show it and call its methods.

/** A tab's own settings come first, so that a reload returns to that tab's program. */
export const settings = new Settings([() => sessionStorage, () => localStorage]);
setLanguage(startingLanguage(settings, navigator.language));

export const notices = new Notices();
export const view = new View(settings);
export const programs = new Programs(new ProgramStore(() => localStorage), settings, notices, () =>
  firstProgram(currentLanguage()),
);
export const bench = new Workbench(programs, currentLanguage());
export const checker = new Checker(bench);
export const classroom = new Classroom(bench);

/** A component that shows the workbench. */
export class BenchElement extends UiElement {
  protected get m(): Catalogue {
    return messages[this.language];
  }

  protected describe(problem: Problem): string {
    return describeProblem(problem, this.language);
  }

  protected override watched(): Watchable[] {
    return [bench, view];
  }
}
