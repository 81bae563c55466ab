// What stages and statistics ask of their inputs before they read any data, with Spark ML's errors.

import { isOn } from "../catalog/settings.ts";
import { sparkError } from "../errors/conditions.ts";
import {
  AnalysisException,
  IllegalArgumentException,
  PySparkException,
} from "../errors/exceptions.ts";
import { suggest } from "../errors/suggestions.ts";
import { runBlocking } from "../plan/drivers.ts";
import { isSameName, splitName } from "../plan/names.ts";
import type { Column } from "../sql/column.ts";
import type { DataFrame } from "../sql/dataframe.ts";
import { frameOf } from "../sql/frame.ts";
import { col } from "../sql/functions/index.ts";
import { type DataType, StructField } from "../types/data-type.ts";
import { DOUBLE, isNumeric } from "../types/standard-types.ts";
import type { JsonObject } from "../types/type-json.ts";

/** The types that an input may have. */
export interface Accepted {
  readonly description: string;
  readonly test: (type: DataType) => boolean;
  /** The type that the stage reads it as, where that is not its own. */
  readonly readAs?: (type: DataType) => DataType;
}

export const NUMBERS: Accepted = { description: "numbers", test: isNumeric, readAs: () => DOUBLE };
export const VECTORS: Accepted = { description: "vectors", test: ({ kind }) => kind === "vector" };

/** A column that a stage reads. */
export interface Input {
  /** As the stage's param has it. */
  readonly name: string;
  /** As the schema has it: the last part of a nested name, in its own letter case. */
  readonly fieldName: string;
  readonly type: DataType;
  readonly readAs: DataType;
  readonly nullable: boolean;
  readonly metadata: JsonObject;
  /** Whether the size in the metadata is just that of the vector that is being served. */
  readonly isMeasured: boolean;
  /** Whether whole numbers that are being served are taken for doubles, for want of a schema. */
  readonly isTypeGuessed: boolean;
}

/** The columns that a stage finds: those of a DataFrame, or the values of the row that is served. */
export interface Columns {
  has(name: string): boolean;
  /** The column, or the field within a column, that `name` means. Its type must be `accepted`. */
  input(name: string, accepted: Accepted): Input;
}

export function columnsOf(dataset: DataFrame): Columns {
  const unlessMissing = (find: () => StructField, otherwise: () => StructField | undefined) => {
    try {
      return find();
    } catch (error) {
      if (error instanceof PySparkException && error.getCondition() === "FIELD_NOT_FOUND")
        return otherwise();
      throw error;
    }
  };
  const find = (name: string) =>
    unlessMissing(
      () => fieldNamed(dataset, name),
      () => aliasedField(dataset, name),
    );
  return {
    has: (name) => find(name) !== undefined,
    input: (name, accepted) => inputOf(name, find(name) ?? fieldNamed(dataset, name), accepted),
  };
}

export function inputOf(
  name: string,
  { name: fieldName, dataType: type, nullable, metadata }: StructField,
  accepted: Accepted,
): Input {
  if (accepted.test(type))
    return {
      name,
      fieldName,
      type,
      readAs: accepted.readAs?.(type) ?? type,
      nullable,
      metadata,
      isMeasured: "isMeasured" in metadata,
      isTypeGuessed: "isTypeGuessed" in metadata,
    };
  throw new IllegalArgumentException(
    `The column \`${name}\` should hold ${accepted.description}, not ${type.simpleString()}. Convert it first.`,
  );
}

/** `input`, in the type that the stage reads it as. */
export function columnOf({ name, type, readAs }: Input): Column {
  return type === readAs ? col(name) : col(name).cast(readAs);
}

/** A schema knows nothing of aliases, which a name such as `birds.species` may start with. */
function aliasedField(dataset: DataFrame, name: string): StructField | undefined {
  try {
    return name.includes(".") ? dataset.select(name).schema.fields[0] : undefined;
  } catch (error) {
    if (error instanceof AnalysisException) return undefined;
    throw error;
  }
}

function fieldNamed(dataset: DataFrame, name: string): StructField {
  const frame = frameOf(dataset);
  const setting = runBlocking(frame.core.engine.configuration.get("spark.sql.caseSensitive"));
  const semantics = { caseSensitive: isOn(setting) };
  return splitName(name).reduce(({ name: parent, dataType }, part) => {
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
