import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import { outcomesOf } from "../../support/expressions.ts";

test.each([
  [F.from_xml("a", "n int", { rowTag: "r" }), "from_xml(a, 'n int', map('rowTag', 'r'))"],
  [F.variant_set("a", "$.n", "a"), "variant_set(a, '$.n', a, true)"],
  [F.collate("a", "UNICODE"), "collate(a, 'UNICODE')"],
  [F.tuple_union_double("a", "a", { mode: "max" }), "tuple_union_double(a, a, 12, 'max')"],
  [F.st_setsrid("a", 4326), "st_setsrid(a, 4326)"],
])("%s is built for a cluster, and refused by the embedded engine", (column, call) => {
  expect(String(column)).toBe(`Column<'${call}'>`);
  expect(outcomesOf(column, "a string", [["x"]])).toEqual(["NOT_IMPLEMENTED"]);
});
