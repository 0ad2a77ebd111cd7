import { partsOf, type Size, sizeOf, titleOf } from "./measure.ts";
import { type Cut, cutIntoStrips, type Strip } from "./strips.ts";
import { label, line, picture, shape, tag } from "./svg.ts";

const RADIUS = 10;
const STUB = 6;
/** For the connectors at a cut edge. They stand on two levels, since lines may run closer than a circle is wide. */
const CONNECTOR_ROOM = STUB + 4 * RADIUS + 2;

function roomAt({ connectors }: Cut): number {
  return connectors.length > 0 ? CONNECTOR_ROOM : 0;
}

function heightOf({ upper, lower }: Strip): number {
  return roomAt(upper) + lower.y - upper.y + roomAt(lower);
}

function widthOf(strips: readonly Strip[]): number {
  return strips.reduce((sum, { width }) => sum + width, 0);
}

/** `outward` is 1 below a strip, and −1 above it. */
function drawConnectors({ connectors }: Cut, edge: number, outward: number): string {
  const placed = connectors.map(({ x, name }, index) => {
    const isCrowded = connectors.some((other) => other.x !== x && Math.abs(other.x - x) <= 2 * RADIUS);
    const reach = STUB + RADIUS * (isCrowded && index % 2 === 1 ? 3 : 1);
    return { name, centre: { x, y: edge + outward * reach } };
  });
  const stubs = placed.map(({ centre }) => line({ x: centre.x, y: edge }, centre));
  const circles = placed.map(
    ({ name, centre }) =>
      shape("circle", { cx: centre.x, cy: centre.y, r: RADIUS }) +
      label(name, centre, { "font-size": name.length > 2 ? 9 : 12 }),
  );
  return [...stubs, ...circles].join("");
}

function drawStrip({ upper, lower, left, width, markup }: Strip, x: number): string {
  const [top, height] = [roomAt(upper), lower.y - upper.y];
  // An inner svg clips the lines that go on beyond it.
  const clipped = tag(
    "svg",
    { x: left, y: top, width, height, viewBox: `${left} ${upper.y} ${width} ${height}` },
    markup,
  );
  const connectors = drawConnectors(upper, top, -1) + drawConnectors(lower, top + height, 1);
  return tag("g", { transform: `translate(${x - left})` }, clipped + connectors);
}

function sideBySide(strips: readonly Strip[], width: number): Strip[][] {
  const sheets: Strip[][] = [];
  for (const strip of strips) {
    const last = sheets.at(-1);
    if (last && widthOf([...last, strip]) <= width) last.push(strip);
    else sheets.push([strip]);
  }
  return sheets;
}

/**
 * Cuts a tall picture into strips, and sets them side by side on sheets of at most this size. Both ends of a severed
 * line get a circle with the same number. A strip that is too wide has a wider sheet to itself.
 */
export function cutIntoSheets(svg: string, sheet: Size): string[] {
  const { height } = sizeOf(svg);
  if (height <= sheet.height) return [svg];
  const strips = cutIntoStrips(partsOf(svg), height, sheet.height - 2 * CONNECTOR_ROOM);
  return sideBySide(strips, sheet.width).map((own) => {
    const size = { width: widthOf(own), height: Math.max(...own.map(heightOf)) };
    const drawn = own.map((strip, column) => drawStrip(strip, widthOf(own.slice(0, column))));
    return picture(titleOf(svg), size, drawn);
  });
}
