import { expect, test } from "vitest";
import { failureOf } from "../support/failure.ts";
import { fileOf } from "../support/files.ts";
import { newSession } from "../support/session.ts";

const spark = newSession();
const read = (text, options = {}) => spark.read.load(fileOf(text), "libsvm", options);

test.each([
  [{}, "(3,[0,2],[2.0,4.0])"],
  [{ numFeatures: 5 }, "(5,[0,2],[2.0,4.0])"],
  [{ vectorType: "dense" }, "[2.0,0.0,4.0]"],
])("features count from one, with %j", (options, features) => {
  expect([...read("# note\n-1 1:2  3:4 \n", options).first()].map(String)).toEqual([
    "-1",
    features,
  ]);
});

test.each([
  ["1 0:2", {}, "rise from 1"],
  ["1 2:2 1:1", {}, "rise from 1"],
  ["1 qid:1", {}, "an index, a colon and a number"],
  ["1\t1:2", {}, "the label"],
  ["1 3:1", { numFeatures: 2 }, "feature 3"],
])("%j is refused", (text, options, reason) => {
  expect(failureOf(() => read(text, options).collect()).message).toContain(reason);
});
