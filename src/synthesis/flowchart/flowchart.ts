import { type Flag, isFlag } from "../../machines/alu1/model/conditions.ts";
import { addressAfter, reachable, successors } from "../../machines/alu1/model/control-unit.ts";
import type { Op } from "../../machines/alu1/model/operations.ts";
import type { ControlMemory, Microinstruction } from "../../machines/alu1/model/word.ts";

interface Placed {
  /** The words that the vertex stands for. */
  addresses: number[];
  /** Indexes of the vertices that follow; for a condition, on 0 and on 1. */
  next: number[];
}

export type Vertex = Placed &
  (
    | { kind: "start" | "end" }
    /** With no micro-operations it is a dead end, where the machine idles for ever. */
    | { kind: "operator"; ops: Op[] }
    | { kind: "condition"; flag: Flag }
  );

export interface Flowchart {
  /** In the order of their words; the start is first. */
  vertices: Vertex[];
  /** Whether reaching the end means that y21 has run, rather than that the words ran out. */
  halts: boolean;
}

/** y21 is drawn as the end vertex, so it is no part of an operator vertex. */
function workOf(word: Microinstruction): Op[] {
  return word.ops.filter((op) => op !== word.units.stop);
}

/** Empty words and unconditional jumps become plain lines, and words that nothing leads to are left out. */
export function buildFlowchart(memory: ControlMemory): Flowchart {
  const live = [...reachable(memory)].sort((a, b) => a - b);
  const stops = live.filter((address) => memory[address].units.stop);
  const bareStops = stops.filter((address) => workOf(memory[address]).length === 0);
  const start: Vertex = { kind: "start", addresses: [], next: [] };
  const end: Vertex = { kind: "end", addresses: bareStops, next: [] };
  const idle: Vertex = { kind: "operator", ops: [], addresses: [], next: [] };
  const operators = new Map<number, Vertex>();
  const conditions = new Map<number, Vertex>();
  for (const address of live) {
    const word = memory[address];
    const ops = workOf(word);
    if (ops.length > 0) operators.set(address, { kind: "operator", ops, addresses: [address], next: [] });
    if (isFlag(word.condition) && !word.units.stop) {
      conditions.set(address, { kind: "condition", flag: word.condition, addresses: [address], next: [] });
    }
  }

  function entryOf(address: number, passed: readonly number[] = []): Vertex {
    // Beside a real stop, running off the end must not look like one.
    if (address >= memory.length) return stops.length > 0 ? idle : end;
    if (passed.includes(address)) return idle;
    return operators.get(address) ?? exitOf(address, [...passed, address]);
  }

  function exitOf(address: number, passed?: readonly number[]): Vertex {
    const word = memory[address];
    return word.units.stop ? end : (conditions.get(address) ?? entryOf(successors(word, address)[0], passed));
  }

  function followers(vertex: Vertex): Vertex[] {
    const [address] = vertex.addresses;
    if (vertex === end) return [];
    if (vertex === idle) return [idle];
    if (vertex === start) return [entryOf(0)];
    if (vertex.kind === "operator") return [exitOf(address)];
    return [false, true].map((holds) => entryOf(addressAfter(memory[address], address, holds)));
  }

  const body = [
    start,
    ...live.flatMap((address) => [operators.get(address) ?? [], conditions.get(address) ?? []].flat()),
  ];
  const reached = new Set(body.flatMap(followers));
  const vertices = [...body, ...[idle, end].filter((vertex) => reached.has(vertex))];
  for (const vertex of vertices) vertex.next = followers(vertex).map((next) => vertices.indexOf(next));
  return { vertices, halts: stops.length > 0 };
}
