import { countRu, grouped } from "../../text/language.ts";
import type { en } from "./en.ts";

const n = (value: number): string => grouped(value, "ru");
const ofCases = (count: number): string => countRu(count, "случая", "случаев", "случаев");

export const ru: typeof en = {
  emptyZip: "в zip-архиве нет файлов",
  tooManySubmissions: (most) => `работ больше ${n(most)}; проверьте их по частям`,
  roster: {
    noStudent: (row) => `в строке ${row} нет ни студента, ни файла`,
    noTask: (row) =>
      `в строке ${row} нет задания или варианта; заполните её или задайте для таких строк общее задание (--task)`,
    taskAndVariant: (row) => `в строке ${row} указаны и задание, и другой вариант; оставьте что-то одно`,
    missing: "такой файл не сдан",
    nothingNamed: "нет файла или папки с именем этого студента",
    ambiguous: (count, some) =>
      `этой строке списка подходит несколько файлов (${count}: ${some}); укажите один полностью`,
  },
  unopened: (file, cause) => `Не удалось открыть ${file}, поэтому работы оттуда числятся несданными: ${cause}.`,
  slowHere:
    "WebAssembly здесь недоступен, поэтому каждый случай выполняется по тактам. Это медленнее, а результат тот же.",
  report: {
    title: (machine) => `${machine}: результаты проверки`,
    verdicts: { pass: "верно", fail: "неверно", error: "ошибка" },
    columns: {
      student: "студент",
      file: "файл",
      task: "задание",
      verdict: "итог",
      failed: "неверных",
      cases: "случаев",
      words: "слов",
      maxCycles: "тактов макс.",
      meanCycles: "тактов сред.",
      twins: "совпадение",
      remark: "замечание",
    },
    failedInCsv: "ошибок",
    notGraded: "Выполнить не удалось.",
    allRight: (count) => `Верно в ${n(count)} из ${ofCases(count)}.`,
    someFail: (failed, count, complete) =>
      `Неверно ${complete ? "" : "не менее чем "}в ${n(failed)} из ${ofCases(count)}.`,
    size: (words, worst, mean) => `Слов: ${words}. Тактов: ${n(worst)} в худшем случае, ${n(mean)} в среднем.`,
    atLine: (line, message) => `строка ${line}: ${message}`,
    firstFailure: (operands) => `Простейший неверный случай: ${operands}`,
    warnings: (count) => countRu(count, "предупреждение", "предупреждения", "предупреждений"),
    breakdown: "Число неверных случаев, когда:",
    expected: "ожидалось",
    actual: "получено",
    tally: (passed, failed, errors) =>
      `Верно: ${n(passed)}. Неверно: ${n(failed)}. Не удалось выполнить: ${n(errors)}.`,
    identical: (group, files) => `Одинаковая память микропрограмм #${group}: ${files}`,
    unlisted: (file) => `Нет в списке группы, поэтому не проверено: ${file}`,
    askForDetails: "Добавьте --details или --html ФАЙЛ, чтобы увидеть разбор каждой работы.",
  },
};
