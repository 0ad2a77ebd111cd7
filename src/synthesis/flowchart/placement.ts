import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre";
import { range } from "../../text/numbers.ts";
import { type Edge, edgesOf } from "./edges.ts";
import type { Vertex } from "./flowchart.ts";

/** Room on either side of a vertex, for its Moore mark and the lines that leave a condition. */
const SIDE = 30;
const LANE = 16;

export interface Span {
  left: number;
  right: number;
}

export interface Placement {
  cells: { row: number; x: number }[];
  edges: Edge[];
  /** What is in each row: its vertices, and the lines that pass down through it. */
  taken: Span[][];
}

/** An outer line goes round everything in its rows, on the nearer side; the short ones are innermost. */
function reserveOuterLanes({ cells, edges, taken }: Placement): void {
  const extents = taken.map((spans) => ({
    left: Math.min(...spans.map(({ left }) => left)),
    right: Math.max(...spans.map(({ right }) => right)),
  }));
  const height = ({ from, to }: Edge): number => Math.abs(cells[from].row - cells[to].row);
  for (const edge of edges.filter(({ outer }) => outer).sort((a, b) => height(a) - height(b))) {
    const [source, target] = [cells[edge.from], cells[edge.to]];
    // It turns in the gaps above and below, where the lines of the next rows come too.
    const passed = extents.slice(Math.min(target.row - 1, source.row), Math.max(target.row, source.row + 1) + 1);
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
  const downward = edges.filter(({ outer }) => !outer);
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
  reserveOuterLanes(placement);
  return placement;
}
