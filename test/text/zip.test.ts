import { crc32, deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { InputError } from "../../src/text/input-error.ts";
import { inMemory } from "../../src/text/zip/source.ts";
import { readZip } from "../../src/text/zip.ts";
import { inCodePage } from "../support/programs.ts";

const directoryOf = (zip) => zip.lastIndexOf("PK\x01\x02", undefined, "latin1");
const archiveOf = (base64) => Buffer.from(base64, "base64");
const entriesOf = (zip) => readZip(inMemory(zip));
const contentsOf = async (zip) =>
  Promise.all((await entriesOf(zip)).map(async ({ name, read }) => [name, await read()]));
const textsOf = async (zip) => (await contentsOf(zip)).map(([name, bytes]) => [name, Buffer.from(bytes).toString()]);
const namesOf = async (zip) => (await entriesOf(zip)).map(({ name }) => name);

/** A zip of one-word files under these raw, unflagged names. */
function zipNamed(names, extra) {
  const standIns = names.map((name, index) => String(index).repeat(name.length));
  const zip = Buffer.from(
    zipSync(Object.fromEntries(standIns.map((name) => [`${name}.alu`, [strToU8("y21"), { extra }]]))),
  );
  for (const [index, name] of names.entries()) zip.set(name, zip.lastIndexOf(`${standIns[index]}.alu`));
  return zip;
}

test("files read back, stored or deflated", async () => {
  const files = fc.dictionary(
    fc.stringMatching(/^[а-яa-z]{1,8}\.alu$/),
    fc.uint8Array({ maxLength: 3000, size: "max" }),
  );
  await fc.assert(
    fc.asyncProperty(files, fc.constantFrom(0, 6), async (contents, level) => {
      expect(Object.fromEntries(await contentsOf(zipSync(contents, { level })))).toEqual(contents);
    }),
  );
});

test("names are read as Russian Windows writes them: CP866, unflagged, with backslashes", async () => {
  expect(await namesOf(zipNamed([inCodePage("Иванов Пётр\\лаба", "ibm866")]))).toEqual(["Иванов Пётр/лаба.alu"]);
});

test("unflagged UTF-8 may lie beside CP866, even beside a word of it that is valid UTF-8 too", async () => {
  const names = [strToU8("Бета Второва"), inCodePage("Альфа Первов", "ibm866"), inCodePage("чан", "ibm866")];
  expect(await namesOf(zipNamed(names))).toEqual(["Бета Второва.alu", "Альфа Первов.alu", "чан.alu"]);
});

test("a Unicode path is used unless it was made for another name", async () => {
  const pathFor = (name) => ({ 28789: Buffer.concat([record([1, 4], [1, crc32(name)]), Buffer.from("Ким.alu")]) });
  expect(await namesOf(zipNamed([strToU8("???")], pathFor("???.alu")))).toEqual(["Ким.alu"]);
  expect(await namesOf(zipNamed([strToU8("Lee")], pathFor("???.alu")))).toEqual(["Lee.alu"]);
});

test("entries of one name are numbered, past the numbers that are taken", async () => {
  const names = ["a", "a (2)", "a", "a"].map((name) => strToU8(name));
  expect(await namesOf(zipNamed(names))).toEqual(["a.alu", "a (2).alu", "a (3).alu", "a (4).alu"]);
});

test("an entry past the limit is refused alone, and one that lies about its size is stopped", async () => {
  const zip = Buffer.from(zipSync({ "good.alu": strToU8("y21"), "huge.alu": new Uint8Array(20_000_000) }));
  await expect((await entriesOf(zip))[1].read()).rejects.toThrow("larger than the limit");
  zip.writeUInt32LE(900_000, directoryOf(zip) + 24);
  const [good, huge] = await entriesOf(zip);
  await expect(huge.read()).rejects.toThrow("damaged");
  expect(await good.read()).toEqual(strToU8("y21"));
});

test("too many entries are refused from the directory", async () => {
  const files = Array.from({ length: 30_001 }, (_, n) => [`${n}.alu`, new Uint8Array()]);
  await expect(entriesOf(zipSync(Object.fromEntries(files), { level: 0 }))).rejects.toThrow("more than 30,000 entries");
});

test("a damaged archive gives the true bytes or an InputError, never other bytes", async () => {
  const content = strToU8("y0, y2\ny21\n".repeat(9));
  const zip = zipSync({ "a.alu": content });
  await fc.assert(
    fc.asyncProperty(fc.nat(zip.length - 1), fc.nat(255), fc.nat(3), (at, byte, cut) => {
      const damaged = zip.slice();
      damaged[at] = byte;
      return contentsOf(damaged.subarray(0, zip.length - cut)).then(
        (contents) => contents.every(([, bytes]) => Buffer.from(content).equals(bytes)),
        (error) => error instanceof InputError,
      );
    }),
    { numRuns: 2000 },
  );
});

test("an encrypted entry is named as such, and its neighbour is read", async () => {
  // From Info-ZIP: `zip -X a.zip open.alu`, then `zip -X -P secret a.zip shut.alu`.
  const zip = archiveOf(`
    UEsDBAoAAAAAAOdVlV1Y7xQ2BAAAAAQAAAAIAAAAb3Blbi5hbHV5MjEKUEsDBAoACQAAAOdVlV34Vwp2FwAAAAsAAAAIAAAAc2h1dC5hbHXpteLI
    tRiB5jSTi6LGEKTC9Rq1ib5E6lBLBwj4Vwp2FwAAAAsAAABQSwECHgMKAAAAAADnVZVdWO8UNgQAAAAEAAAACAAAAAAAAAABAAAApIEAAAAAb3Bl
    bi5hbHVQSwECHgMKAAkAAADnVZVd+FcKdhcAAAALAAAACAAAAAAAAAABAAAApIEqAAAAc2h1dC5hbHVQSwUGAAAAAAIAAgBsAAAAdwAAAAAA`);
  const [open, shut] = await entriesOf(zip);
  expect(await open.read()).toEqual(strToU8("y21\n"));
  await expect(shut.read()).rejects.toThrow("this file is encrypted");
});

test("the longest comment does not hide the directory", async () => {
  const zip = Buffer.from(zipSync({ "a.alu": strToU8("y21") }));
  // The comment's length is the last field of the end record.
  zip.writeUInt16LE(65_535, zip.length - 2);
  expect(await textsOf(Buffer.concat([zip, Buffer.alloc(65_535, "c")]))).toEqual([["a.alu", "y21"]]);
});

test("Info-ZIP's zip64 is read", async () => {
  // From `zip -X -fz a.zip open.alu shut.alu`.
  const zip = archiveOf(`
    UEsDBC0AAAAAAOdVlV1Y7xQ2//////////8IABQAb3Blbi5hbHUBABAABAAAAAAAAAAEAAAAAAAAAHkyMQpQSwMELQAAAAAA51WVXfhXCnb/////
    /////wgAFABzaHV0LmFsdQEAEAALAAAAAAAAAAsAAAAAAAAAeTAsIHkyCnkyMQpQSwECHgMtAAAAAADnVZVdWO8UNgQAAAD/////CAAMAAAAAAAB
    AAAApIEAAAAAb3Blbi5hbHUBAAgABAAAAAAAAABQSwECHgMtAAAAAADnVZVd+FcKdgsAAAD/////CAAMAAAAAAABAAAApIE+AAAAc2h1dC5hbHUB
    AAgACwAAAAAAAABQSwYGLAAAAAAAAAAeAy0AAAAAAAAAAAACAAAAAAAAAAIAAAAAAAAAhAAAAAAAAACDAAAAAAAAAFBLBgcAAAAABwEAAAAAAAAB
    AAAAUEsFBgAAAAACAAIAhAAAAP////8AAA==`);
  expect(await textsOf(zip)).toEqual([
    ["open.alu", "y21\n"],
    ["shut.alu", "y0, y2\ny21\n"],
  ]);
});

/** Little-endian fields of these widths in bytes. */
function record(widths, values) {
  const fields = values.map((value, index) => {
    const field = Buffer.alloc(8);
    field.writeBigUInt64LE(BigInt(value));
    return field.subarray(0, widths[index]);
  });
  return Buffer.concat(fields);
}

/** One deflated file, with the `moved` fields of its directory entry in a zip64 block. */
function zip64Of(text, moved) {
  const name = Buffer.from("a.alu");
  const packed = deflateRawSync(text);
  const values = { size: text.length, packedSize: packed.length, offset: 0 };
  const narrow = (field) => (moved.includes(field) ? 0xffffffff : values[field]);
  // The version needed, the flags, the method, the time with the date, and the CRC.
  const common = record([2, 2, 2, 4, 4], [45, 0, 8, 0, crc32(text)]);
  const local = Buffer.concat([
    Buffer.from("PK\x03\x04"),
    common,
    record([4, 4, 2, 2], [values.packedSize, values.size, name.length, 0]),
    name,
    packed,
  ]);
  // A time stamp comes first, so that the zip64 block has to be sought.
  const extra = Buffer.concat([
    record([2, 2, 1, 4], [0x5455, 5, 1, 1_700_000_000]),
    record([2, 2], [1, 8 * moved.length]),
    ...moved.map((field) => record([8], [values[field]])),
  ]);
  const entry = Buffer.concat([
    Buffer.from("PK\x01\x02"),
    record([2], [45]),
    common,
    record([4, 4, 2, 2], [narrow("packedSize"), narrow("size"), name.length, extra.length]),
    // No comment, disk number or attributes.
    Buffer.alloc(10),
    record([4], [narrow("offset")]),
    name,
    extra,
  ]);
  const end = record([2, 2, 2, 2, 4, 4, 2], [0, 0, 1, 1, entry.length, local.length, 0]);
  return Buffer.concat([local, entry, Buffer.from("PK\x05\x06"), end]);
}

// Each list is in the order that the format prescribes for the block.
test.each([
  [["size", "packedSize", "offset"]],
  [["size", "packedSize"]],
  [["size", "offset"]],
  [["packedSize"]],
  [["offset"]],
])("zip64 gives an entry its %j", async (moved) => {
  const text = "y0, y2\ny21\n".repeat(9);
  expect(await textsOf(zip64Of(text, moved))).toEqual([["a.alu", text]]);
});
