import { Decimal } from "decimal.js";
import { Temporal } from "temporal-polyfill";
import * as errors from "../errors/index.ts";
import * as feature from "../ml/feature/index.ts";
import * as mlFunctions from "../ml/functions.ts";
import * as ml from "../ml/index.ts";
import * as linalg from "../ml/linalg/index.ts";
import * as stat from "../ml/stat/index.ts";
import { StorageLevel } from "../rdd/storage-level.ts";
import * as F from "../sql/functions/index.ts";
import * as sql from "../sql/index.ts";
import type { SparkSession } from "../sql/session.ts";
import * as types from "../sql/types.ts";
import { float } from "../types/float.ts";
import { Timestamp } from "../types/timestamp.ts";

/** The names that code in the shell has without an import. */
export function scopeOf(spark: SparkSession): Record<string, unknown> {
  const classes = {
    ...errors,
    ...types,
    ...sql,
    Decimal,
    float,
    StorageLevel,
    Temporal,
    Timestamp,
  };
  const ofMl = { ...ml, ...feature, ...linalg, ...stat, ...mlFunctions };
  return { ...classes, ...ofMl, F, spark, sc: spark.sparkContext, sql: spark.sql.bind(spark) };
}
