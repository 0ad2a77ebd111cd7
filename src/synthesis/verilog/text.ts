const ASCII_SIGNS: Record<string, string> = { "−": "-", "≠": "!=", "≤": "<=" };

/** A line comment in plain ASCII, which every tool reads. A backslash at its end would swallow the next line. */
export function comment(text: string): string {
  return `// ${text.replace(/[^ -[\]-~]/g, (sign) => ASCII_SIGNS[sign] ?? "?")}`;
}

export function bits(digits: string): string {
  return `${digits.length}'b${digits}`;
}

/** `[7:0] ` for a byte, and nothing for one bit. */
export function width(count: number): string {
  return count > 1 ? `[${count - 1}:0] ` : "";
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => (line === "" ? "" : `  ${line}`));
}

/** Joins items into lines that stay readable, each but the first indented. */
export function wrapped(start: string, items: readonly string[], separator: string, end: string): string[] {
  const lines = [start];
  items.forEach((item, index) => {
    const piece = item + (index < items.length - 1 ? separator : "");
    if (index > 0 && lines[lines.length - 1].length + piece.length > 100) lines.push("    ");
    lines[lines.length - 1] += piece;
  });
  lines[lines.length - 1] += end;
  return lines.map((line) => line.trimEnd());
}

export function verilogModule(
  about: readonly string[],
  name: string,
  ports: readonly string[],
  body: readonly string[],
): string {
  const header = ports.length > 0 ? wrapped(`module ${name}(`, ports, ", ", ");") : [`module ${name};`];
  return `${[...about.map(comment), ...header, ...indent(body), "endmodule"].join("\n")}\n`;
}
