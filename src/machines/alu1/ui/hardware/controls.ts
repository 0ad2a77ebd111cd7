import { html, nothing } from "lit";
import { MODELS } from "../../../../synthesis/automaton/automaton.ts";
import { FLIP_FLOPS } from "../../../../synthesis/automaton/flip-flops.ts";
import { CODINGS } from "../../../../synthesis/automaton/state-codes.ts";
import { STRUCTURES } from "../../../../synthesis/automaton/unit.ts";
import { BASES } from "../../../../synthesis/gates/circuit.ts";
import { LEAST_FAN_IN, MOST_FAN_IN } from "../../../../synthesis/gates/cost.ts";
import { MAX_VARIABLES } from "../../../../synthesis/logic/implicants.ts";
import { LEAST_PAL_TERMS, MOST_PAL_TERMS } from "../../../../synthesis/structures/pal.ts";
import { range } from "../../../../text/numbers.ts";
import { canBeMicroprogrammed, modelOf, type Panel, readsProgram, structureOf } from "./choices.ts";
import type { Form } from "./form.ts";

const between = (least: number, most: number): number[] => range(most - least + 1, least);
const capitals = (name: string): string => name.toUpperCase();

function input(form: Form): unknown {
  return form.select("input", ["program", "table"], (name) => form.messages.inputs[name]);
}

function model(form: Form): unknown {
  const options = readsProgram(form.choices) ? MODELS : (["own", ...MODELS] as const);
  return form.select("model", options, (name) => form.messages.models[name], modelOf(form.choices) ?? "own");
}

function palTerms(form: Form): unknown {
  return form.select("palTerms", between(LEAST_PAL_TERMS, MOST_PAL_TERMS));
}

function fanIn(form: Form): unknown {
  const options = [0, ...between(LEAST_FAN_IN, MOST_FAN_IN)];
  return form.select("fanIn", options, (most) => (most ? String(most) : form.messages.anyFanIn));
}

/** A choice that the structure makes by itself is left out. */
function unit(form: Form): unknown[] {
  const { choices, messages } = form;
  const structure = structureOf(choices);
  return [
    model(form),
    modelOf(choices) === "moore" ? form.select("structure", STRUCTURES, capitals) : nothing,
    structure === "p" ? form.select("flipFlop", FLIP_FLOPS, capitals) : nothing,
    structure === "u2" ? palTerms(form) : form.select("coding", [...CODINGS, "own"], (name) => messages.codings[name]),
    structure !== "u2" && choices.coding === "own" ? form.text("ownCodes", "a1=00 a2=01 a3=11") : nothing,
  ];
}

function verilog(form: Form, abstract: boolean): unknown[] {
  const hasChoice = canBeMicroprogrammed(form.choices, abstract);
  return [
    input(form),
    hasChoice
      ? form.select("control", ["microprogrammed", "hardwired"], (name) => form.messages.controls[name])
      : nothing,
    hasChoice && form.choices.control === "microprogrammed" ? nothing : unit(form),
    form.checkbox("testbench"),
  ];
}

function logic(form: Form): unknown[] {
  const { choices, messages } = form;
  const typed =
    choices.given === "formula"
      ? html`${form.text("formula")}<span class="muted">${messages.formulaSigns}</span>`
      : [form.text("ones", "0 2 5-7"), form.text(choices.given)];
  return [
    form.select("given", ["dontCare", "zeros", "formula"], (name) => messages.given[name]),
    choices.given === "formula" ? nothing : form.select("variables", between(1, MAX_VARIABLES)),
    html`<div class="row typed">${typed}</div>`,
    form.select("basis", BASES, (name) => messages.bases[name]),
    fanIn(form),
  ];
}

/** The controls above each panel. */
export const CONTROLS: Record<Panel, (form: Form, abstract: boolean) => unknown[]> = {
  flowchart: (form) => [form.checkbox("marks"), form.choices.marks ? model(form) : nothing],
  graph: (form) => [input(form), model(form)],
  unit: (form) => [input(form), unit(form), fanIn(form)],
  structures: (form) => [input(form), palTerms(form)],
  verilog,
  logic,
};
