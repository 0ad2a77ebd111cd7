// The smallest machine that fits the frames: one register, and an instruction a line.

export const INSTRUCTIONS = { inc: (value) => value + 1, dbl: (value) => value * 2 };

export function assemble(source) {
  const words = [];
  const diagnostics = [];
  let from = 0;
  for (const [index, text] of source.split("\n").entries()) {
    const place = { line: index + 1, column: 1, from, to: from + text.length };
    if (Object.hasOwn(INSTRUCTIONS, text)) words.push({ name: text, line: place.line });
    else if (text) diagnostics.push({ severity: "error", code: "unknown", message: `no such word: ${text}`, ...place });
    from = place.to + 1;
  }
  return { words: diagnostics.length > 0 ? [] : words, diagnostics };
}

export const valueAfter = (words, x) => words.reduce((value, { name }) => INSTRUCTIONS[name](value), x);
