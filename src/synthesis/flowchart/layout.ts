import type { Point } from "../drawing/svg.ts";
import type { Edge } from "./edges.ts";
import type { Vertex } from "./flowchart.ts";
import { type Placement, place } from "./placement.ts";
import { assignTracks, CLEARANCE, type Jog } from "./tracks.ts";

export interface Size {
  width: number;
  height: number;
}

/** The line above each vertex, below where others join, on which a Mealy mark stands. */
export const ENTRY = 24;
/** How far a line goes straight out of a condition's side, at least. */
const STUB = 18;
const TRACK = 10;
const MARGIN = 10;

export interface Route extends Omit<Edge, "columns"> {
  /** From the vertex's outline to the top of its target's entry line. */
  points: Point[];
}

export interface Layout extends Size {
  centres: Point[];
  routes: Route[];
}

/** Of a condition's two exits the straighter leaves by the bottom. Gives the x where the other one turns. */
function sideTurn(edge: Edge, { cells, edges, taken }: Placement, halfWidth: number): number | undefined {
  const { row, x } = cells[edge.from];
  const detour = ({ outer, columns }: Edge): number => Math.abs(columns[0] - x) + (outer ? 1e6 : 0);
  const [straight, other] = edges.filter(({ from }) => from === edge.from).sort((a, b) => detour(a) - detour(b));
  if (edge !== other) return undefined;
  const [toward] = edge.columns;
  const side = toward < (edge.outer ? x : straight.columns[0]) ? -1 : 1;
  const stub = x + side * (halfWidth + STUB);
  const way = { left: Math.min(stub, toward) - CLEARANCE, right: Math.max(stub, toward) + CLEARANCE };
  const isOwn = (span: typeof way): boolean => span.left < x && x < span.right;
  const isClear = taken[row].every((span) => isOwn(span) || span.right < way.left || span.left > way.right);
  if (!isClear || side * (toward - stub) < 0) return stub;
  taken[row].push(way);
  return toward;
}

/** Lines run upright through rows and level in the gaps between them, so none can cross a vertex. */
export function layOut(vertices: readonly Vertex[], sizes: readonly Size[]): Layout {
  const placement = place(
    vertices,
    sizes.map(({ width }) => width),
  );
  const { cells, edges, taken } = placement;
  const gapsBelow = taken.map((): Jog[] => []);
  const plans = edges.map((edge) => {
    const [source, target] = [cells[edge.from], cells[edge.to]];
    const turn = sideTurn(edge, placement, sizes[edge.from].width / 2);
    const columns = [turn ?? source.x, ...edge.columns, ...(edge.outer ? [target.x] : [])];
    const steps = columns.slice(1).flatMap((toX, at) => {
      const gap = edge.outer && at === 1 ? target.row - 1 : source.row + at;
      const jog: Jog = { fromX: columns[at], toX, goal: edge.to, corners: [] };
      if (Math.abs(toX - jog.fromX) < 0.01) return [];
      gapsBelow[gap].push(jog);
      return { gap, jog };
    });
    return { edge, turn, steps };
  });

  let bottom = MARGIN - ENTRY;
  const rows = gapsBelow.map((jogs, row) => {
    const height = Math.max(...sizes.filter((_, index) => cells[index].row === row).map((size) => size.height));
    const middle = bottom + ENTRY + height / 2;
    const firstTrack = middle + height / 2 + TRACK + 4;
    bottom = firstTrack + TRACK * (assignTracks(jogs) - 1);
    return { middle, firstTrack };
  });
  const spans = [...taken.flat().flatMap(({ left, right }) => [left, right]), ...edges.map((edge) => edge.columns[0])];
  const shift = MARGIN - Math.min(...spans);
  const centres = cells.map(({ row, x }) => ({ x: x + shift, y: rows[row].middle }));
  const routes = plans.map(({ edge: { from, exit, to, outer }, turn, steps }) => {
    const { x, y } = centres[from];
    const { width, height } = sizes[from];
    const head =
      turn === undefined
        ? [{ x, y: y + height / 2 }]
        : [x + (Math.sign(turn + shift - x) * width) / 2, turn + shift].map((across) => ({ x: across, y }));
    const corners = steps.flatMap(({ gap, jog }) =>
      jog.corners.map((corner) => ({ x: corner.x + shift, y: rows[gap].firstTrack + TRACK * corner.y })),
    );
    const tail = { x: centres[to].x, y: centres[to].y - sizes[to].height / 2 - ENTRY };
    return { from, exit, to, outer, points: [...head, ...corners, tail] };
  });
  return { width: Math.max(...spans) + shift + MARGIN, height: bottom + MARGIN, centres, routes };
}
