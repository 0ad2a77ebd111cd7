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
