import { ru as common } from "../../../../../cli/synthesis/messages/ru.ts";
import type { en } from "./en.ts";

export const ru: typeof en = {
  usage: {
    onlyWith: (flag, other) => `${flag} указывается только вместе с ${other}`,
    tableForSynth: "это таблица KISS2, а не микропрограмма; используйте `alu1 synth --format verilog`",
    mooreOnly: (flag) => `${flag} относится к автомату Мура на D-триггерах; уберите --model и --flip-flop`,
    ownCodes: "в структуре U2 коды состояний подбираются автоматически; уберите --codes",
  },
  options: {
    ...common.options,
    specification: "микропрограмма или таблица KISS2; - означает стандартный ввод",
    model: "moore (Мура) или mealy (Мили); по умолчанию moore, а для KISS2 — как в таблице",
    flipFlop: "триггеры: d (по умолчанию), t, jk или rs",
    codes: "коды состояний: binary (по умолчанию), gray, one-hot или свои: a1=00,a2=01,…",
    structure: "структура автомата Мура: p (по умолчанию), mp, mpc или u2",
    compare: "сравнить четыре структуры автомата Мура",
    palTerms: (usual) => `число термов в ячейке PAL для --compare и u2 (по умолчанию ${usual})`,
    format: "report (по умолчанию), json, verilog, kiss2, dot или svg",
    diagram: "что рисуют dot и svg: flowchart (ГСА, по умолчанию для микропрограммы) или graph (граф переходов)",
    testbench: "добавить к Verilog самопроверяющийся тест",
    abstract: "за сигналами нет операционного автомата, и в одном такте допустимы любые",
  },
};
