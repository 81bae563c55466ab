import { createRequire } from "node:module";
import { notImplemented, sparkError } from "../../errors/conditions.ts";
import { loadPeer } from "../../errors/optional-peer.ts";
import type { Task } from "../../plan/task.ts";
import type { DataType } from "../../types/data-type.ts";
import type { ArrowTable } from "../../types/peer-types.ts";
import { hasPart } from "../../types/standard-types.ts";
import type { Frame } from "../frame.ts";

export function* toArrow(frame: Frame): Task<ArrowTable> {
  const { tableFromIPC } = loadPeer<typeof import("apache-arrow")>("toArrow", "apache-arrow");
  const schema = yield* frame.core.engine.schemaOf(frame.plan);
  const nested = schema.fields.find(({ dataType }) => hasPart(dataType, repeatsName));
  if (nested) {
    const message = `A struct in \`${nested.name}\` has two fields of one name. Cast it to one that has not.`;
    throw sparkError("DUPLICATED_FIELD_NAME_IN_ARROW_STRUCT", message);
  }
  // The package gives columns of one name the type of the last, and counts rows by its columns.
  if (repeatsName(schema) || schema.fields.length === 0)
    throw notImplemented(
      "toArrow with no column, or with two of one name",
      "Rename them with toDF.",
    );
  const batches = yield* (yield* frame.run()).all();
  const { encodeNamedArrow }: typeof import("../../io/arrow/encode.ts") = createRequire(
    import.meta.url,
  )("#arrow-encode");
  const empty = { length: 0, columns: schema.fields.map(() => []) };
  return tableFromIPC(encodeNamedArrow(schema.json(), batches.length > 0 ? batches : [empty]));
}

function repeatsName(type: DataType): boolean {
  return type.kind === "struct" && new Set(type.names).size < type.fields.length;
}
