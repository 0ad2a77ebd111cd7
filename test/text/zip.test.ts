import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { InputError } from "../../src/text/input-error.ts";
import { readZip } from "../../src/text/zip.ts";
import { inCodePage } from "../support/programs.ts";

const directoryOf = (zip) => zip.lastIndexOf("PK\x01\x02", undefined, "latin1");

test("files read back, stored or deflated", () => {
  const files = fc.dictionary(
    fc.stringMatching(/^[а-яa-z]{1,8}\.alu$/),
    fc.uint8Array({ maxLength: 3000, size: "max" }),
  );
  fc.assert(
    fc.property(files, fc.constantFrom(0, 6), (contents, level) => {
      const entries = readZip(zipSync(contents, { level }));
      expect(Object.fromEntries(entries.map(({ name, read }) => [name, read()]))).toEqual(contents);
    }),
  );
});

test("names are read as Russian Windows writes them: CP866, unflagged, with backslashes", () => {
  const name = "Иванов Пётр\\лаба.alu";
  const zip = Buffer.from(zipSync({ ["n".repeat(name.length)]: strToU8("y21") }));
  zip.set(inCodePage(name, "ibm866"), directoryOf(zip) + 46);
  expect(readZip(zip)[0].name).toBe("Иванов Пётр/лаба.alu");
});

test("an entry past the limit is refused alone, and one that lies about its size is stopped", () => {
  const zip = Buffer.from(zipSync({ "good.alu": strToU8("y21"), "huge.alu": new Uint8Array(20_000_000) }));
  expect(() => readZip(zip)[1].read()).toThrow("larger than the limit");
  zip.writeUInt32LE(900_000, directoryOf(zip) + 24);
  const [good, huge] = readZip(zip);
  expect(huge.read).toThrow("damaged");
  expect(good.read()).toEqual(strToU8("y21"));
});

test("too many entries or bytes are refused from the directory", () => {
  const many = (count, content) =>
    zipSync(Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}.alu`, content])), { level: 0 });
  expect(() => readZip(many(30_001, new Uint8Array()))).toThrow("more than 30,000 entries");
  const zip = Buffer.from(many(300, new Uint8Array()));
  for (let at = zip.indexOf("PK\x01\x02"); at >= 0; at = zip.indexOf("PK\x01\x02", at + 1))
    zip.writeUInt32LE(1_000_000, at + 24);
  expect(() => readZip(zip)).toThrow("more than 256 MB");
});

test("a damaged archive gives the true bytes or a inputError, never other bytes", () => {
  const content = strToU8("y0, y2\ny21\n".repeat(9));
  const zip = zipSync({ "a.alu": content });
  fc.assert(
    fc.property(fc.nat(zip.length - 1), fc.nat(255), fc.nat(3), (at, byte, cut) => {
      try {
        return readZip(zip.with(at, byte).subarray(0, zip.length - cut)).every((entry) =>
          Buffer.from(content).equals(entry.read()),
        );
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { numRuns: 2000 },
  );
});
