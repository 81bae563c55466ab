import { expect, test } from "vitest";
import { fileOf } from "../../support/files.ts";
import { noticesOf } from "../../support/notices.ts";
import { newSession, valuesOf } from "../../support/session.ts";

const spark = newSession();

test.each([
  ['[\n {"n": 1},\n {"n": 2}\n]\n', {}, [1, 2], "multiLine: true"],
  ['[\n{"n": 1}\n]', {}, [1], "multiLine: true"],
  ['{\r"n": 1\r}', {}, [1], "multiLine: true"],
  ['{\n"n": 1\n}\n{\n"n": 2\n}', {}, [1, 2], "several JSON documents"],
  ['{\n"n": 1\n}\n{\n"n": 2\n}', { multiLine: true }, [1, 2], "several JSON documents"],
  ['{"n": 1}\n{"n": 2}\n', { multiLine: true }, [1, 2], "multiLine: false"],
  [Buffer.from('\ufeff{"n":"é"}\r\n{"n":"b"}', "utf16le"), {}, ["é", "b"], "UTF-16LE"],
  [Buffer.from('{"n":"Málaga"}', "latin1"), {}, ["Málaga"], "windows-1252"],
  ['{"n": 1\n{"n": 2}\n', {}, [null, 2], "is no JSON object"],
  ['{"n": 1}{"n": 2}\n', {}, [1], "is left out"],
  ['{\n"n": 1\n}', { multiLine: false, schema: "n int" }, [null, null, null], "does not fit"],
  ['[\n{"n": 1,\n}\n]', { schema: "n int" }, [null, null, null, null], "see line 3"],
])("%j with %j", (text, options, values, notice) => {
  const notices = noticesOf(() => {
    expect(valuesOf(spark.read.json(fileOf(text, "data.json"), options).select("n"))).toEqual(
      values,
    );
  });
  expect(notices[0]).toContain(notice);
});
