import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from "@dagrejs/dagre";
import type { Point } from "../drawing/svg.ts";
import type { Vertex } from "./flowchart.ts";
import { type Box, type Link, squareOff } from "./routing.ts";

export interface Size {
  width: number;
  height: number;
}

/** The line above each vertex, where others join and a Mealy mark stands. */
export const ENTRY = 22;
/** Room on either side of a vertex, for its Moore mark and the lines that leave a condition. */
const SIDE = 30;

export interface Route {
  from: number;
  /** Which of the vertex's exits it is. */
  exit: number;
  points: Point[];
  /** It runs up the page. */
  back: boolean;
}

export interface Layout extends Size {
  centres: Point[];
  routes: Route[];
}

/** The edges that close a loop, as `vertex exit`. Words are followed in order, so that they mostly run downwards. */
function loopEdges(vertices: readonly Vertex[]): Set<string> {
  const loops = new Set<string>();
  const open = new Map<number, boolean>();
  const visit = (index: number): void => {
    open.set(index, true);
    const { next } = vertices[index];
    const distance = (exit: number): number => (next[exit] - index - 1 + vertices.length) % vertices.length;
    for (const exit of [...next.keys()].sort((a, b) => distance(a) - distance(b))) {
      if (open.get(next[exit])) loops.add(`${index} ${exit}`);
      else if (!open.has(next[exit])) visit(next[exit]);
    }
    open.set(index, false);
  };
  visit(0);
  return loops;
}

/**
 * Dagre places the vertices and keeps a lane for every line. It is given no loops: each becomes a link down
 * from a junction above its target, to the side of a condition or to a turning point below its source.
 */
export function layOut(vertices: readonly Vertex[], sizes: readonly Size[]): Layout {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ ranksep: 16, nodesep: 10, edgesep: 16, marginx: 16, marginy: 4 });
  sizes.forEach(({ width, height }, index) => {
    graph.setNode(`v${index}`, { width: width + 2 * SIDE, height: height + ENTRY });
  });
  const links: Omit<Link, "lane">[] = [];
  const link = (from: string, to: string, weight: number, back = false): number => {
    for (const name of [from, to]) if (!graph.hasNode(name)) graph.setNode(name, { width: 1, height: 1 });
    graph.setEdge(from, to, { weight }, String(links.length));
    return links.push({ from, to, back }) - 1;
  };

  const loops = loopEdges(vertices);
  const edges = vertices.flatMap(({ next }, from) =>
    next.map((to, exit) => ({ from, to, exit, back: loops.has(`${from} ${exit}`) })),
  );
  const junctions = new Set(edges.filter(({ back }) => back).map(({ to }) => to));
  const stems = [...junctions].map((to) => link(`j${to}`, `v${to}`, 8));
  const plans = edges.map(({ from, to, exit, back }) => {
    const entry = `${junctions.has(to) ? "j" : "v"}${to}`;
    if (!back) return { down: link(`v${from}`, entry, to === from + 1 ? 4 : 2) };
    const bySide = vertices[from].kind === "condition" && (exit === 0 || !loops.has(`${from} 0`));
    if (bySide) return { up: link(entry, `v${from}`, 1, true) };
    return { down: link(`v${from}`, `t${from}`, 8), up: link(entry, `t${from}`, 1, true) };
  });
  layout(graph);

  const boxes = new Map<string, Box>();
  for (const name of graph.nodes()) {
    const { x = 0, y = 0, height } = graph.node(name);
    const index = name.startsWith("v") ? Number(name.slice(1)) : -1;
    const corners = vertices[index]?.kind === "condition" ? { y: y + ENTRY / 2 } : undefined;
    const reach = index < 0 ? 0 : height / 2;
    boxes.set(name, { x, y, top: y - reach, bottom: y + reach, halfWidth: (sizes[index]?.width ?? 0) / 2, corners });
  }
  const lanes = links.map((each, index) => ({
    ...each,
    lane: (graph.edge(each.from, each.to, String(index)).points ?? []).slice(1, -1),
  }));
  const lines = squareOff(lanes, boxes);
  const { width = 0, height = 0 } = graph.graph();
  const routes = edges.map(({ from, exit, back }, index) => {
    const { down = -1, up = -1 } = plans[index];
    return { from, exit, back, points: [...(lines[down] ?? []), ...(lines[up] ?? []).toReversed()] };
  });
  const stemRoutes = stems.map((stem) => ({ from: -1, exit: 0, back: false, points: lines[stem] }));
  const centres = sizes.map((_, index) => {
    const { x = 0, y = 0 } = graph.node(`v${index}`);
    return { x, y: y + ENTRY / 2 };
  });
  return { width, height, centres, routes: [...routes, ...stemRoutes] };
}
