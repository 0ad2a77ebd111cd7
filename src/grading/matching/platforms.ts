import { wordsOf } from "./words.ts";

/** The name that a learning platform gives to a student's folder or file. No student chooses it. */
export interface PlatformName {
  platform: "moodle" | "canvas";
  /** The part of the path that bears it. */
  segment: string;
  /** The student's name, as the platform writes it. */
  name: string;
  number: string;
  /** Moodle's folder. Where a download has none, this is how the name of each file starts. */
  folder?: string;
}

const MOODLE = /^(.{0,300}?)_(\d+)_assignsubmission_[a-z]+(_$)?/;
/** The name, the number of the student, that of the file, and then what the student called the file. */
const CANVAS = /^([\p{Ll}-]{1,100})_(?:(?:LATE|late)_)?(\d{3,})_\d{3,}_./u;

function platformNameOf(segment: string): PlatformName | undefined {
  const moodle = MOODLE.exec(segment);
  if (moodle) return { platform: "moodle", segment, name: moodle[1], number: moodle[2], folder: moodle[0] };
  const canvas = CANVAS.exec(segment);
  if (!canvas || wordsOf(canvas[1]).every(({ isExtra }) => isExtra)) return undefined;
  return { platform: "canvas", segment, name: canvas[1], number: canvas[2] };
}

/** The outermost one, since a student can name anything below it, and Moodle's before a name that only looks like Canvas's. */
export function platformIn(path: string): PlatformName | undefined {
  const names = path.split("/").flatMap((segment) => platformNameOf(segment) ?? []);
  return names.find(({ platform }) => platform === "moodle") ?? names[0];
}
