import fc from "fast-check";
import { expect, test } from "vitest";
import { JsonParser } from "../../../src/types/json/parser.ts";
import { printJson } from "../../../src/types/json/printer.ts";

const parser = new JsonParser({});

test.prop([fc.jsonValue({ stringUnit: "binary" }), fc.boolean()], { numRuns: 200 })(
  "what is read and written again means the same",
  (value, isPretty) => {
    const text = JSON.stringify(value, null, 1);
    const written = printJson(parser.parse(text), { isPretty, escapes: "nonAscii" });
    expect(JSON.parse(written)).toEqual(JSON.parse(text));
  },
);

test.prop([fc.array(fc.jsonValue()), fc.nat()])("no part of an array is JSON", (array, at) => {
  const text = JSON.stringify(array);
  expect(parser.parse(text.slice(0, at % text.length))).toBeUndefined();
});

test.each(["01", "1x", "1.", "+1", "NaN", "'a'", "{a:1}", "[1,]", '"\t"', '"\\q"', "nul", "/**/1"])(
  "%s is not standard JSON",
  (text) => expect(parser.parse(text)).toBeUndefined(),
);

test("very deep nesting is malformed, and does not overflow the stack", () => {
  expect(parser.parse("[".repeat(100_000))).toBeUndefined();
});
