import { Pipeline } from "iskra/ml";
import { StringIndexer, VectorAssembler } from "iskra/ml/feature";
import { Vectors } from "iskra/ml/linalg";
import { expect, test } from "vitest";
import { newSession } from "../support/session.ts";
import { staffOf } from "../support/staff.ts";

const model = new Pipeline({
  stages: [
    new StringIndexer({ inputCol: "name", outputCol: "label" }),
    new StringIndexer({ inputCol: "team", outputCol: "t" }),
    new VectorAssembler({ inputCols: ["t", "pay"], outputCol: "v" }),
  ],
}).fit(staffOf(newSession()));

test("a row needs no label, and is left as it was", () => {
  const row = Object.freeze({ team: "ops", pay: 7 });
  expect(model.transformRow(row)).toEqual({ ...row, t: 1, v: Vectors.dense(1, 7) });
  expect(model.transformRow({ ...row, name: "Pia", pay: 0.5 })).toMatchObject({
    label: 2,
    v: Vectors.dense(1, 0.5),
  });
});

test("a param that is changed takes effect", () => {
  const copy = model.copy();
  expect(() => copy.transformRow({ team: "hr", pay: 7 })).toThrow('met "hr"');
  copy.stages[1].setHandleInvalid("skip");
  expect(copy.transformRow({ team: "hr", pay: 7 })).toBeNull();
});

test.each([
  [{ team: "ops", pey: 7 }, /no `pay`.*`pey`/],
  [{ team: "ops", pay: "7" }, /`pay` should hold numbers/],
  [["ops", 7], /a plain object/],
])("a wrong row is refused: %j", (row, message) => {
  expect(() => model.transformRow(row)).toThrow(message);
});
