import { readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folderOf } from "../support/files.ts";
import { noticesOf } from "../support/notices.ts";
import { newSession, rowsOf } from "../support/session.ts";

const [detecting, undetecting] = ["true", "false"].map((detects) =>
  newSession({ "spark.iskra.read.detect": detects }),
);
const unit = fc.constantFrom(...'""\\\\,;\t|\n\r a1é😀\0', "sep=", "1,5", "12D", "NA", "{", "}");
const text = fc.option(fc.string({ unit, maxLength: 4 }), { freq: 8 });
const tables = fc.integer({ min: 1, max: 3 }).chain((width) =>
  fc.array(fc.array(text, { minLength: width, maxLength: width }), {
    minLength: 1,
    maxLength: 4,
  }),
);
const dialects = fc.constantFrom(
  ["csv", { header: true }],
  ["csv", { header: true, multiLine: true }],
  ["csv", { header: true, sep: ";", quoteAll: true }],
  ["csv", { escape: '"' }],
  ["json", {}],
);

test("detection never spoils what was written, even once the file has lost its name", () => {
  const property = fc.property(tables, dialects, (rows, [format, options]) => {
    const schema = rows[0].map((_, at) => `c${at} string`).join();
    const folder = join(folderOf({}), "out");
    const exact = { ignoreLeadingWhiteSpace: false, ignoreTrailingWhiteSpace: false };
    detecting
      .createDataFrame(rows, schema)
      .write.options({ ...options, ...exact })
      .format(format)
      .save(folder);
    const read = (spark) => {
      const found = rowsOf(spark.read.options(options).schema(schema).format(format).load(folder));
      return found.map((row) => JSON.stringify(row));
    };
    let inSpark = [];
    try {
      inSpark = read(undetecting);
    } catch (error) {
      // A record that is cut at a line end may leave quotes that the tokenizer refuses.
      expect(error.getCondition()).toBe("NOT_IMPLEMENTED");
      return;
    }
    expect(read(detecting)).toEqual(inSpark);
    for (const name of readdirSync(folder).filter((name) => name.startsWith("part-")))
      renameSync(join(folder, name), join(folder, `renamed-${name}`));
    const intact = rows.map((row) => JSON.stringify(row)).filter((row) => inSpark.includes(row));
    expect(read(detecting)).toEqual(expect.arrayContaining(intact));
  });
  noticesOf(() => fc.assert(property, { numRuns: Number(process.env.RUNS ?? 40) }));
});
