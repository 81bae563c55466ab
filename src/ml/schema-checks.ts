// What stages and statistics ask of a schema before they read any data, with Spark ML's errors.

import { isOn } from "../catalog/settings.ts";
import { sparkError } from "../errors/conditions.ts";
import { IllegalArgumentException } from "../errors/exceptions.ts";
import { suggest } from "../errors/suggestions.ts";
import { isSameName } from "../functions/coercion.ts";
import { runBlocking } from "../plan/drivers.ts";
import { splitName } from "../plan/names.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { frameOf } from "../sql/frame.ts";
import { type DataType, StructField } from "../types/data-type.ts";
import { isNumeric } from "../types/standard-types.ts";

/** The types that an input may have. */
export interface Accepted {
  readonly description: string;
  readonly test: (type: DataType) => boolean;
}

export const NUMBERS: Accepted = { description: "numbers", test: isNumeric };
export const VECTORS: Accepted = { description: "vectors", test: ({ kind }) => kind === "vector" };

/** The column, or the field within a column, that `name` means. Its type must be `accepted`. */
export function inputField(dataset: DataFrame, name: string, accepted: Accepted): StructField {
  const frame = frameOf(dataset);
  const setting = runBlocking(frame.core.engine.configuration.get("spark.sql.caseSensitive"));
  const semantics = { caseSensitive: isOn(setting) };
  const field = splitName(name).reduce(({ name: parent, dataType }, part) => {
    if (dataType.kind !== "struct") {
      throw sparkError(
        "INVALID_FIELD_NAME",
        `\`${name}\` names a field of \`${parent}\`, which is no struct.`,
      );
    }
    const [found, other] = dataType.fields.filter((inner) =>
      isSameName(inner.name, part, semantics),
    );
    if (other) {
      throw sparkError(
        "AMBIGUOUS_COLUMN_OR_FIELD",
        `More than one column is called \`${name}\`. Rename them apart.`,
      );
    }
    if (found) return found;
    const advice = dataType.names.includes(name)
      ? "Put a name with dots inside backticks."
      : suggest(part, dataType.names);
    throw sparkError("FIELD_NOT_FOUND", `There is no column \`${name}\`. ${advice}`, {
      as: "IllegalArgumentException",
    });
  }, new StructField("", frame.schema()));

  if (accepted.test(field.dataType)) return field;
  throw new IllegalArgumentException(
    `The column \`${name}\` should hold ${accepted.description}, not ${field.dataType.simpleString()}. Convert it first.`,
  );
}

/** Checks that `names` are those of no column yet. As in Spark, letter case counts here. */
export function expectNewColumns(dataset: DataFrame, names: readonly string[]): void {
  const taken = new Set(dataset.columns);
  for (const name of names) {
    if (taken.has(name)) {
      throw new IllegalArgumentException(
        `The output column \`${name}\` exists already. Drop it, or choose another name.`,
      );
    }
    taken.add(name);
  }
}
