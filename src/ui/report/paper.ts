// The page that both the printed report and the Word file are laid out on. Lengths are in points.

const MM = 72 / 25.4;

/** A picture's sizes are in CSS pixels. */
export const POINTS_PER_PIXEL = 0.75;

/** A4. */
export const PAGE = { width: 210 * MM, height: 297 * MM };

/** The usual ones of a Russian student's report, with room for binding on the left. */
export const MARGINS = { top: 20 * MM, right: 15 * MM, bottom: 20 * MM, left: 30 * MM };

export const TEXT_WIDTH = PAGE.width - MARGINS.left - MARGINS.right;

/** Leaves room on the page for a heading and a caption. */
export const TALLEST_FIGURE = PAGE.height - MARGINS.top - MARGINS.bottom - 25 * MM;

/** On either side of a table cell's text. */
export const CELL_PADDING = 2;

/** Of Courier New, in ems. */
export const MONO_WIDTH = 0.6;
