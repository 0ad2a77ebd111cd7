import { countRu } from "../../../../../text/language.ts";
import type { Family, JumpFault } from "../change.ts";
import type { en } from "./en.ts";

/** After «микрооперация». */
const parts: Record<Family, string> = {
  bus: "выдачи на шину",
  load: "загрузки регистра",
  R: "выбора входа R",
  S: "выбора входа S",
  alu: "АЛБ",
  shifter: "блока сдвига",
  store: "записи результата",
  P0: "установки P0",
  shiftBit: "установки DL или DR",
  CT: "счётчика",
  stop: "останова",
};

const jumpFaults: Record<JumpFault, string> = {
  sense: "переход выполняется при противоположном значении условия",
  condition: "переход проверяет не то условие",
  target: "переход ведёт не туда",
  missing: "не хватает перехода",
  extra: "лишний переход",
};

const listed = (lines: number[]): string =>
  lines.length === 1 ? `${lines[0]}` : `${lines.slice(0, -1).join(", ")} и ${lines.at(-1)}`;
const linesNamed = (lines: number[]): string => `${lines.length === 1 ? "строку" : "строки"} ${listed(lines)}`;
const beside = (line: number, isAfter: boolean): string => (isAfter ? `после строки ${line}` : `перед строкой ${line}`);

export const ru: typeof en = {
  lookAt: (lines) => `Посмотрите на ${linesNamed(lines)}.`,
  lookAround: (lines) => `Посмотрите на ${linesNamed(lines)} и на соседние.`,
  fault: {
    wrongOp: (line, family) => `В строке ${line} не та микрооперация ${parts[family]}.`,
    missingOp: (line, family) => `В строке ${line} не хватает микрооперации ${parts[family]}.`,
    extraOp: (line, family) => `В строке ${line} лишняя микрооперация ${parts[family]}.`,
    otherOp: (line, found, wanted) =>
      `В строке ${line} вместо микрооперации ${parts[found]} нужна микрооперация ${parts[wanted]}.`,
    jump: (line, fault) => `В строке ${line} ${jumpFaults[fault]}.`,
    extraWord: (line) => `Микрокоманда в строке ${line} лишняя.`,
    order: (lines) => `Строки ${listed(lines)} идут не в том порядке.`,
    missingWord: (line, isAfter, family, hasJump) =>
      `Не хватает микрокоманды ${beside(line, isAfter)}: нужна микрооперация ${parts[family]}${hasJump ? " и переход" : ""}.`,
    onlyDumps: "Это проверено только на строках дампов.",
    showsAt: (operands, clock) => `При ${operands} выполнение сбивается на такте ${clock}.`,
  },
  edit: {
    replace: (line, from, to) => `В строке ${line} замените \`${from}\` на \`${to}\`.`,
    add: (line, text) => `Добавьте \`${text}\` в строку ${line}.`,
    drop: (line, text) => `Уберите \`${text}\` из строки ${line}.`,
    delete: (line) => `Удалите строку ${line}.`,
    swap: (lines) => `Поменяйте местами ${linesNamed(lines)}.`,
    swapOps: (lines) => `Поменяйте местами микрооперации строк ${listed(lines)}.`,
    insert: (line, isAfter, text) => `Вставьте \`${text}\` ${beside(line, isAfter)}.`,
    takesLabel: "Метка переходит к новой строке.",
    labelsStay: "Метки остаются на своих местах.",
    lineAsTarget: (line) => `‹строка ${line}›`,
  },
  known: {
    noRepair: "Исправления в одну или две небольшие правки не нашлось.",
    onlyFailing: (lines) => `В ${linesNamed(lines)} выполнение попадает только в неверных случаях.`,
    alwaysJumps: (line) => `Переход в строке ${line} выполняется всегда.`,
    neverJumps: (line) => `Переход в строке ${line} не выполняется никогда.`,
    stuckLoop: (line, tested) => `Строка ${line} проверяет ${tested}, но в её цикле это значение ничто не меняет.`,
    offByOne: "Ошибку на единицу могут дать P0, циклический перенос или последний вдвигаемый разряд.",
    shifted: "Пересчитайте сдвиги.",
  },
  savings: {
    drop: (line) => `Строку ${line} можно убрать.`,
    merge: (lines, text) => `Строки ${listed(lines)} можно объединить в \`${text}\`.`,
    eachProven: "Каждая правка ниже доказана по отдельности.",
    none: "Ни одно слово нельзя убрать или объединить со следующим.",
    best: (words, clocks) =>
      `Наш лучший результат — ${countRu(words, "слово", "слова", "слов")} и ${countRu(clocks, "такт", "такта", "тактов")} в худшем случае.`,
    noBest: "У нас нет решения этого задания, с которым можно сравнить.",
  },
};
