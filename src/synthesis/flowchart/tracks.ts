import type { Point } from "../drawing/svg.ts";

/** Closer than this, two lines read as one. */
export const CLEARANCE = 6;

/** A line's sideways step in the gap between two rows. */
export interface Jog {
  fromX: number;
  toX: number;
  /** The vertex that it leads to. Lines to one vertex may merge. */
  goal: number;
  /** Its corners, filled in by `assignTracks`; their y counts tracks from the top of the gap. */
  corners: Point[];
}

/** Gives each step a height of its own among those that it overlaps. Returns how many heights the gap needs. */
export function assignTracks(jogs: readonly Jog[]): number {
  // Of steps in one direction the foremost goes highest, so that they nest and do not cross.
  const lead = ({ fromX, toX }: Jog): number => (toX > fromX ? -fromX : fromX);
  const waiting = jogs.map((jog) => ({ ...jog })).sort((a, b) => lead(a) - lead(b));
  const laid: { left: number; right: number; goal: number; track: number }[] = [];
  const lay = ({ fromX, goal, corners }: Jog, toX: number): void => {
    const [left, right] = [Math.min(fromX, toX), Math.max(fromX, toX)];
    const rivals = laid.filter(
      (other) => other.goal !== goal && other.left < right + CLEARANCE && left < other.right + CLEARANCE,
    );
    const track = Math.max(corners.at(-1)?.y ?? -1, ...rivals.map((other) => other.track)) + 1;
    laid.push({ left, right, goal, track });
    corners.push({ x: fromX, y: track }, { x: toX, y: track });
  };
  // A line may enter a column only below the height at which another has left it.
  const isBlocked = ({ toX, goal }: Jog): boolean =>
    waiting.some((other) => other.goal !== goal && Math.abs(other.fromX - toX) < CLEARANCE);
  while (waiting.length > 0) {
    const free = waiting.findIndex((jog) => !isBlocked(jog));
    if (free >= 0) {
      const [jog] = waiting.splice(free, 1);
      lay(jog, jog.toX);
      continue;
    }
    // Lines that swap columns block each other, so one of them first steps aside to a column that nobody wants.
    const blocker = waiting.find((jog) => waiting.some(({ toX }) => Math.abs(jog.fromX - toX) < CLEARANCE)) as Jog;
    const columns = [...jogs, ...waiting].flatMap(({ fromX, toX }) => [fromX, toX]);
    let aside = blocker.fromX;
    while (columns.some((x) => Math.abs(x - aside) < CLEARANCE)) aside += blocker.toX < blocker.fromX ? -2 : 2;
    lay(blocker, aside);
    blocker.fromX = aside;
  }
  return Math.max(-1, ...laid.map(({ track }) => track)) + 1;
}
