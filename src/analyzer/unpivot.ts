import { present, sparkError } from "../errors/conditions.ts";
import { coerce } from "../functions/cast-rules.ts";
import { commonType, isTextMixed } from "../functions/coercion.ts";
import { literal } from "../functions/constants.ts";
import { callerOf } from "../functions/registry.ts";
import type { Expression } from "../plan/expression.ts";
import type { PlanOf } from "../plan/plan.ts";
import {
  type Computed,
  compute,
  filter,
  keep,
  project,
  type Resolved,
  referenceTo,
} from "../plan/resolved.ts";
import type { Semantics, Typed } from "../plan/typed.ts";
import { STRING } from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { SelectList } from "./select-list.ts";
import { stacked } from "./stacked.ts";

/** A row for each row of the input and each group of value columns. */
export function resolveUnpivot(
  node: PlanOf<"unpivot">,
  input: Resolved,
  context: Context,
): Resolved {
  const { semantics } = context;
  const list = new SelectList(input, context);
  const resolve = (expressions: readonly Expression[]) =>
    expressions.flatMap((expression) => list.add(expression));
  const listed = node.values?.flatMap(({ columns, label }) =>
    // One name may stand for several columns, as `*` does.
    node.valueNames.length > 1
      ? { columns: resolve(columns), label }
      : resolve(columns).map((column) => ({ columns: [column], label })),
  );
  const ids = node.ids
    ? resolve(node.ids)
    : others(input, listed?.flatMap(({ columns }) => columns) ?? []);
  const groups =
    listed ?? others(input, ids).map((column) => ({ columns: [column], label: undefined }));
  if (groups.length === 0)
    throw sparkError("UNPIVOT_REQUIRES_VALUE_COLUMNS", "There is no column left to unpivot.");
  if (groups.some(({ columns }) => columns.length !== node.valueNames.length)) {
    throw sparkError(
      "UNPIVOT_VALUE_SIZE_MISMATCH",
      `Each group of columns should have ${node.valueNames.length}.`,
    );
  }
  const labels = groups.map(({ columns, label }) =>
    literal({
      type: STRING,
      cell: label ?? columns.map(({ attribute }) => attribute.name).join("_"),
    }),
  );
  const columns = [
    labels,
    ...node.valueNames.map((_, at) =>
      unified(
        groups.map((group) => present(group.columns[at]).value),
        semantics,
      ),
    ),
  ];
  const generated = [node.variableName, ...node.valueNames].map((name, at) => {
    const cells: readonly Typed[] = present(columns[at]);
    return {
      ...compute(present(cells[0]), name).attribute,
      nullable: cells.some(({ nullable }) => nullable),
      metadata: {},
    };
  });
  const rows = stacked(
    input,
    groups.map((_, row) => columns.map((cells) => present(cells[row]))),
    generated,
    semantics,
  );
  const call = callerOf(semantics);
  const hasValue = generated
    .slice(1)
    .map((column) => call("isnotnull", referenceTo(column)))
    .reduce((a, b) => call("or", a, b));
  return {
    ...project(node.keepsNulls ? rows : filter(rows, hasValue), [...ids, ...generated.map(keep)]),
    isOpaque: true,
  };
}

function others({ output }: Resolved, taken: readonly Computed[]): Computed[] {
  const ids = new Set(
    taken.map(({ value }) => {
      if (value.kind === "reference") return value.id;
      throw sparkError(
        "UNPIVOT_REQUIRES_ATTRIBUTES",
        `"${value.text}" is not a whole column, so list both the ids and the values.`,
      );
    }),
  );
  return output.filter(({ id }) => !ids.has(id)).map(keep);
}

function unified(values: readonly Typed[], semantics: Semantics): Typed[] {
  const types = values.map(({ type }) => type);
  // Spark widens here by its older rules in both modes.
  const type = isTextMixed(types) ? undefined : commonType(types, { ...semantics, ansi: false });
  if (type) return values.map((value) => ({ ...coerce(value, type, semantics), type }));
  const names = [...new Set(types.map((each) => each.simpleString()))].join(" and ");
  throw sparkError(
    "UNPIVOT_VALUE_DATA_TYPE_MISMATCH",
    `The columns to unpivot are ${names}, which have no type in common. Cast them first.`,
  );
}
