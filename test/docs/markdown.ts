/** Padded as Biome formats it. */
export function table(header, rows) {
  const widths = header.map((name, at) => Math.max(3, name.length, ...rows.map((cells) => String(cells[at]).length)));
  const line = (cells) => `| ${cells.map((cell, at) => String(cell).padEnd(widths[at])).join(" | ")} |\n`;
  return [header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("");
}
