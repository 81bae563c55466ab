// docs/support.md is this test's snapshot. `npm run docs:support` writes it again.
import { readdirSync, readFileSync } from "node:fs";
import * as iskra from "iskra";
import * as feature from "iskra/ml/feature";
import * as stat from "iskra/ml/stat";
import * as sql from "iskra/sql";
import * as F from "iskra/sql/functions";
import * as testing from "iskra/testing";
import { expect, test } from "vitest";
import { FUNCTION_NAMES } from "../src/functions/names.ts";
import { failureOf } from "./support/failure.ts";
import { newSession } from "./support/session.ts";

const FAMILIES = {
  Aggregates: "grouped",
  "Arrays, maps and structs": "nested",
  Numbers: "numeric",
  "Dates and times": "temporal",
  "Text, JSON, CSV and hashes": "text",
};

/** Spark lists these among its functions. */
const SYNTAX = ["and", "between", "case", "cast", "div", "in", "not", "or", "range"];

const namesIn = async (folder) =>
  Object.keys(await import(`../src/sql/functions/${folder}/index.ts`));
const listed = (names) =>
  names
    .toSorted()
    .map((name) => `\`${name.replaceAll("|", "\\|")}\``)
    .join(" ");
const tableOf = (header, rows) =>
  [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** A member that Iskra lacks is a getter that raises NOT_IMPLEMENTED. */
function membersOf({ prototype }) {
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
    ([name]) => !/^(constructor|toString)$|Async$/.test(name),
  );
  const isLacking = ([, { get }]) => /\bnotImplemented\b/.test(get ?? "");
  return [members.filter((member) => !isLacking(member)), members.filter(isLacking)].map((some) =>
    listed(some.map(([name]) => name)),
  );
}

/** A wrong call is refused in another way where the function exists. */
function runsEmbedded(spark, name) {
  const call = () =>
    spark
      .range(1)
      .select(F.call_function(name, F.col("id")))
      .collect();
  const error = failureOf(() => {
    call();
    throw new Error();
  });
  return !error.message.includes(`The function \`${name}\` is not implemented`);
}

test("docs/support.md is what the code has", async () => {
  const spark = newSession();
  const families = await Promise.all(
    Object.entries(FAMILIES).map(async ([title, folder]) => [title, await namesIn(folder)]),
  );
  const clusterOnly = await namesIn("cluster");
  const placed = [...clusterOnly, ...families.flatMap(([, names]) => names)];
  const others = Object.keys(F).filter((name) => !placed.includes(name));
  const inSql = FUNCTION_NAMES.filter(
    (name) => /^\w+$/.test(name) && !(name in F) && !SYNTAX.includes(name),
  );
  const classes = Object.entries({ ...iskra, ...sql }).filter(([name]) =>
    /^(Spark|DataFrame|Column$|Grouped|Plot$|Catalog$|RDD|Runtime|TableValued|UDF|WindowSpec)/.test(
      name,
    ),
  );
  const page = `# What is supported

This page is generated from the code by \`npm run docs:support\`. Whatever is listed as missing raises
\`NOT_IMPLEMENTED\`. [Differences from Spark](differences.md) has the corners that are refused within
the rest. A method that may read data also has a twin that ends in \`Async\`.

## Classes

${tableOf(
  ["Class", "Members", "Missing"],
  classes
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, Class]) => [name, ...membersOf(Class)]),
)}

## Functions

${tableOf(
  ["Family", "In `iskra/sql/functions`"],
  [
    ...families,
    ["Columns, conditions and the session", others],
    ["On a cluster only", clusterOnly],
  ].map(([title, names]) => [title, listed(names)]),
)}

${tableOf(
  ["Where", "In SQL text and `call_function` only"],
  [
    ["On both engines", listed(inSql.filter((name) => runsEmbedded(spark, name)))],
    ["On a cluster only", listed(inSql.filter((name) => !runsEmbedded(spark, name)))],
  ],
)}

## ML

${tableOf(
  ["Module", "Classes"],
  Object.entries({ "`iskra/ml/feature`": feature, "`iskra/ml/stat`": stat }).map(
    ([name, module]) => [name, listed(Object.keys(module))],
  ),
)}

## Plots and testing

${tableOf(
  ["Where", "Names"],
  Object.entries({ "`df.plot`": spark.range(1).plot, "`iskra/testing`": testing }).map(
    ([name, holder]) => [name, listed(Object.keys(holder).filter((key) => !key.endsWith("Async")))],
  ),
)}
`;
  await expect(page).toMatchFileSnapshot("../docs/support.md");
});

test("every exported function, and every method of the facades, has a summary", () => {
  const folder = new URL("../src/sql/", import.meta.url);
  const DECLARATION =
    /^(.*)\n(?:(?:export )?(?:function|const) (\w+)| {2}(?:static |get |async )*\*?([a-z]\w*)[(<])/gm;
  const files = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".ts"));
  const texts = files.map((path) => readFileSync(new URL(path, folder), "utf8"));
  const described = new Set(
    texts
      .flatMap((text) => [...text.matchAll(DECLARATION)])
      .filter(([, before]) => before.endsWith("*/"))
      .map(([, , exported, method]) => exported ?? method),
  );
  const methods = [sql.DataFrame, sql.Column, sql.GroupedData, sql.SparkSession, sql.Catalog]
    .flatMap(({ prototype }) => Object.entries(Object.getOwnPropertyDescriptors(prototype)))
    .filter(([name, { value }]) => value && !/^(constructor|toString)$/.test(name))
    .map(([name]) => name);
  expect(
    [
      ...Object.entries(F).map(([name, call]) => (name === "typeof" ? call.name : name)),
      ...methods,
    ].filter((name) => !described.has(name)),
  ).toEqual([]);
});
