import type { Example } from "../../text/examples.ts";
import { LANGUAGES } from "../../text/language.ts";
import { messages } from "../messages/index.ts";
import type { StoredProgram } from "./codec.ts";
import { withoutCopyNumber } from "./programs.ts";
import type { TabState } from "./tab.ts";

// Tells a student's own programs from the examples that they look at, and names them after their task.

function allExamples({ starters }: TabState): Example[] {
  return LANGUAGES.flatMap((language) => starters.examples(language));
}

function exampleNamedLike(tab: TabState, { name }: StoredProgram): Example | undefined {
  return allExamples(tab).find((example) => example.name === withoutCopyNumber(name));
}

/** It may have been edited, but still has the example's name and task. */
function isExample(tab: TabState, program: StoredProgram): boolean {
  const { starters } = tab;
  const example = exampleNamedLike(tab, program);
  return (
    example !== undefined && starters.nameAfterTask(starters.ofExample(example)) === starters.nameAfterTask(program)
  );
}

/** Whether the open program holds any work of the student's. */
export function holdsOwnWork(tab: TabState): boolean {
  const { current, codec } = tab.programs;
  const isUntouched = (): boolean =>
    allExamples(tab).some((example) => codec.isSameWork(tab.starters.ofExample(example), current));
  return !codec.isEmpty(current) && !(isExample(tab, current) && isUntouched());
}

/** The one whose task a new program goes on with. */
export function latestOwnProgram<Program extends StoredProgram>(tab: TabState<Program>): Program | undefined {
  return tab.programs.latestFirst.find((program) => !isExample(tab, program));
}

function isUntitled({ name }: StoredProgram): boolean {
  return LANGUAGES.some((language) => messages[language].programs.untitled === withoutCopyNumber(name));
}

/** False once the student has named it. */
function hasGivenName(tab: TabState, program: StoredProgram): boolean {
  const isAfterTask = withoutCopyNumber(program.name) === tab.starters.nameAfterTask(program);
  return isAfterTask || isUntitled(program) || exampleNamedLike(tab, program) !== undefined;
}

/** What the open program's files are called, without an ending. */
export function fileStem(tab: TabState): string {
  const { current } = tab.programs;
  const isAfterTask = hasGivenName(tab, current) && !isExample(tab, current);
  return (isAfterTask && tab.starters.nameAfterTask(current)) || current.name;
}

/** An empty program with the student's task. Like an example, it is stored only once it is changed. */
export function openBlank(tab: TabState): void {
  const { programs, starters, view } = tab;
  const blank = starters.blank(latestOwnProgram(tab), messages[view.language].programs.untitled);
  programs.preview({ ...blank, name: starters.nameAfterTask(blank) ?? blank.name });
}

/** `assign` gives the open program a task. A name that we gave follows it, and an example is left for a new program. */
export function changeTask(tab: TabState, assign: () => void): void {
  const { programs, starters } = tab;
  if (!holdsOwnWork(tab) && !programs.codec.isEmpty(programs.current)) openBlank(tab);
  const followsTask = hasGivenName(tab, programs.current);
  assign();
  const name = starters.nameAfterTask(programs.current);
  if (followsTask && name && name !== withoutCopyNumber(programs.current.name)) programs.rename(name);
}
