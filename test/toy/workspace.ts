import { range } from "../../src/text/numbers.ts";
import { Player } from "../../src/ui/debugger/player.ts";
import { memoizeLast, Observable } from "../../src/ui/state/observable.ts";
import { readTaskFile } from "./grader.ts";
import { assemble, valueAfter } from "./model.ts";

/** It keeps no snapshots, only its position. */
class ToyRun {
  position = 0;

  constructor(words, x, onMove) {
    Object.assign(this, { words, x, onMove, lastPosition: words.length, totalCycles: words.length });
  }

  get cycles() {
    return this.position;
  }

  get canStep() {
    return this.position < this.lastPosition;
  }

  valueAt(position) {
    return valueAfter(this.words.slice(0, position), this.x);
  }

  seek(position) {
    this.position = Math.max(0, Math.min(position, this.lastPosition));
    this.onMove();
  }

  step() {
    this.seek(this.position + 1);
  }

  reset() {
    this.seek(0);
  }
}

function traceOf(run) {
  const values = range(run.lastPosition + 1).map((position) => run.valueAt(position));
  return {
    length: values.length,
    header: ["R"],
    rowAt: (position) => [{ text: String(values[position]) }],
    clockAt: (position) => position,
    waves: () => [{ name: "R", bits: 8, valueAt: (position) => values[position] }],
  };
}

export class ToyWorkspace extends Observable {
  isReadOnly = false;
  player = new Player(this);

  constructor(programs) {
    super();
    this.programs = programs;
    const load = memoizeLast((source, x) => this.load(source, x));
    const choose = memoizeLast((task) => this.choose(task));
    const follow = () => {
      load(programs.current.source, programs.current.x);
      choose(programs.current.task);
      this.changed();
    };
    programs.subscribe(follow);
    this.player.subscribe(() => this.changed());
    follow();
  }

  load(source, x) {
    const { words, diagnostics } = assemble(source);
    this.text = source;
    this.fileText = source;
    this.listing = { diagnostics, addresses: Object.fromEntries(words.map(({ line }, at) => [line, String(at)])) };
    this.run = new ToyRun(words, x, () => this.changed());
    this.trace = traceOf(this.run);
  }

  choose(task) {
    const open = ({ name, source, task }) => this.programs.add({ name, source, task, x: 0 });
    this.task = { value: task };
    this.taskToCheck = task;
    this.classTerms = { task, readTaskFile, complete: (each) => each, open };
  }

  get nextLine() {
    return this.run.words[this.run.position]?.line;
  }

  get doneLine() {
    return this.run.words[this.run.position - 1]?.line;
  }

  parseWatch(text) {
    return { text, fires: () => this.run.valueAt(this.run.position) === Number(text) };
  }
}
