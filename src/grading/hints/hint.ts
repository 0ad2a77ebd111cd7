/** The line, then what is wrong with it, then the edit. */
export const HINT_STEPS = 3;
/** Reports and feedback leave the edit to the student. */
const REPORTED_STEPS = 2;
export const MOST_HINTS = 3;

/** Plain data, so that it can come from a worker. */
export interface Hint {
  /** Those to change or to look at, from 1, in the text as it was given. */
  lines: number[];
  /** Each names the lines, so it can stand alone. What is known without a repair has only one. */
  steps: string[];
  /** Where the fault first shows in the run of the verdict's first counterexample. */
  clock?: number;
  /** The whole text after the edit. It has been proven. */
  source?: string;
}

/** For a wrong program, how to repair it; for a proven one, how to shorten it. */
export interface Advice {
  /** Best first. */
  hints: Hint[];
  /** What is to be said before them, such as that no repair is near. */
  summary?: string;
}

/** Holds back all that lies past the steps that a task allows. */
export function withinSteps(advice: Advice, steps: number = HINT_STEPS): Advice {
  if (steps >= HINT_STEPS) return advice;
  const cut = (hint: Hint): Hint => ({
    lines: hint.lines,
    steps: hint.steps.slice(0, steps),
    clock: steps >= REPORTED_STEPS ? hint.clock : undefined,
  });
  return { ...advice, hints: advice.hints.map(cut) };
}

export interface ReportedHint {
  lines: number[];
  message: string;
  source?: string;
}

/** The summary leads the first hint, or stands alone. */
export function reportedHints({ hints, summary }: Advice): ReportedHint[] {
  if (summary && hints.length === 0) return [{ lines: [], message: summary }];
  return hints.map(({ lines, steps, source }, index) => {
    const lead = index === 0 && summary ? [summary] : [];
    return { lines, message: [...lead, ...steps.slice(0, REPORTED_STEPS).slice(-1)].join(" "), source };
  });
}
