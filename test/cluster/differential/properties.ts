import fc from "fast-check";
import { Generator, HARMLESS_ROWS, rowsUpTo, worlds } from "./arbitraries.ts";
import * as functions from "./functions.ts";
import { ENDINGS, STEPS } from "./operators.ts";

const COLUMNS_PER_QUERY = 12;

const PARTITION = "Window.partitionBy({@flag})";
const ORDER_WITH_TIES = `${PARTITION}.orderBy({orderable}.{direction}())`;
const TOTAL_ORDER = `${PARTITION}.orderBy({order})`;
const ROW_FRAME = `${TOTAL_ORDER}.rowsBetween({start}, {end})`;
const RANGE_FRAME = `${PARTITION}.orderBy(F.{direction}({@modest})).rangeBetween({start}, {end})`;

/** Each table of functions, with the windows over which Spark promises their values. */
const WINDOWED = [
  [
    functions.AGGREGATES,
    ["Window.partitionBy({orderable})", ORDER_WITH_TIES, ROW_FRAME, RANGE_FRAME],
  ],
  [functions.ORDERED_AGGREGATES, [TOTAL_ORDER, ROW_FRAME]],
  [functions.RANKINGS, [ORDER_WITH_TIES]],
  [functions.POSITIONALS, [TOTAL_ORDER]],
];

const ONLY = new RegExp(process.env.ONLY ?? "");
const chosen = (rows) => rows.filter(([template]) => ONLY.test(template));

function inQueries(columns) {
  return Array.from({ length: Math.ceil(columns.length / COLUMNS_PER_QUERY) }, (_, at) =>
    fc.tuple(...columns.slice(at * COLUMNS_PER_QUERY, (at + 1) * COLUMNS_PER_QUERY)),
  );
}

/**
 * The properties, by subject. Each has `cases`, which between them use every row of its tables,
 * and `compare`, which gives the differences between the engines on a value of one case.
 * `leastWithRows` is the share of programs that must give rows, where that is not most of them.
 */
export function propertiesOf(ansi) {
  const generator = new Generator(ansi);
  const within = (cases, rows) => cases.map((parts) => fc.tuple(worlds(ansi, rows), parts));
  const aggregates = chosen([...functions.AGGREGATES, ...functions.DISTINCT_AGGREGATES]);
  const keys = fc.array(generator.from(["{orderable}"]), { maxLength: 2 });
  const steps = fc.array(fc.oneof(...STEPS.map((row) => generator.from(row))), { maxLength: 3 });
  const windowed = WINDOWED.flatMap(([rows, windows]) =>
    chosen(rows).map((row) =>
      fc.oneof(...windows.map((window) => generator.from(row, 0, { over: `.over(${window})` }))),
    ),
  );
  return {
    expressions: {
      cases: within(
        inQueries(chosen(functions.SCALARS).map((row) => generator.from(row, 2))),
        rowsUpTo(40),
      ),
      compare: (judge, [world, columns]) => judge.rowwise(world, columns),
    },
    "calls with arguments of any type": {
      leastWithRows: 0.25,
      cases: within(
        inQueries(chosen(functions.SCALARS).map((row) => generator.illTyped(row))),
        HARMLESS_ROWS,
      ),
      compare: (judge, [world, columns]) => judge.rowwise(world, columns),
    },
    "aggregates of any type": {
      leastWithRows: 0.25,
      cases: within(inQueries(aggregates.map((row) => generator.illTyped(row))), HARMLESS_ROWS),
      compare: (judge, [world, columns]) =>
        judge.columns(world, columns, (some) => `df.agg(${some})`),
    },
    aggregates: {
      cases: within(
        inQueries(aggregates.map((row) => generator.from(row, 1, { over: "" }))).map((columns) =>
          fc.tuple(keys, columns),
        ),
      ),
      compare: (judge, [world, [by, columns]]) =>
        judge.columns(world, columns, (some) => `df.groupBy(${by}).agg(${some})`),
    },
    windows: {
      cases: within(inQueries(windowed)),
      compare: (judge, [world, columns]) =>
        judge.columns(world, columns, (some) => `df.select("id", ${some})`),
    },
    plans: {
      cases: within(
        chosen(ENDINGS).map((row) =>
          fc.tuple(steps, generator.from(row), fc.constant(row[2]?.isOrdered)),
        ),
      ),
      compare: (judge, [world, [first, last, isOrdered]]) =>
        judge.plan(world, [...first, last], { isOrdered }),
    },
  };
}
