import type { Advice } from "../../../../../text/diagnostic-collector.ts";

const SPLIT = "write it as several transfers, one on each line";
const BY_JUMP = "to copy another bit, test it with a jump, and set 0 or 1 in each branch";

export const en = {
  notSource: (transfer: string, words: number) =>
    `\`${transfer}\` must be written as ${words === 1 ? "a microinstruction" : "microinstructions"}`,
  write: (words: string[]) => `write ${words.join(", then ")}`,
  storesIn: (register: string) => `result in ${register}`,
  overwrites: (registers: string) => `overwrites ${registers}`,
  timing: { together: "all in one clock, from the old values", inTurn: "one after another" },
  testsNewValue: (flipFlop: string) => `the jump tests the new ${flipFlop}`,
  presetCarry: (op: string) => `${op} goes earlier because the ALU takes the P0 from before its clock`,
  presetShift: (op: string, flipFlop: string) => `${op} sets ${flipFlop}, the bit that the shift takes in`,

  obstacles: {
    unreadable: (found: string): Advice => [
      found ? `\`${found}\` does not belong here in a transfer` : "this transfer is unfinished",
      "a transfer reads `C := A + B` or `if P8 goto label`; a comment starts with `#`",
    ],
    unknownName: (name: string): Advice => [
      `the machine has no register \`${name}\``,
      "it has Ax, Bx, A, B, C and D, the flip-flops P0, P8, DL and DR, and the counter CT",
    ],
    needsBrackets: ["the order of these operations is unclear", "add brackets, as in `C := (A + B) >> 1`"] as Advice,
    noTarget: ["this jump names no label", "write `goto label` or `if P8 goto label`"] as Advice,
    onlyJumpsAreConditional: [
      "a condition can only choose the next microinstruction",
      "jump over the action, as in `if not P8 goto skip`, and put the action on the next line",
    ] as Advice,
    afterJump: ["a jump ends its microinstruction", "move what follows it to the next line"] as Advice,
    readOnly: (name: string): Advice => [
      `${name} is an operand, and no micro-operation writes it`,
      "keep the value in A, B, C or D",
    ],
    wholeRegister: [
      "a register is written whole, never a bit at a time",
      "use a mask in B, or shifts: the four lines `C := A << 1`, `A := C`, `DL := 1`, `C.DR := DL.A` leave A in C with bit 7 set",
    ] as Advice,
    zIsNotStored: ["Z is not stored: it is always P8 xor DL", "change P8 or DL"] as Advice,
    wire: (name: string): Advice => [
      `${name} is a wire, and holds a value only during a clock`,
      "name the registers at both ends, as in `C := A + B`",
    ],
    changesNothing: ["this transfer changes nothing", "remove it: a register keeps its value"] as Advice,
    noConstants: (value: number): Advice => [
      `a microinstruction has no field for a number such as ${value}`,
      "the ALU can make 0, 1 and −1; build other numbers from those by shifts and additions",
    ],
    noMultiplier: [
      "the ALU cannot multiply or divide",
      "that takes a loop of additions and shifts, as in the examples mul-unsigned and div-restoring",
    ] as Advice,
    shiftDistance: [
      "the shifter moves a byte by one place in a clock",
      "give a number of places from 1 to 7, or shift in a loop",
    ] as Advice,
    notAByte: [
      "the ALU takes whole bytes, not single bits or comparisons",
      "a shift takes an end bit out, as in `DL := A[7]` or `DR := A[0]`",
    ] as Advice,
    bitIsNotRead: (name: string): Advice => [
      `${name} is one bit, and leads neither to the bus nor to the ALU`,
      `test it with \`if ${name} goto label\`; only P0 enters a sum, and DL, DR and not Z enter a shift`,
    ],
    counterIsNotRead: [
      "the counter leads neither to the bus nor to the ALU",
      "it can only be tested, as in `if CT = 8 goto label`",
    ] as Advice,
    counterOnlyCounts: ["the counter can only be cleared or count up", "write `CT := 0` or `CT := CT + 1`"] as Advice,
    carryOut: [
      "P8 takes the carry or borrow of one ALU operation",
      "write it as `P8.C := A + B`, or as `P8.Q := A − B` to store no result",
    ] as Advice,
    flipFlop: {
      P0: ["P0 can only be set to 0 or 1", BY_JUMP] as Advice,
      DL: ["DL takes only 0, 1, or bit 7 of a byte, as in `DL := A[7]`", BY_JUMP] as Advice,
      DR: ["DR takes only 0, 1, or bit 0 of a byte, as in `DR := A[0]`", BY_JUMP] as Advice,
    },
    enteringBit: [
      "the shifter cannot take this bit in",
      "a left shift takes DR, and a right shift DL or DR; `C := A[6:0].not Z` is the special left shift",
    ] as Advice,
    dottedForm: [
      "the machine cannot join bits in this way",
      "a left shift reads `DL.C := A.DR`, a right shift `C.DR := DL.A`, and a sum with its carry `P8.C := A + B`",
    ] as Advice,
    twoBytes: [
      "the datapath is one byte wide",
      "work on each byte in turn, and pass the bit between them through DL, DR or the carry",
    ] as Advice,
    noSuchTest: [
      "a jump can test only one of P8, DL, DR, Z, CT = 8 and CT > 3",
      "bring the answer into a flip-flop first: `P8.Q := A − B` sets P8 if A < B, `P8.Q := A − 1` if A = 0, and `DL := A[7]` takes the sign",
    ] as Advice,
    counterTest: [
      "the counter can be tested only for CT = 8 and CT > 3",
      "use one of these or its opposite, as in `if CT ≠ 8 goto label`",
    ] as Advice,
    tooLong: ["this is too much for one line of transfers", SPLIT] as Advice,
    tooInvolved: ["this takes more intermediate values than one transfer can keep", SPLIT] as Advice,
    inEachOthersWay: ["the parts of this line need the same registers or fields", SPLIT] as Advice,
    notInTable: (op: string): Advice => [
      `this needs ${op}, which is in no field of the field table`,
      `add ${op} to the table, or do without it`,
    ],
    noRoomInWord: (ops: string): Advice => [
      `this needs ${ops} in one microinstruction, and they cannot share one`,
      "give each a field of its own in the field table, or split the line",
    ],
    noDatapath: [
      "an abstract microprogram has no registers",
      "write the micro-operations by their numbers, as in `y1, y3`",
    ] as Advice,
  },
};
