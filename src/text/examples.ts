/** A worked program that ships with a machine. */
export interface Example {
  /** The file's name without its ending. */
  name: string;
  title: string;
  source: string;
}
