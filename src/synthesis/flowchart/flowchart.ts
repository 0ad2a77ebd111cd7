import type { Condition, Exit, Microprogram, Step } from "./microprogram.ts";

interface Placed {
  /** The words that the vertex stands for. */
  addresses: number[];
  /** Indexes of the vertices that follow; for a condition, on 0 and on 1. */
  next: number[];
}

export type Vertex = Placed &
  (
    | { kind: "start" | "end" }
    /** With no signals it is a dead end, where the machine idles for ever. */
    | ({ kind: "operator" } & Pick<Step, "signals" | "meaning">)
    | { kind: "condition"; condition: Condition }
  );

export interface Flowchart {
  program: Microprogram;
  /** In the order of their steps; the start is first. */
  vertices: Vertex[];
  /** Whether reaching the end means that a step has stopped the machine, rather than that the steps ran out. */
  stops: boolean;
}

function destinations(exit: Exit): readonly number[] {
  if (exit.kind === "stop") return [];
  return exit.kind === "go" ? [exit.to] : exit.to;
}

/** The indexes of the steps that some path from the first leads to, in rising order. */
function reachableSteps(steps: readonly Step[]): number[] {
  const found = new Set(steps.length > 0 ? [0] : []);
  for (const index of found) {
    for (const next of destinations(steps[index].exit)) {
      if (next < steps.length) found.add(next);
    }
  }
  return [...found].sort((a, b) => a - b);
}

/** Empty steps and unconditional jumps become plain lines, and steps that nothing leads to are left out. */
export function buildFlowchart(program: Microprogram): Flowchart {
  const { steps, deadEnd } = program;
  const live = reachableSteps(steps);
  const stopping = live.map((index) => steps[index]).filter(({ exit }) => exit.kind === "stop");
  const bareStops = stopping.filter(({ signals }) => signals.length === 0);
  const stops = stopping.length > 0;

  const start: Vertex = { kind: "start", addresses: [], next: [] };
  const end: Vertex = { kind: "end", addresses: bareStops.map(({ address }) => address), next: [] };
  const idle: Vertex = {
    kind: "operator",
    signals: [],
    meaning: (language) => [deadEnd[language]],
    addresses: [],
    next: [],
  };
  const operators = new Map<number, Vertex>();
  const conditions = new Map<number, Vertex>();
  for (const index of live) {
    const { address, signals, meaning, exit } = steps[index];
    if (signals.length > 0) {
      operators.set(index, { kind: "operator", signals, meaning, addresses: [address], next: [] });
    }
    if (exit.kind === "branch") {
      conditions.set(index, { kind: "condition", condition: exit.condition, addresses: [address], next: [] });
    }
  }

  function entryOf(index: number, passed: readonly number[] = []): Vertex {
    // Beside a real stop, running off the end must not look like one.
    if (index >= steps.length) return stops ? idle : end;
    if (passed.includes(index)) return idle;
    return operators.get(index) ?? exitOf(index, [...passed, index]);
  }

  function exitOf(index: number, passed?: readonly number[]): Vertex {
    const { exit } = steps[index];
    if (exit.kind === "go") return entryOf(exit.to, passed);
    return conditions.get(index) ?? end;
  }

  const followers = new Map<Vertex, Vertex[]>([[start, [entryOf(0)]]]);
  for (const index of live) {
    const [operator, condition] = [operators.get(index), conditions.get(index)];
    if (operator) followers.set(operator, [exitOf(index)]);
    if (condition) {
      const outcomes = destinations(steps[index].exit).map((to) => entryOf(to));
      followers.set(condition, outcomes);
    }
  }
  const reached = new Set([...followers.values()].flat());
  if (reached.has(idle)) followers.set(idle, [idle]);
  if (reached.has(end)) followers.set(end, []);

  const vertices = [...followers.keys()];
  for (const [vertex, next] of followers) vertex.next = next.map((each) => vertices.indexOf(each));
  return { program, vertices, stops };
}
