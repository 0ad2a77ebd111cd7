// The tasks in plain arithmetic, written from the specification and sharing no code with the grader.

export function valueIn(code, raw, bits = 8) {
  const half = 2 ** (bits - 1);
  if (code === "unsigned" || raw < half) return raw;
  return { "sign-magnitude": half - raw, ones: raw - (2 * half - 1), twos: raw - 2 * half }[code];
}

/** Undefined for a pair that is no case; otherwise a test of the final C and D. */
export function oracle(id, Ax, Bx) {
  const [operation, code = "unsigned"] = id.split(":");
  const [a, b] = [valueIn(code, Ax), valueIn(code, Bx)];
  if (a === -128 || b === -128) return undefined;
  const scale = code === "unsigned" ? 256 : 128;
  const inC =
    (...right) =>
    ({ C }) =>
      right.some((value) => value === valueIn(code, C));
  const ifFits = (value) => (value < scale && value > (code === "unsigned" ? -1 : -128) ? inC(value) : undefined);
  switch (operation) {
    case "add":
      return ifFits(a + b);
    case "sub":
      return ifFits(a - b);
    case "mul8":
      return ifFits(a * b);
    case "mul":
      return ({ C, D }) => valueIn(code, C * 256 + D, 16) === a * b;
    case "fmul":
      return inC(Math.trunc((a * b) / scale), Math.floor((a * b) / scale));
    case "div":
      return b === 0 ? undefined : ({ C, D }) => valueIn(code, C) === Math.trunc(a / b) && valueIn(code, D) === a % b;
    case "fdiv":
      return Math.abs(a) < Math.abs(b) ? inC(Math.trunc((a * scale) / b)) : undefined;
    default:
      return inC({ not: 255 - a, and: a & b, or: a | b, xor: a ^ b }[operation]);
  }
}

/** Counts the cases of a task, and those that `run(Ax, Bx)` gets wrong. */
export function countFailures(id, run) {
  const counts = { cases: 0, failed: 0, maxCycles: 0 };
  for (let pair = 0; pair < 65536; pair++) {
    const isRight = oracle(id, pair >> 8, pair & 255);
    if (!isRight) continue;
    const { status, cycles, registers } = run(pair >> 8, pair & 255);
    counts.cases++;
    counts.maxCycles = Math.max(counts.maxCycles, cycles);
    if (status !== "halted" || !isRight(registers)) counts.failed++;
  }
  return counts;
}
