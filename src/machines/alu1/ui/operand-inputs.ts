import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { describeProblem } from "../../../text/input-error.ts";
import type { NumberCode } from "../../../text/number-codes.ts";
import { NUMBER_CODES } from "../../../text/number-codes.ts";
import { inputValue, option } from "../../../ui/widgets.ts";
import { messages as graderMessages } from "../grader/messages/index.ts";
import { messages } from "./messages/index.ts";
import type { Alu1Workspace } from "./state/workspace.ts";

function operandInput(workspace: Alu1Workspace, name: "Ax" | "Bx", key: "ax" | "bx"): TemplateResult {
  const { language, program, programs } = workspace;
  const m = messages[language].controls;
  const { problem } = workspace.operands[name];
  const code = workspace.codeOf(name);
  const codeName = graderMessages[language].codes[code];
  return html`<label class="operand"><b>${name}</b> <input class="mono" size="10" maxlength="40" spellcheck="false"
      autocomplete="off" .value=${live(program[key])} aria-invalid=${problem !== undefined}
      title=${problem ? describeProblem(problem, language) : m.operandHint(codeName)}
      @input=${(event: Event) => programs.update({ [key]: inputValue(event) })}></label>
    ${code === program.code ? nothing : html`<abbr class="muted" title=${codeName}>${m.shortCodes[code]}</abbr>`}`;
}

/** Ax, Bx and the code that they are typed in. */
export function operandInputs(workspace: Alu1Workspace): TemplateResult {
  const { language, program, programs } = workspace;
  const chooseCode = (event: Event): void => programs.update({ code: inputValue(event) as NumberCode });
  return html`${operandInput(workspace, "Ax", "ax")} ${operandInput(workspace, "Bx", "bx")}
    <select aria-label=${messages[language].controls.code} @change=${chooseCode}>
      ${NUMBER_CODES.map((code) => option(code, graderMessages[language].codes[code], program.code))}
    </select>`;
}
