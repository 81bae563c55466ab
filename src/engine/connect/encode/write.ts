import type { SaveRequest, WriteRequest } from "../../../plan/write.ts";
import type { CommandJson, WriteOperationJson } from "../generated/spark/connect/commands_pb.ts";
import type { RelationJson } from "../generated/spark/connect/relations_pb.ts";
import { encodeExpression } from "./expression.ts";

const SAVE_MODES = {
  error: "SAVE_MODE_ERROR_IF_EXISTS",
  ignore: "SAVE_MODE_IGNORE",
  append: "SAVE_MODE_APPEND",
  overwrite: "SAVE_MODE_OVERWRITE",
} as const;

const SAVE_METHODS = {
  table: "TABLE_SAVE_METHOD_SAVE_AS_TABLE",
  insertion: "TABLE_SAVE_METHOD_INSERT_INTO",
} as const;

const ACTIONS = {
  create: "MODE_CREATE",
  replace: "MODE_REPLACE",
  createOrReplace: "MODE_CREATE_OR_REPLACE",
  append: "MODE_APPEND",
  overwrite: "MODE_OVERWRITE",
  overwritePartitions: "MODE_OVERWRITE_PARTITIONS",
} as const;

export function encodeWrite(request: WriteRequest, input: RelationJson): CommandJson {
  const { format, options, clusterBy } = request;
  const common = { input, options, clusteringColumns: [...clusterBy] };
  if (request.kind === "writeTo") {
    const { name, action, partitionBy, properties, condition } = request;
    const writeOperationV2 = {
      ...common,
      ...(format && { provider: format }),
      ...(condition && { overwriteCondition: encodeExpression(condition) }),
      tableName: name,
      mode: ACTIONS[action],
      partitioningColumns: partitionBy.map(encodeExpression),
      tableProperties: properties,
    };
    return { writeOperationV2 };
  }
  const { target, mode, partitionBy, buckets, sortBy } = request;
  const writeOperation = {
    ...common,
    ...encodeTarget(target),
    ...(format && { source: format }),
    ...(buckets && {
      bucketBy: { numBuckets: buckets.count, bucketColumnNames: [...buckets.columns] },
    }),
    mode: SAVE_MODES[mode],
    partitioningColumns: [...partitionBy],
    sortColumnNames: [...sortBy],
  };
  return { writeOperation };
}

function encodeTarget(target: SaveRequest["target"]): Pick<WriteOperationJson, "path" | "table"> {
  if (target.kind === "path") return target.path === undefined ? {} : { path: target.path };
  return { table: { tableName: target.name, saveMethod: SAVE_METHODS[target.kind] } };
}
