import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { range } from "../../../../src/text/numbers.ts";
import { fakeStorage } from "../../../support/storage.ts";
import { program, tab } from "./support.ts";

const MINUTE_MS = 60_000;
const LONG = "y0, y2\ny1, y3\ny4, y6, y8, y16, y24\ny21";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const texts = ({ versions }) => versions.list().map((version) => version.program.source);

function type({ programs }, text) {
  for (const character of text) programs.update({ source: programs.current.source + character });
}

test("typing keeps a version every two minutes, and a large deletion keeps what it removed", () => {
  const storage = fakeStorage();
  const state = tab(program(""), storage);
  type(state, "y22");
  vi.advanceTimersByTime(2 * MINUTE_MS);
  type(state, `\n${LONG}`);
  state.programs.update({ source: "y" });
  expect(texts(tab(undefined, storage))).toEqual([`y22\n${LONG}`, "y22"]);
});

test("a restored version brings its field table, and keeps the name, the task and what it replaced", () => {
  const fields = { Y1: ["y21"], Y2: [], Y3: [], Y4: [], Y5: [] };
  const state = tab(program("y21", { fields }));
  state.programs.update({ source: "y22", fields: undefined, name: "later", task: { id: "or" } });
  state.versions.restore(state.versions.list()[0]);
  expect(state.programs.current).toMatchObject({ source: "y21", fields, name: "later", task: { id: "or" } });
  expect(texts(state)).toContain("y22");
});

test("the last proven version outlasts any number of others, which still span the whole work", () => {
  const state = tab(program(""));
  for (const source of ["first", "second"]) {
    state.programs.update({ source });
    state.versions.markProven("or");
  }
  for (const step of range(200)) {
    vi.advanceTimersByTime(3 * MINUTE_MS);
    state.programs.update({ source: String(step) });
  }
  const all = state.versions.list();
  expect(all.length).toBeLessThanOrEqual(30);
  expect(all.filter(({ provenFor }) => provenFor).map((version) => version.program.source)).toEqual(["second"]);
  expect(texts(state).slice(0, 10)).toEqual(range(10).map((back) => String(198 - back)));
  expect(texts(state).filter((text) => Number(text) < 100).length).toBeGreaterThan(4);
});

test("comments deleted from a proven program can be had back, though the rest is proven again", () => {
  const state = tab(program(""));
  for (const source of [`${LONG} # a comment that took a while to write`, LONG]) {
    state.programs.update({ source });
    state.versions.markProven("add:twos");
  }
  expect(texts(state)).toEqual([LONG, `${LONG} # a comment that took a while to write`]);
});

test("versions give way to a program when storage is full, all but the proven one", () => {
  const storage = fakeStorage();
  const size = () => Object.values(storage).join("").length;
  const state = tab(program(""), storage);
  state.programs.update({ source: "proven" });
  state.versions.markProven("or");
  for (const letter of "abcde") state.programs.update({ source: letter.repeat(500) });
  const room = size();
  Object.getPrototypeOf(storage).setItem = (key, value) => {
    if (size() - (storage[key]?.length ?? 0) + value.length > room) throw new Error("QuotaExceededError");
    storage[key] = value;
  };
  state.programs.update({ source: "e".repeat(1500) });
  const reloaded = tab(undefined, storage);
  expect([reloaded.programs.current.source.length, texts(reloaded)]).toEqual([1500, ["proven"]]);
  expect(texts(state)).toContain("a".repeat(500));
});

test("versions come back with a deletion that is undone, and go with one that is not", () => {
  const storage = fakeStorage();
  const state = tab(program(LONG), storage);
  state.programs.update({ source: "y21" });
  state.programs.removeCurrent();
  state.notices.shown[0].actions[0].act();
  expect(texts(state)).toEqual([LONG]);
  state.programs.removeCurrent();
  tab(undefined, storage);
  expect(Object.keys(storage).filter((key) => !key.includes(".settings."))).toEqual([]);
});

test("both tabs keep the versions of a program that they have each changed", () => {
  const storage = fakeStorage();
  const first = tab(program(LONG), storage);
  first.programs.update({ source: "start" });
  const second = tab(undefined, storage);
  first.programs.update({ source: "first" });
  second.programs.update({ source: "second" });
  expect([texts(first).at(-1), texts(second)]).toEqual([LONG, ["start", LONG]]);
});
