import { countRu, grouped } from "../../../../text/language.ts";
import type { NumberCode } from "../../../../text/number-codes.ts";
import type { en } from "./en.ts";

const codes = {
  unsigned: "без знака",
  "sign-magnitude": "прямой код",
  ones: "обратный код",
  twos: "дополнительный код",
};

const inCode: Record<NumberCode, string> = {
  unsigned: "без знака",
  "sign-magnitude": "в прямом коде",
  ones: "в обратном коде",
  twos: "в дополнительном коде",
};
const n = (value: number): string => grouped(value, "ru");
const inCases = (count: number): string => countRu(count, "случае", "случаях", "случаях");
const clocks = (count: number): string => countRu(count, "такт", "такта", "тактов");
const GIVEN = "Число A задано в регистре Ax, число B — в Bx.";

export const ru: typeof en = {
  codes,
  badNumber: (text) => `\`${text}\` — не число; пишите так: 97, -17, 0x61, 61h, 0b01100001 или 0110 0001`,
  scientific: (text) =>
    `\`${text}\` записано в экспоненциальном формате, который теряет цифры; задайте столбцу текстовый формат и сохраните заново`,
  notBinary: (text) => `\`${text}\` — не двоичное число`,
  notAByte: (text) => `\`${text}\` не помещается в восемь разрядов (0…255)`,
  negativeNeedsCode: (text) =>
    `для отрицательного числа \`${text}\` нужен код: прямой, обратный или дополнительный (--code sign-magnitude, ones или twos)`,
  outOfRange: (text, code) =>
    code === "unsigned"
      ? `\`${text}\` вне диапазона 0…255; для отрицательного числа нужен код со знаком`
      : `\`${text}\` вне диапазона −127…127 (${codes[code]}); сами разряды можно задать двоичным или шестнадцатеричным числом`,
  notInRange: (text, most) => `\`${text}\` вне диапазона 0…${n(most)}`,
  ambiguousBase: (digits, asBinary, asDecimal) =>
    `\`${digits}\` — это ${asBinary} в двоичной записи и ${asDecimal} в десятичной, а по таблице не видно, какая нужна; укажите --base 2 или --base 10`,
  inCell: (row, column, fault) => `строка ${row}, столбец ${column}: ${fault}`,
  missingOperand: "операнд не может быть пустым",
  noExpectedColumn: "нет ожидаемых значений; заполните столбец A, B, C, D, P0, P8, DL, DR или Сч",
  unknownTask: (name, likely) =>
    `задания \`${name}\` нет; ${likely ? `может быть, \`${likely}\`?` : "список выводит `alu1 tasks`"}`,
  unknownVariant: (variant) => `в лабораторной работе 1 есть варианты 1…81, а не \`${variant}\``,
  unknownRegister: (name) => `\`${name}\` — не из списка A, B, C, D, P0, P8, DL, DR, CT`,
  taskOrDumps: 'в файле задания нужен ровно один из ключей "task" и "dumps"',
  dumpsNameRegisters:
    "дампы сами называют свои регистры; регистр результата и признак переполнения задаются для встроенного задания",
  badResultRegisters: (task, count) =>
    `результат ${task} занимает ${count === 1 ? "один регистр" : "два разных регистра"} из A, B, C, D`,
  overflowIsResult: (register) =>
    `в ${register} лежит результат, поэтому он не может быть ещё и признаком переполнения`,

  operations: {
    add: "Сложение",
    sub: "Вычитание",
    mul: "Умножение, 16 разрядов",
    mul8: "Умножение, 8 разрядов",
    fmul: "Умножение дробей",
    div: "Деление с остатком",
    fdiv: "Деление дробей",
    not: "Поразрядное НЕ",
    and: "Поразрядное И",
    or: "Поразрядное ИЛИ",
    xor: "Поразрядное исключающее ИЛИ",
  },
  assignment: {
    lab1Title: (variant) => `Лабораторная работа 1, вариант ${variant}: сложение`,
    lab1Range: "Лабораторная работа 1: сложение, в каждом варианте свои коды",
    goals: {
      add: (main) => `Получите A + B в ${main}. ${GIVEN}`,
      sub: (main) => `Получите A − B в ${main}. ${GIVEN}`,
      mul: (main, second) => `Получите 16 разрядов A × B в ${main}.${second} (старший байт в ${main}). ${GIVEN}`,
      mul8: (main) => `Получите A × B в ${main}. ${GIVEN}`,
      fmul: (main, _, scale) => `Получите A × B / ${scale} в ${main} с округлением к нулю или вниз. ${GIVEN}`,
      div: (main, second) =>
        `Получите A / B с округлением к нулю в ${main}, а остаток со знаком A — в ${second}. ${GIVEN}`,
      fdiv: (main, _, scale) => `Получите A × ${scale} / B в ${main} с округлением к нулю. ${GIVEN}`,
      not: (main) => `Получите not Ax в ${main}.`,
      and: (main) => `Получите поразрядное Ax and Bx в ${main}.`,
      or: (main) => `Получите поразрядное Ax or Bx в ${main}.`,
      xor: (main) => `Получите поразрядное Ax xor Bx в ${main}.`,
    },
    codes: (a, b, result) =>
      a === b && b === result
        ? `Все числа — ${inCode[a]}.`
        : `A — ${inCode[a]}, B — ${inCode[b]}, результат — ${inCode[result]}.`,
    operationCode: (code) => `Само сложение выполняйте ${inCode[code]}.`,
    bothZeros: "Нулевой результат верен и как +0, и как −0.",
    domains: {
      all: "все пары операндов",
      add: "все пары, у которых сумма помещается",
      sub: "все пары, у которых разность помещается",
      mul8: "все пары, у которых произведение помещается",
      div: "все пары с B ≠ 0",
      fdiv: "все пары с |A| < |B|",
    },
    cases: (count, domain) => `Проверяется на ${inCases(count)}: ${domain}.`,
    dumps: (count, registers) => `Получите ожидаемые значения регистров (${registers}) в ${inCases(count)}.`,
    overflow: (flag) =>
      `${flag} в конце не равен нулю, если результат не помещается, и равен нулю в остальных случаях.`,
    maxWords: (most) => `Наибольшее число слов: ${most}.`,
    maxCycles: (most) => `Наибольшее число тактов: ${n(most)}.`,
    noWarnings: "Трансляция должна пройти без предупреждений.",
    ownFields: "Используется таблица кодирования микроопераций из задания.",
    result: "результат",
    remainder: "остаток",
    addedIn: (code) => `сложение ${inCode[code]}`,
  },

  groups: {
    "both-positive": "оба операнда неотрицательны",
    "b-alone-negative": "отрицательно лишь B",
    "a-alone-negative": "отрицательно лишь A",
    "both-negative": "оба операнда отрицательны",
    "signs-differ": "знаки разные",
    "signs-equal": "знаки одинаковые",
    "a-negative": "A отрицательно",
    "b-negative": "B отрицательно",
    "any-negative": "есть отрицательный операнд",
    "negative-zero": "операнд равен −0",
    "result-negative": "результат отрицателен",
    "result-zero": "результат равен нулю",
    zero: "операнд равен нулю",
    "a-zero": "A равно нулю",
    "b-zero": "B равно нулю",
    "a-large": "A не меньше 128",
    "b-large": "B не меньше 128",
    "a-smaller": "|A| < |B|",
    "a-not-smaller": "|A| ≥ |B|",
    carry: "Ax + Bx даёт перенос",
    "no-carry": "Ax + Bx не даёт переноса",
    borrow: "Ax − Bx даёт заём",
    "no-borrow": "Ax − Bx не даёт заёма",
    wide: "произведению нужен старший байт",
    narrow: "произведение меньше 256",
    overflow: "результат не помещается",
  },
  failsOnlyWhen: (when, always) => `Результат неверен, только когда ${when}${always ? ", и тогда — всегда" : ""}.`,
  slips: {
    partlyRight: (right, wrong) => `Всегда верно: ${right}. Неверно: ${wrong}.`,
    otherRegister: (found, wanted) => `Верно, но в ${found}: это значение должно быть в ${wanted}.`,
    otherCode: (found, wanted) => `Верно, но ${inCode[found]}: результат нужен ${inCode[wanted]}.`,
    operandsInOtherCode: (found) => `Было бы верно, будь все числа ${inCode[found]}, но в задании другие коды.`,
    swappedOperands: "Верно, но A и B перепутаны местами.",
    offByOne: (name) => `Неверные значения ${name} отличаются на единицу.`,
    wrongSign: (name) => `У неверных значений ${name} неверен только знак.`,
    shiftedLeft: (name) => `Неверные значения ${name} стоят на разряд левее нужного.`,
    shiftedRight: (name) => `Неверные значения ${name} стоят на разряд правее нужного.`,
  },
  findings: {
    tooManyWords: (words, most) =>
      `В микропрограмме ${countRu(words, "слово", "слова", "слов")}, а задание допускает ${most}.`,
    assumedBase: (columns, base) =>
      `Основание чисел для ${columns} в дампах выбрано по другим столбцам: цифры прочитаны как ${base === 2 ? "двоичные" : "десятичные"}. Если они ${base === 2 ? "десятичные" : "двоичные без ведущих нулей"}, укажите --base ${base === 2 ? 10 : 2}.`,
    warnings: "Есть предупреждения, а задание их не допускает.",
    neverHalts: (count, limit, lines) =>
      `В ${inCases(count)} нет останова за ${clocks(limit)}: цикл в ${lines.length === 1 ? "строке" : "строках"} ${lines.join(", ")}.`,
    cutShort: (checked) =>
      `Зацикливаний так много, что проверка прервана; проверены самые простые случаи: ${n(checked)}.`,
    ranOffEnd: (count) => `В ${inCases(count)} выполнение уходит за конец микропрограммы, не встретив y21.`,
    tooSlow: (count) => `В ${inCases(count)} результат верен, но тактов больше, чем допускает задание.`,
  },
  example: {
    nonZero: "не 0",
    or: " или ",
    row: (line, label) => `строка ${line}${label && ` (${label})`}`,
    neverHalts: (limit) => `нет останова за ${clocks(limit)}`,
    ranOffEnd: "выход за конец микропрограммы",
    tooSlow: (cycles, most) => `${clocks(cycles)} при пределе ${n(most)}`,
  },
  caveats: {
    operationCode:
      "Не проверено, в каком коде выполняется само сложение в работе 1: по итоговым регистрам этого не видно.",
    ownFields: "Собрана по собственной таблице кодирования из заголовка файла.",
    uncheckedColumns: (names) => `Не проверены столбцы ${names}: они приняты за подписи.`,
  },
};
