import type { Point } from "../drawing/svg.ts";

/** A vertex, or a point where lines meet or turn. */
export interface Box extends Point {
  top: number;
  bottom: number;
  halfWidth: number;
  /** A condition's side corners, by which a line may leave. */
  corners?: { y: number };
}

/** A line down the page, through the points that the layout keeps free for it. */
export interface Link {
  from: string;
  to: string;
  lane: Point[];
  /** It will be drawn upwards. */
  back: boolean;
}

/** How far a line goes straight out of a corner, at least. */
const STUB = 18;

/** A sideways step between two rows. */
interface Jog {
  start: Point;
  end: Point;
  /** Lines to one place may share a track. */
  goal: string;
}

/** Each step gets a height of its own among those that it overlaps, or two lines would read as one. */
function spread(jogs: Jog[], top: number, bottom: number): void {
  const left = ({ start, end }: Jog): number => Math.min(start.x, end.x);
  const right = ({ start, end }: Jog): number => Math.max(start.x, end.x);
  const lead = ({ start, end }: Jog): number => (end.x > start.x ? -start.x : start.x);
  const tracks = new Map<Jog, number>();
  for (const jog of jogs.toSorted((a, b) => lead(a) - lead(b))) {
    const rivals = [...tracks].filter(
      ([other]) => other.goal !== jog.goal && left(other) <= right(jog) + 2 && left(jog) <= right(other) + 2,
    );
    tracks.set(jog, Math.max(-1, ...rivals.map(([, track]) => track)) + 1);
  }
  const count = Math.max(...tracks.values()) + 1;
  for (const [{ start, end }, track] of tracks) start.y = end.y = top + ((bottom - top) * (track + 1)) / (count + 1);
}

/** Turns the layout's slanting lines into the upright and level ones of a flowchart. */
export function squareOff(links: readonly Link[], boxes: ReadonlyMap<string, Box>): Point[][] {
  const boxOf = (name: string): Box => boxes.get(name) as Box;
  const all = [...boxes.values()];
  const lanePoints = links.flatMap(({ lane }) => lane);

  /** The corner facing `toward`, and the point out from it where the line turns. */
  function byCorner(box: Box, toward: number): Point[] {
    const side = toward < box.x ? -1 : 1;
    const y = box.corners?.y ?? box.y;
    const stub = box.x + side * (box.halfWidth + STUB);
    const inTheWay = (other: Point & { halfWidth?: number }): boolean =>
      other.y === box.y && side * (other.x - box.x) > 0 && side * (other.x - toward) < (other.halfWidth ?? 0) + 8;
    const isClear = side * (toward - stub) > 0 && ![...all, ...lanePoints].some(inTheWay);
    return [box.x + side * box.halfWidth, isClear ? toward : stub].map((x) => ({ x, y }));
  }

  function leaving(link: Link): Point[] {
    const box = boxOf(link.from);
    const offset = ({ lane }: Link): number => Math.abs(lane[0].x - box.x);
    const exits = links.filter(({ from }) => from === link.from).sort((a, b) => offset(a) - offset(b));
    if (!box.corners || exits[0] === link) return [{ x: box.x, y: box.bottom }];
    return byCorner(box, link.lane[0].x === exits[0].lane[0].x ? box.x + 1 : link.lane[0].x);
  }

  const gaps = new Map<number, Jog[]>();
  const lines = links.map((link) => {
    const [source, target] = [boxOf(link.from), boxOf(link.to)];
    const last = link.lane[link.lane.length - 1];
    const head = link.back
      ? [
          { x: source.x, y: source.y },
          { x: link.lane[0].x, y: source.y },
        ]
      : leaving(link);
    const turn = link.back ? [{ x: last.x, y: target.y }] : [];
    const tail =
      link.back && target.corners ? byCorner(target, last.x).reverse() : [...turn, { x: target.x, y: target.top }];
    // The layout has a point between every two rows, which is where a line may step sideways.
    const columns = [
      head[head.length - 1].x,
      ...link.lane.filter((_, at) => at % 2 === 1).map(({ x }) => x),
      tail[0].x,
    ];
    const steps = columns.slice(1).flatMap((x, at) => {
      if (Math.abs(x - columns[at]) < 0.1) return [];
      const { y } = link.lane[2 * at];
      const jog = { start: { x: columns[at], y }, end: { x, y }, goal: link.back ? `up ${link.from}` : link.to };
      gaps.get(y)?.push(jog) ?? gaps.set(y, [jog]);
      return [jog.start, jog.end];
    });
    return [...head, ...steps, ...tail];
  });
  for (const [y, jogs] of gaps) spread(jogs, y - 10, y + 10);
  return lines;
}
