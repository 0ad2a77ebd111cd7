// The flowchart of a made-up machine, which shares no name with a real one.
import { expect, test } from "vitest";
import { raised } from "../../src/synthesis/automaton/automaton.ts";
import { drawFlowchart } from "../../src/synthesis/flowchart/draw.ts";
import { buildFlowchart } from "../../src/synthesis/flowchart/flowchart.ts";
import { markFlowchart } from "../../src/synthesis/flowchart/marking.ts";

const STOP = { kind: "stop" };
const go = (to) => ({ kind: "go", to });
const branch = (...to) => ({ kind: "branch", condition: { name: "hot", meaning: "t > 90" }, to });
const step = (address, signals, exit) => ({ address, signals, meaning: (language) => [`note in ${language}`], exit });

function chartOf(...steps) {
  const deadEnd = { en: "hangs", ru: "зависает" };
  return buildFlowchart({
    steps,
    signals: ["pour", "heat", "fill"],
    conditions: ["full", "hot"],
    abstract: false,
    deadEnd,
  });
}

const outline = ({ vertices }) =>
  vertices.map(({ kind, addresses, next }) => `${kind} [${addresses}] → ${next}`.trim());
const kettle = chartOf(step(0, ["fill"], go(1)), step(1, ["heat"], branch(1, 2)), step(2, ["pour"], STOP));

test("the automaton has the signals and conditions that are used, in the machine's order", () => {
  const { inputs, outputs, states, transitions } = markFlowchart(kettle, "moore").automaton;
  expect([inputs, outputs]).toEqual([["hot"], ["pour", "heat", "fill"]]);
  const rows = transitions.map((row) => [states[row.from], row.when, states[row.to], ...raised(row.outputs, outputs)]);
  expect(rows.map((row) => row.join(" "))).toEqual([
    "a1 - a2",
    "a2 - a3 fill",
    "a3 1 a4 heat",
    "a3 0 a3 heat",
    "a4 - a1 pour",
  ]);
});

test("the picture has the machine's captions", () => {
  const svg = drawFlowchart(kettle, { language: "ru" });
  for (const text of ["Начало", "heat", "note in ru", "hot", "t &#62; 90"]) expect(svg).toContain(`>${text}<`);
});

test("a subroutine that is called twice gives two vertices for its one word", () => {
  const chart = chartOf(
    step(0, [], go(1)),
    step(9, ["heat"], go(2)),
    step(1, [], go(3)),
    step(9, ["heat"], go(4)),
    step(2, [], STOP),
  );
  expect(outline(chart)).toEqual(["start [] → 1", "operator [9] → 2", "operator [9] → 3", "end [2] →"]);
});

test("running off the end is the end only where no step stops", () => {
  const endless = chartOf(step(0, ["fill"], go(1)));
  expect([endless.stops, endless.vertices.at(-1).kind]).toEqual([false, "end"]);
  const leaky = chartOf(step(0, [], branch(1, 2)), step(1, [], STOP));
  expect(outline(leaky)).toEqual(["start [] → 1", "condition [0] → 3,2", "operator [] → 2", "end [1] →"]);
  expect(leaky.stops).toBe(true);
  expect(drawFlowchart(leaky, { language: "en" })).toContain(">hangs<");
});
