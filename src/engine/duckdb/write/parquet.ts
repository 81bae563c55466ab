import { SPARK_VERSION } from "../../../catalog/settings.ts";
import { notImplemented } from "../../../errors/conditions.ts";
import type { DataType, StructType } from "../../../types/data-type.ts";
import { hasPart } from "../../../types/standard-types.ts";
import { bind, call, join, type Sql, sql, typed } from "../sql/fragment.ts";
import { mapped } from "../sql/lists.ts";
import { onlyIf } from "../sql/templates.ts";
import { fieldOf, printName, printText, stored } from "../sql/values.ts";
import { microsOf } from "../translate/temporal/moments.ts";

const RESHAPED: readonly DataType["kind"][] = [
  "struct",
  "vector",
  "matrix",
  "timestamp",
  "time",
  "void",
];

/** `value` in the DuckDB type whose Parquet form Spark reads as `type`, with its fields under their names. */
export function parquetValue(value: Sql, type: DataType): Sql {
  if (!hasPart(type, ({ kind }) => RESHAPED.includes(kind))) return stored(value, type);
  switch (type.kind) {
    case "timestamp":
      return call("make_timestamptz", microsOf(typed(value, type)));
    case "time":
      return sql`(TIME '00:00:00' + to_microseconds(${value}))`;
    case "void":
      // See `markVoidColumns`.
      return sql`CAST(${value} AS UTINYINT)`;
    case "array":
      return eachOf(value, type.elementType);
    case "map":
      return bind(value, (map) =>
        call(
          "map",
          eachOf(call("map_keys", map), type.keyType),
          eachOf(call("map_values", map), type.valueType),
        ),
      );
    case "vector":
    case "matrix":
      return parquetValue(value, type.sqlType());
    case "struct":
      checkNames(type);
      return bind(value, (struct) => {
        const fields = type.fields.map(
          ({ name, dataType }, at) =>
            sql`${printName(name)} := ${parquetValue(fieldOf(struct, at), dataType)}`,
        );
        return onlyIf(sql`${struct} IS NOT NULL`, sql`struct_pack(${join(fields)})`);
      });
    default:
      return value;
  }
}

/**
 * The options of COPY. By the two notes, Spark knows the vectors, intervals and column metadata,
 * and that early dates are not in the Julian calendar.
 */
export function parquetOptions(schema: StructType): Sql {
  checkNames(schema);
  const [version, row] = [printText(SPARK_VERSION), printText(schema.toNullable().json())];
  return sql`FORMAT parquet, KV_METADATA {'org.apache.spark.version': ${version}, 'org.apache.spark.sql.parquet.row.metadata': ${row}}`;
}

function eachOf(list: Sql, type: DataType): Sql {
  return mapped(list, (element) => parquetValue(element, type));
}

/** DuckDB would rename the second. */
function checkNames({ names }: StructType): void {
  const folded = names.map((name) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase()));
  if (new Set(folded).size === names.length) return;
  const twin = names.find((_, at) => folded.indexOf(folded[at] ?? "") < at);
  throw notImplemented(`Writing two fields called \`${twin}\` to Parquet`, "Rename one of them.");
}
