import { FLAG_NAMES } from "../../machines/alu1/model/conditions.ts";
import { OPS } from "../../machines/alu1/model/operations.ts";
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
    const input = inputs.indexOf(vertex.flag);
    const outcomes = when[input] === "-" ? [1, 0] : [Number(when[input])];
    return outcomes.flatMap((bit) => walk(vertex.next[bit], withDigit(when, input, String(bit)), [...passed, index]));
  }
  return walk(first, "-".repeat(inputs.length), []);
}

/**
 * With a datapath, coming back to the first state is what tells that the program has ended, so a loop to the
 * first vertex gets a state of its own. An `abstract` automaton has no such need, and loops to its first state.
 */
export function markFlowchart({ vertices }: Flowchart, model: Model, abstract = false): Marking {
  const inputs = FLAG_NAMES.filter((flag) => vertices.some((each) => each.kind === "condition" && each.flag === flag));
  const opsOf = (index: number): string[] => (vertices[index].kind === "operator" ? vertices[index].ops : []);
  const outputs = OPS.filter((op) => vertices.some((_, index) => opsOf(index).includes(op)));
  const [entry] = vertices[0].next;
  const end = vertices.findIndex(({ kind }) => kind === "end");
  const isMoore = model === "moore";
  const operators = vertices.flatMap(({ kind }, index) => (kind === "operator" ? [index] : []));
  const marked = new Set([0, ...operators.map((index) => (isMoore ? index : vertices[index].next[0]))]);
  const sharesEntry = abstract && (!isMoore || vertices[entry].kind === "condition");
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
      const ops = opsOf(isMoore ? place : reaches);
      return {
        from,
        to: stateAt(passesOperator ? vertices[reaches].next[0] : reaches),
        when,
        outputs: outputs.map((op) => (ops.includes(op) ? "1" : "0")).join(""),
      };
    }),
  );
  const drawnAt = places.map((index) => (index === 0 && sharesEntry && !isMoore ? entry : index));
  return {
    automaton: { model, inputs, outputs, states: numbered("a", places.length), transitions },
    marks: new Map([...drawnAt, ...(end < 0 ? [] : [end])].map((index) => [index, stateAt(index)])),
  };
}
