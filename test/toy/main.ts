import { html } from "lit";
import { startGrading } from "../../src/ui/check/grading.ts";
import { StateElement } from "../../src/ui/page.ts";
import { startPage } from "../../src/ui/start.ts";
import { openTab } from "../../src/ui/state/tab.ts";
import { prover, TASKS } from "./grader.ts";
import { INSTRUCTIONS } from "./model.ts";
import GradingWorker from "./worker.ts?worker&inline";
import { ToyWorkspace } from "./workspace.ts";

const codec = {
  linkPrefix: "#toy=",
  serialize: (program) => JSON.stringify({ version: 1, program }),
  parse: (text) => JSON.parse(text).program,
  isSameWork: (first, second) => first.source === second.source,
  storable: (program) => program,
};

const starters = {
  examples: () => [],
  first: () => ({ name: "first", source: "dbl\ninc", x: 5, task: "odd" }),
  blank: (open, name) => ({ ...open, name, source: "" }),
};

const tab = openTab(window, "toy", codec, starters);
const { programs } = tab;
const workspace = new ToyWorkspace(programs);
const state = { ...tab, workspace, ...startGrading(prover, GradingWorker, workspace, tab) };

class ToyRegister extends StateElement {
  render() {
    const { run } = this.page.workspace;
    return html`R = ${run.valueAt(run.position)}`;
  }
}
customElements.define("toy-register", ToyRegister);

const machine = {
  texts: () => ({ title: "Toy", editor: "Toy program", helpSteps: [] }),
  language: {
    lineComment: "//",
    placeholder: () => "inc or dbl",
    tokensIn: (text) => (text ? [{ role: "op", text, from: 0, to: text.length }] : []),
    helpFor: () => [],
    suggestionsAt: () => Object.keys(INSTRUCTIONS).map((label) => ({ label, detail: "" })),
    meaningOf: () => undefined,
    format: (source) => source,
  },
  tasks: {
    groups: () => [{ label: "Tasks", tasks: TASKS.map(({ name }) => ({ id: name, title: name })) }],
    chosen: () => programs.current.task && { id: programs.current.task },
    choose: (task) => programs.update({ task }),
    assignment: ({ name, times, plus }) => ({ title: name, statements: [`R = ${times}x + ${plus}`], worked: [] }),
    showCase: ({ x }) => programs.update({ x }),
  },
  files: { isOwnTable: () => false },
  views: {
    inputs: () => html`<output>x = ${programs.current.x}</output>`,
    diagram: () => html`<toy-register .page=${state}></toy-register>`,
    panels: () => [],
  },
};

startPage({ ...state, machine });
