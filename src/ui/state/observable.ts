/** Something that tells its listeners when it has changed. */
export interface Watchable {
  /** Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void;
}

export class Observable implements Watchable {
  private readonly listeners = new Set<() => void>();

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  protected changed(): void {
    for (const listener of this.listeners) listener();
  }
}

/** Keeps the latest result, so that equal arguments give the very same object. */
export function memoizeLast<Args extends unknown[], T>(compute: (...args: Args) => T): (...args: Args) => T {
  let latest: { args: Args; result: T } | undefined;
  return (...args) => {
    if (latest?.args.every((arg, index) => arg === args[index])) return latest.result;
    latest = { args, result: compute(...args) };
    return latest.result;
  };
}

/** Many more lines than a screen shows. */
const MOST_LINES_KEPT = 1000;

/** For what is asked of every line on screen at each keystroke, though only one of them has changed. */
export function memoizeByLine<T>(compute: (line: string) => T): (line: string) => T {
  const results = new Map<string, T>();
  return (line) => {
    if (results.size > MOST_LINES_KEPT) results.clear();
    if (!results.has(line)) results.set(line, compute(line));
    return results.get(line) as T;
  };
}
