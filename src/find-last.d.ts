// TypeScript bundles these two with `toSorted` and its kin, which the oldest supported browser lacks.

interface ReadonlyArray<T> {
  findLast<Found extends T>(test: (item: T, index: number) => item is Found): Found | undefined;
  findLast(test: (item: T, index: number) => unknown): T | undefined;
  findLastIndex(test: (item: T, index: number) => unknown): number;
}

interface Array<T> extends Pick<ReadonlyArray<T>, "findLast" | "findLastIndex"> {}
