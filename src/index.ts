/**
 * The session, rows and values, and RDDs.
 *
 * @module iskra
 */

import "./sql/rdd-sessions.ts";

export { Decimal } from "decimal.js";
export { Temporal } from "temporal-polyfill";
export { type PairRDD, RDD } from "./rdd/rdd.ts";
export { Accumulator, type AccumulatorParam, Broadcast } from "./rdd/shared-variables.ts";
export { SparkConf } from "./rdd/spark-conf.ts";
export { SparkContext } from "./rdd/spark-context.ts";
export { StatCounter } from "./rdd/stat-counter.ts";
export { StorageLevel } from "./rdd/storage-level.ts";
export type { Column } from "./sql/column.ts";
export type { DataFrame } from "./sql/dataframe.ts";
export { SparkSession } from "./sql/session.ts";
export { Window } from "./sql/window.ts";
export { float } from "./types/float.ts";
export { Row } from "./types/row.ts";
export { Timestamp } from "./types/timestamp.ts";
