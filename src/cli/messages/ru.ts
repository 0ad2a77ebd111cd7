import { grouped } from "../../text/language.ts";
import type { en } from "./en.ts";

export const ru: typeof en = {
  helpTitles: {
    "Usage:": "Вызов:",
    "Arguments:": "Аргументы:",
    "Options:": "Параметры:",
    "Global Options:": "Параметры всех команд:",
    "Commands:": "Команды:",
  },
  examplesTitle: "Примеры:",
  commands: {
    serve: "открыть страницу тренажёра на этом компьютере",
    logic: "минимизировать булеву функцию",
  },
  options: {
    version: "вывести версию",
    help: "вывести справку",
    lang: "язык сообщений (по умолчанию язык системы)",
    encoding: "кодировка файлов, если она угадана неверно: utf-8, utf-16le, utf-16be, windows-1251, cp866, koi8-r",
    example: "название примера",
    output: "записать в этот файл",
    trace: "вывести каждый такт",
    json: "вывести JSON",
    port: (port) => `порт (по умолчанию ${port}; 0 — любой свободный)`,
    submissions: "файлы, папки или zip-архивы",
    roster: "список группы: студент, файл, задание или вариант",
    maxWords: "не засчитывать микропрограмму длиннее N слов",
    maxCycles: "не засчитывать случай дольше N тактов",
    strict: "не засчитывать микропрограмму с предупреждениями",
    reportFile: (format) => `также записать отчёт ${format} в этот файл`,
    details: "разбирать каждую незачтённую работу при любом числе работ",
  },
  usage: {
    unknownCommand: (name) => `неизвестная команда \`${name}\``,
    unknownOption: (name) => `неизвестный параметр \`${name}\``,
    missing: (name) => `не указан \`${name}\``,
    missingValue: (name) => `для \`${name}\` нужно значение`,
    tooManyArguments: "слишком много аргументов (имя с пробелами берите в кавычки)",
    conflict: (first, second) => `\`${first}\` и \`${second}\` нельзя указывать вместе`,
    other: "аргументы не распознаны",
    didYouMean: (name) => `может быть, \`${name}\`?`,
    seeHelp: "добавьте --help, чтобы увидеть справку",
  },
  notAChoice: (flag, found, choices) => `у ${flag} нет значения \`${found}\`; выберите из ${choices}`,
  notInRange: (flag, found, least, most) =>
    `для ${flag} нужно целое число от ${least} до ${grouped(most, "ru")}, а не \`${found}\``,
  cannot: {
    read: (reason) => `не удаётся прочитать: ${reason}`,
    write: (reason) => `не удаётся записать: ${reason}`,
  },
  systemErrors: {
    ENOENT: "нет такого файла или папки",
    ENOTDIR: "нет такого файла или папки",
    EISDIR: "это папка",
    EACCES: "нет доступа",
    EPERM: "нет доступа или файл открыт в другой программе",
    EBUSY: "файл открыт в другой программе",
    ENOSPC: "на диске нет места",
    EROFS: "диск доступен только для чтения",
    ELOOP: "ссылки образуют цикл",
    ENAMETOOLONG: "слишком длинное имя",
  },
  outputIsInput: "это входной файл команды, и запись уничтожила бы его; выберите другое имя",
  internalError: (detail) => `сбой в самой alu1, а не в ваших данных (${detail}); пожалуйста, сообщите о нём`,
  unknownExample: (name) => `примера \`${name}\` нет`,
  listExamples: (command) => `список выводит \`${command}\``,
  serve: {
    ready: (url) => `Откройте ${url} в браузере. Ctrl+C остановит сервер.`,
    busy: (port) =>
      `порт ${port} занят, возможно, другой \`alu1 serve\`; остановите её или выберите другой через --port`,
    refused: (port, code) => `система не даёт открыть порт ${port} (${code}); выберите другой через --port`,
  },
  grade: {
    needsTask: (flags) => `укажите, с чем сверять: ${flags} или --roster`,
    noFiles: "там не найдено ни одной работы",
    progress: (done, total) => `Проверено ${done} из ${total}`,
    bothPrinted: (first, second) =>
      `и \`${first}\`, и \`${second}\` пишут в стандартный вывод; направьте один из отчётов в файл`,
    sameOutput: "два отчёта нельзя записать в один файл",
  },
};
