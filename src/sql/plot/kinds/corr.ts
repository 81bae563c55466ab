import { sparkError } from "../../../errors/conditions.ts";
import { describeValue } from "../../../errors/suggestions.ts";
import type { Task } from "../../../plan/task.ts";
import { ArrayType } from "../../../types/data-type.ts";
import type { Matrix } from "../../../types/matrices.ts";
import { readAttributeGroup } from "../../../types/ml-attributes.ts";
import { INTEGER } from "../../../types/standard-types.ts";
import { Column } from "../../column.ts";
import { when } from "../../functions/conditional.ts";
import { constant, invoke } from "../../functions/invoke.ts";
import { bandAxis } from "../axis.ts";
import { type Chart, figureText, type Given, INK, leftOut, TIPS } from "../chart.ts";
import { isFiniteNumber } from "../distribution.ts";
import { expectNumeric, type Field, type Source } from "../source.ts";

const METHODS = { pearson: "Pearson", spearman: "Spearman" };
/** Beyond this many columns, a cell has no room for its figure. */
const MOST_LABELLED = 20;

export function* corr(source: Source, { column, method = "pearson" }: Given): Task<Chart> {
  if (method !== "pearson" && method !== "spearman") {
    const message = `The method is "pearson" or "spearman", not ${describeValue(method)}.`;
    throw sparkError("VALUE_NOT_ALLOWED", message);
  }
  const { vector, isWhole, names } = vectorOf(source, source.list(column, "column"));
  const { query } = source;
  const counts = [invoke("count", constant(1)), invoke("count", when(isWhole, 1))];
  const [[all, whole] = []] = yield* query.aggregate([], counts).cells();
  if (Number(whole) < 2) {
    const message = `A correlation needs two rows with no value missing, and there are ${whole}.`;
    throw sparkError("CANNOT_BE_EMPTY", message);
  }
  const input = query.where(isWhole).select(vector.alias("vector")).plan;
  const [row] = yield* query.frame.rows({ kind: "correlation", input, name: "vector", method });
  const matrix: Matrix = row?.[0];
  const labels = distinct(Array.from({ length: matrix.numRows }, (_, at) => names[at] ?? `${at}`));
  return {
    view: heatMap(matrix, labels, METHODS[method]),
    notes: leftOut(Number(all) - Number(whole), "row", "with a null, NaN or infinite value"),
  };
}

/** One column of vectors as it is, or numeric columns as a vector. */
function vectorOf({ query }: Source, fields: readonly Field[]) {
  const [first] = fields;
  if (fields.length === 1 && first?.type.kind === "vector") {
    const { slots = [] } = readAttributeGroup(first.metadata);
    const names = slots.map(({ name }) => name);
    return { vector: first.column, isWhole: first.column.isNotNull(), names };
  }
  const numbers = fields.map((field) => expectNumeric(field).column.cast("double"));
  // The embedded engine keeps an assembled vector as its parts, which a cluster has no function for.
  const sizes = new Column({
    kind: "literal",
    type: new ArrayType(INTEGER),
    cell: fields.map(() => 1),
  });
  return {
    vector: query.frame.core.engine.stages
      ? invoke("array_to_vector", invoke("array", ...numbers))
      : invoke("$assemble", constant(true), sizes, ...numbers),
    isWhole: numbers.map(isFiniteNumber).reduce((both, next) => both.and(next)),
    names: fields.map(({ name }) => name),
  };
}

/** Slots may share a name, and would then share a cell. */
function distinct(names: readonly string[]): readonly string[] {
  return new Set(names).size === names.length ? names : names.map((name, at) => `${at}: ${name}`);
}

function heatMap(matrix: Matrix, labels: readonly string[], method: string) {
  const values = labels.flatMap((row, i) =>
    labels.map((column, j) => {
      const r = matrix.get(i, j);
      const tip = `${row} and ${column}: ${figureText(r)}`;
      return { row, column, r: Number.isNaN(r) ? null : r, label: r.toFixed(2), tip };
    }),
  );
  const size = Math.min(Math.max(56 * labels.length, 240), 720);
  const side = (field: string, isLevel: boolean) => ({
    field,
    type: "nominal",
    scale: { domain: labels, paddingInner: 0.04 },
    axis: { title: null, domain: false, ...bandAxis(labels, isLevel, size) },
  });
  const color = {
    condition: { test: "datum.r === null", value: "#d0d5dd" },
    field: "r",
    type: "quantitative",
    scale: { domain: [-1, 1], scheme: "blueorange" },
    legend: { title: method, tickCount: 5 },
  };
  const ink = { condition: { test: "abs(datum.r) > 0.6", value: "white" }, value: INK };
  const figures = {
    mark: { type: "text", aria: false },
    encoding: { text: { field: "label" }, color: ink, tooltip: TIPS.tooltip },
  };
  const cells = { mark: { type: "rect", invalid: null }, encoding: { color, ...TIPS } };
  return {
    data: { values },
    encoding: { x: side("column", true), y: side("row", false) },
    layer: labels.length > MOST_LABELLED ? [cells] : [cells, figures],
    width: size,
    height: size,
  };
}
