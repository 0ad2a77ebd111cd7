import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre";
import { range } from "../../text/numbers.ts";
import type { Vertex } from "./flowchart.ts";

/** Room on either side of a vertex, for its Moore mark and the lines that leave a condition. */
const SIDE = 30;
const LANE = 16;

export interface Span {
  left: number;
  right: number;
}

export interface Edge {
  from: number;
  /** Which of the vertex's exits it is. */
  exit: number;
  to: number;
  /** It closes a loop, and so runs up the page. */
  back: boolean;
  /** Going down, its x in each row that it passes and then its target's. Going up, the x of its one lane. */
  columns: number[];
}

export interface Placement {
  cells: { row: number; x: number }[];
  edges: Edge[];
  /** What stands in each row: its vertices, and the lines that pass down through it. */
  taken: Span[][];
}

/** Words are followed in order, so that they mostly run downwards. */
function edgesOf(vertices: readonly Vertex[]): Edge[] {
  const edges: Edge[] = [];
  const open = new Map<number, boolean>();
  const visit = (from: number): void => {
    open.set(from, true);
    const { next } = vertices[from];
    const distance = (exit: number): number => (next[exit] - from - 1 + vertices.length) % vertices.length;
    for (const exit of [...next.keys()].sort((a, b) => distance(a) - distance(b))) {
      edges.push({ from, exit, to: next[exit], back: open.get(next[exit]) === true, columns: [] });
      if (!open.has(next[exit])) visit(next[exit]);
    }
    open.set(from, false);
  };
  visit(0);
  return edges;
}

/** A loop goes round everything in its rows, on the nearer side; the short loops are innermost. */
function reserveLoopLanes({ cells, edges, taken }: Placement): void {
  const extents = taken.map((spans) => ({
    left: Math.min(...spans.map(({ left }) => left)),
    right: Math.max(...spans.map(({ right }) => right)),
  }));
  const height = ({ from, to }: Edge): number => cells[from].row - cells[to].row;
  for (const edge of edges.filter(({ back }) => back).sort((a, b) => height(a) - height(b))) {
    const [source, target] = [cells[edge.from], cells[edge.to]];
    // It turns in the gaps above and below, where the lines of the next rows come too.
    const passed = extents.slice(target.row - 1, source.row + 2);
    const left = Math.min(...passed.map((extent) => extent.left)) - LANE;
    const right = Math.max(...passed.map((extent) => extent.right)) + LANE;
    const side = source.x + target.x <= left + right + 1 ? { left } : { right };
    edge.columns = Object.values(side);
    for (const extent of passed) Object.assign(extent, side);
  }
}

/** Dagre gives each vertex its row and its x, and keeps a lane for every line that goes down. */
export function place(vertices: readonly Vertex[], widths: readonly number[]): Placement {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  // Aligning to one side keeps a run of vertices on one upright line.
  graph.setGraph({ align: "UL", nodesep: 8, edgesep: LANE });
  for (const [index, width] of widths.entries()) graph.setNode(`v${index}`, { width: width + 2 * SIDE, height: 1 });
  const edges = edgesOf(vertices);
  const downward = edges.filter(({ back }) => !back);
  for (const { from, to } of downward) graph.setEdge(`v${from}`, `v${to}`, { weight: to === from + 1 ? 2 : 1 });
  layout(graph);

  const nodes = widths.map((_, index) => graph.node(`v${index}`));
  const levels = [...new Set(nodes.map(({ y = 0 }) => y))].sort((a, b) => a - b);
  const cells = nodes.map(({ x = 0, y = 0 }) => ({ row: levels.indexOf(y), x }));
  const taken = range(levels.length).map((): Span[] => []);
  cells.forEach(({ row, x }, index) => {
    taken[row].push({ left: x - nodes[index].width / 2, right: x + nodes[index].width / 2 });
  });
  for (const edge of downward) {
    const { points = [] } = graph.edge(`v${edge.from}`, `v${edge.to}`);
    const passing = points.slice(1, -1).filter(({ y }) => levels.includes(y));
    for (const { x, y } of passing) taken[levels.indexOf(y)].push({ left: x, right: x });
    edge.columns = [...passing.map(({ x }) => x), cells[edge.to].x];
  }
  const placement = { cells, edges, taken };
  reserveLoopLanes(placement);
  return placement;
}
