import { Column, DataFrame } from "iskra/sql";
import * as F from "iskra/sql/functions";
import { expect, test } from "vitest";
import * as cluster from "../../../src/sql/functions/cluster/index.ts";
import { CONSTANTS } from "./columns.ts";
import * as functions from "./functions.ts";
import * as operators from "./operators.ts";

const TEMPLATES = Object.values({ ...functions, ...operators })
  .flat()
  .map(([template]) => template)
  .join("\n");
const METHOD = "(?<!F)\\.";
const CHOSEN_BY_NAME = [...CONSTANTS.direction, ...CONSTANTS.setOperation];

/** The entries whose function is called in no template, under any of its names. */
function unused(entries, prefix) {
  const isCalled = ([name]) =>
    new RegExp(`${prefix}${name}\\(`).test(TEMPLATES) || CHOSEN_BY_NAME.includes(name);
  const called = new Set(entries.filter(isCalled).map(([, value]) => value));
  return entries.filter(([, value]) => !called.has(value)).map(([name]) => name);
}

/** Members that only raise NOT_IMPLEMENTED are accessors, and so are left out. */
function methodsOf({ prototype }) {
  return Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => value && !/^(constructor|toString)$|Async$/.test(name))
    .map(([name, { value }]) => [name, value]);
}

/** These tell of the machine or the files, which the engines do not share, or take other code. */
const NOT_COMPARABLE = /^(input_file_\w+|(current_|session_)?user|version|expr|\w*udf|unwrap_udt)$/;

test("every function of the embedded engine is in a table", () => {
  const comparable = Object.entries(F).filter(
    ([name]) => !(name in cluster || NOT_COMPARABLE.test(name)),
  );
  expect(unused(comparable, "F\\.")).toEqual([]);
});

test("every method of Column is in a table", () => {
  expect(unused(methodsOf(Column), METHOD)).toEqual([]);
});

test("every operator of DataFrame is in a table", () => {
  // Those left fetch rows, name or describe a frame, or need a folder on the server.
  const exempt =
    /^(collect|toJSON|toArrow|toDanfo|toMatrix|first|head|take|tail|isEmpty|toLocalIterator|show|printSchema|explain|inputFiles|isLocal|sameSemantics|semanticHash|checkpoint|create\w+View|foreach\w*|registerTempTable|writeTo)$/;
  expect(unused(methodsOf(DataFrame), METHOD).filter((name) => !exempt.test(name))).toEqual([]);
});
