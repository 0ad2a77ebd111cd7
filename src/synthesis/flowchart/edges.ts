import type { Vertex } from "./flowchart.ts";

/** Dagre's time grows with the rows that lines pass in all, and far jumps would make it seconds. */
const MOST_ROWS_PASSED = 600;

export interface Edge {
  from: number;
  /** Which of the vertex's exits it is. */
  exit: number;
  to: number;
  /** It goes round the outside of the chart, as every loop does. */
  outer: boolean;
  /** Its x in each row that it passes and then its target's; or the x of its outer lane. */
  columns: number[];
}

function sendLongestOutside(downward: Edge[]): void {
  const depths = new Map<number, number>();
  const depthOf = (vertex: number): number => {
    const above = (): number[] => downward.filter(({ to }) => to === vertex).map(({ from }) => depthOf(from));
    const depth = depths.get(vertex) ?? Math.max(0, ...above()) + 1;
    depths.set(vertex, depth);
    return depth;
  };
  const rowsPassed = ({ from, to }: Edge): number => depthOf(to) - depthOf(from) - 1;
  let total = 0;
  for (const edge of [...downward].sort((a, b) => rowsPassed(a) - rowsPassed(b))) {
    total += rowsPassed(edge);
    edge.outer = total > MOST_ROWS_PASSED;
  }
}

/** Steps are followed in order, so that they mostly run downwards. */
export function edgesOf(vertices: readonly Vertex[]): Edge[] {
  const edges: Edge[] = [];
  const open = new Map<number, boolean>();
  const visit = (from: number): void => {
    open.set(from, true);
    const { next } = vertices[from];
    const distance = (exit: number): number => (next[exit] - from - 1 + vertices.length) % vertices.length;
    for (const exit of [...next.keys()].sort((a, b) => distance(a) - distance(b))) {
      edges.push({ from, exit, to: next[exit], outer: open.get(next[exit]) === true, columns: [] });
      if (!open.has(next[exit])) visit(next[exit]);
    }
    open.set(from, false);
  };
  visit(0);
  sendLongestOutside(edges.filter(({ outer }) => !outer));
  return edges;
}
