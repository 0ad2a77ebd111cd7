import type { Automaton, Model } from "../automaton/automaton.ts";
import { type Cube, withDigit } from "../logic/cube.ts";
import { numbered } from "../logic/notation.ts";
import type { Flowchart, Vertex } from "./flowchart.ts";

export interface Marking {
  automaton: Automaton;
  /** The state of each marked vertex, by index. Mealy marks, and Moore's waiting states, stand at its entry. */
  marks: Map<number, number>;
}

/** A way through condition vertices, to an operator, to the end, or round to a condition already passed. */
interface Path {
  when: Cube;
  reaches: number;
}

function pathsFrom(vertices: Vertex[], first: number, inputs: string[], marked: Set<number>): Path[] {
  function walk(index: number, when: Cube, passed: readonly number[]): Path[] {
    const vertex = vertices[index];
    if (vertex.kind !== "condition") return [{ when, reaches: index }];
    if (passed.includes(index)) {
      // A loop of conditions alone needs a state to wait in, and one that it already has will do.
      const waiting = passed.slice(passed.indexOf(index)).find((each) => marked.has(each)) ?? index;
      marked.add(waiting);
      return [{ when, reaches: waiting }];
    }
    const input = inputs.indexOf(vertex.condition.name);
    const outcomes = when[input] === "-" ? [1, 0] : [Number(when[input])];
    return outcomes.flatMap((bit) => walk(vertex.next[bit], withDigit(when, input, String(bit)), [...passed, index]));
  }
  return walk(first, "-".repeat(inputs.length), []);
}

function tests(vertex: Vertex, condition: string): boolean {
  return vertex.kind === "condition" && vertex.condition.name === condition;
}

function signalsOf(vertex: Vertex): readonly string[] {
  return vertex.kind === "operator" ? vertex.signals : [];
}

/**
 * With a datapath, coming back to the first state is what tells that the program has ended, so a loop to the
 * first vertex gets a state of its own. An abstract automaton has no such need, and loops to its first state.
 */
export function markFlowchart({ program, vertices }: Flowchart, model: Model): Marking {
  const inputs = program.conditions.filter((name) => vertices.some((vertex) => tests(vertex, name)));
  const outputs = program.signals.filter((name) => vertices.some((vertex) => signalsOf(vertex).includes(name)));
  const [entry] = vertices[0].next;
  const end = vertices.findIndex(({ kind }) => kind === "end");
  const isMoore = model === "moore";
  const operators = vertices.flatMap(({ kind }, index) => (kind === "operator" ? [index] : []));
  const marked = new Set([0, ...operators.map((index) => (isMoore ? index : vertices[index].next[0]))]);
  const sharesEntry = program.abstract && (!isMoore || vertices[entry].kind === "condition");
  const isFirstState = (index: number): boolean => index === end || (sharesEntry && index === entry);

  const paths = new Map<number, Path[]>();
  for (const index of marked) {
    if (isFirstState(index)) continue;
    const fromExit = index === 0 || (isMoore && vertices[index].kind === "operator");
    paths.set(index, pathsFrom(vertices, fromExit ? vertices[index].next[0] : index, inputs, marked));
  }
  const places = [...paths.keys()].sort((a, b) => a - b);
  const stateAt = (index: number): number => (isFirstState(index) ? 0 : places.indexOf(index));
  const transitions = places.flatMap((place, from) =>
    (paths.get(place) ?? []).map(({ when, reaches }) => {
      const passesOperator = !isMoore && vertices[reaches].kind === "operator";
      const raised = signalsOf(vertices[isMoore ? place : reaches]);
      return {
        from,
        to: stateAt(passesOperator ? vertices[reaches].next[0] : reaches),
        when,
        outputs: outputs.map((name) => (raised.includes(name) ? "1" : "0")).join(""),
      };
    }),
  );
  const drawnAt = places.map((index) => (index === 0 && sharesEntry && !isMoore ? entry : index));
  return {
    automaton: { model, inputs, outputs, states: numbered("a", places.length), transitions },
    marks: new Map([...drawnAt, ...(end < 0 ? [] : [end])].map((index) => [index, stateAt(index)])),
  };
}
