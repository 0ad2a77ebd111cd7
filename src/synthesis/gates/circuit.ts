import { type Cube, literalsOf } from "../logic/cube.ts";

export const BASES = ["and-or", "nand", "nor"] as const;
export type Basis = (typeof BASES)[number];

export type GateKind = "not" | "and" | "or" | "nand" | "nor" | "and-nor";

export interface Gate {
  kind: GateKind;
  inputs: Signal[];
  /** For AND-NOR: how many of the inputs, in order, each AND section takes. */
  sections?: number[];
}

/** An input's name, a constant, or a gate's output. */
export type Signal = string | boolean | Gate;

/** A sum of products over named signals. When `inverted`, the function is its negation: a CNF. */
export interface Sum {
  name: string;
  variables: readonly string[];
  cubes: readonly Cube[];
  inverted?: boolean;
}

export type Circuit = { name: string; signal: Signal }[];

export function isGate(signal: Signal): signal is Gate {
  return typeof signal === "object";
}

export function chunks<T>(items: readonly T[], size: number): T[][] {
  const parts: T[][] = [];
  for (let at = 0; at < items.length; at += size) parts.push(items.slice(at, at + size));
  return parts;
}

/** Makes gates of at most `fanIn` inputs. Inverters are always shared; other equal gates only if `share`. */
export class GateBuilder {
  private readonly made = new Map<string, Gate>();
  private readonly numbers = new Map<Signal, number>();

  constructor(
    private readonly fanIn: number,
    private readonly share: boolean,
  ) {}

  place(gate: Gate): Gate {
    if (!this.share && gate.kind !== "not") return gate;
    for (const input of gate.inputs) if (!this.numbers.has(input)) this.numbers.set(input, this.numbers.size);
    const key = `${gate.kind} ${gate.sections} ${gate.inputs.map((input) => this.numbers.get(input))}`;
    if (!this.made.has(key)) this.made.set(key, gate);
    return this.made.get(key) ?? gate;
  }

  not(signal: Signal): Signal {
    if (typeof signal === "boolean") return !signal;
    return isGate(signal) && signal.kind === "not" ? signal.inputs[0] : this.place({ kind: "not", inputs: [signal] });
  }

  gate(kind: "and" | "or" | "nand" | "nor", inputs: readonly Signal[]): Signal {
    const inverting = kind === "nand" || kind === "nor";
    if (inputs.length <= 1) {
      const value = inputs[0] ?? kind.endsWith("and");
      return inverting ? this.not(value) : value;
    }
    // Joining the oldest signals first keeps the tree shallow, and the first join takes only what is over.
    const queue = [...inputs];
    while (queue.length > this.fanIn) {
      const joined = this.place({ kind, inputs: queue.splice(0, ((queue.length - 2) % (this.fanIn - 1)) + 2) });
      queue.push(inverting ? this.not(joined) : joined);
    }
    return this.place({ kind, inputs: queue });
  }
}

/** Builds each sum with `build`, which gets its terms as lists of signals. A sum may use those before it. */
export function wire(sums: readonly Sum[], builder: GateBuilder, build: (terms: Signal[][]) => Signal): Circuit {
  const built = new Map<string, Signal>();
  return sums.map(({ name, variables, cubes, inverted }) => {
    const terms = cubes.map((cube) =>
      literalsOf(cube).map(({ variable, positive }) => {
        const signal = built.get(variables[variable]) ?? variables[variable];
        return positive ? signal : builder.not(signal);
      }),
    );
    const signal = inverted ? builder.not(build(terms)) : build(terms);
    built.set(name, signal);
    return { name, signal };
  });
}

export function buildCircuit(sums: readonly Sum[], basis: Basis, fanIn = Number.POSITIVE_INFINITY): Circuit {
  const builder = new GateBuilder(fanIn, sums.length > 1);
  return wire(sums, builder, (terms) => {
    const [inner, outer] = basis === "and-or" ? (["and", "or"] as const) : [basis, basis];
    const products = terms.map((term) =>
      builder.gate(inner, basis === "nor" ? term.map((each) => builder.not(each)) : term),
    );
    return basis === "nor" ? builder.not(builder.gate(outer, products)) : builder.gate(outer, products);
  });
}

/** Every gate that an output depends on, each after its inputs. */
export function gatesOf(circuit: Circuit): Gate[] {
  const gates = new Set<Gate>();
  const visit = (signal: Signal): void => {
    if (!isGate(signal) || gates.has(signal)) return;
    signal.inputs.forEach(visit);
    gates.add(signal);
  };
  for (const { signal } of circuit) visit(signal);
  return [...gates];
}

export function longestPath(circuit: Circuit, delayOf: (gate: Gate) => number = () => 1): number {
  const arrival = new Map<Signal, number>();
  const latest = (signals: Signal[]): number => Math.max(0, ...signals.map((signal) => arrival.get(signal) ?? 0));
  for (const gate of gatesOf(circuit)) arrival.set(gate, latest(gate.inputs) + delayOf(gate));
  return latest(circuit.map(({ signal }) => signal));
}
