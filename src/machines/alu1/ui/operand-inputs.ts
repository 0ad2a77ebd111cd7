import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { describeProblem } from "../../../text/input-error.ts";
import type { NumberCode } from "../../../text/number-codes.ts";
import { NUMBER_CODES } from "../../../text/number-codes.ts";
import { inputValue, option, withoutBackticks } from "../../../ui/widgets.ts";
import { messages as graderMessages } from "../grader/messages/index.ts";
import { messages } from "./messages/index.ts";
import { codesInUse, isMixed } from "./state/case-settings.ts";
import type { Alu1Workspace } from "./state/workspace.ts";
import "./operand-inputs.css";

/** `-127` or `0x61`, and one to spare. */
const LONGEST_NUMBER = 5;

function operandInput(workspace: Alu1Workspace, name: "Ax" | "Bx", key: "ax" | "bx"): TemplateResult {
  const { language, program, programs } = workspace;
  const m = messages[language].controls;
  const { problem } = workspace.operands[name];
  const code = workspace.codeOf(name);
  const codeName = graderMessages[language].codes[code];
  return html`<label class="operand"><b>${name}</b> <input class="mono ${program[key].length > LONGEST_NUMBER ? "long" : ""}" maxlength="40" spellcheck="false"
      autocomplete="off" .value=${live(program[key])} aria-invalid=${problem !== undefined}
      title=${problem ? withoutBackticks(describeProblem(problem, language)) : m.operandHint(codeName)}
      @input=${(event: Event) => programs.update({ [key]: inputValue(event) })}></label>
    ${isMixed(workspace.codes) ? html`<abbr class="muted" title=${codeName}>${m.shortCodes[code]}</abbr>` : nothing}`;
}

/** Ax, Bx and the code that they are typed in. */
export function operandInputs(workspace: Alu1Workspace): TemplateResult {
  const { language, program, programs } = workspace;
  const title = messages[language].controls.code;
  const nameOf = (code: NumberCode): string =>
    isMixed(codesInUse(workspace.task.value, code))
      ? messages[language].controls.taskCodes
      : graderMessages[language].codes[code];
  const chooseCode = (event: Event): void => programs.update({ code: inputValue(event) as NumberCode });
  return html`${operandInput(workspace, "Ax", "ax")} ${operandInput(workspace, "Bx", "bx")}
    <select class="number-code" aria-label=${title} title="${title}: ${nameOf(program.code)}" @change=${chooseCode}>
      ${NUMBER_CODES.map((code) => option(code, nameOf(code), program.code))}
    </select>`;
}
