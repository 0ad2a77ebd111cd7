/** State that tells its listeners when it has changed. */
export class Observable {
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
    if (!latest?.args.every((arg, index) => arg === args[index])) latest = { args, result: compute(...args) };
    return latest.result;
  };
}
