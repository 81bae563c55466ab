import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { folderOf } from "./files.ts";

/** A path at which nothing is yet, in a folder that lasts until the test ends. */
export function newPath() {
  return join(folderOf({}), "out");
}

/** The content of every file below `folder`, by its path, with ID for the UUID of a write. */
export function filesIn(folder, encoding = "utf8") {
  const names = readdirSync(folder, { recursive: true }).sort();
  return Object.fromEntries(
    names
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [
        name.replaceAll(sep, "/").replace(/(?<=part-\d{5}-)[\da-f-]{36}/, "ID"),
        readFileSync(join(folder, name), encoding),
      ]),
  );
}

/** The content of the part files below `folder`, in the order of their names. */
export function textIn(folder, encoding = "utf8") {
  return Object.entries(filesIn(folder, encoding))
    .filter(([name]) => /(^|\/)part-/.test(name))
    .map(([, text]) => text)
    .join("");
}

/** A row of every type that Parquet holds but vectors, at ordinary and at extreme values, and one of nulls. */
export const EVERY_TYPE = `SELECT * FROM VALUES
  (1, true, 1Y, 2S, 9007199254740993L, 0.1F, 1e7D, 1.50BD, 12345678901234567890.123456789012345678BD, 'é🙂', X'00FF',
   DATE'2024-02-29', TIMESTAMP'2024-02-29 01:02:03.456789Z', TIMESTAMP_NTZ'2024-02-29 01:02:03.456789', TIME'23:59:59.999999',
   INTERVAL '1 02:03:04.5' DAY TO SECOND, INTERVAL '1-2' YEAR TO MONTH, array(1, NULL), map('k', array(1.5D)),
   named_struct('a b', array(named_struct('t', TIMESTAMP'1970-01-01 00:00:00Z')), 'm', map(1, named_struct('"', 1)))),
  (2, false, -128Y, -32768S, -9223372036854775808L, float('NaN'), double('-Infinity'), -0.01BD, 0, '', X'',
   DATE'0001-01-01', TIMESTAMP'1500-01-01 00:00:00.000001Z', TIMESTAMP_NTZ'9999-12-31 23:59:59', TIME'00:00:00',
   INTERVAL '-0 00:00:00.000001' DAY TO SECOND, INTERVAL '-0-1' YEAR TO MONTH, array(), map(),
   named_struct('a b', array(NULL), 'm', NULL)),
  (3, ${Array(19).fill("NULL")})
  t(id, flag, y, h, l, f, d, m, wide, s, bin, day, ts, ntz, clock, gap, months, xs, kv, deep)`;
