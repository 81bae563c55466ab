import type duckdb from "@duckdb/node-bindings";
import { present } from "../../../errors/conditions.ts";
import type { Batch, CellColumn } from "../../../types/cell.ts";
import { DataType } from "../../../types/data-type.ts";
import { INTEGER, STRING } from "../../../types/standard-types.ts";
import { callBack } from "../../channel/callbacks.ts";
import { type Packed, type PackedBatch, unpackBatch } from "../../channel/packing.ts";
import type { HostAggregate, HostFunction, PackedFunction } from "../host/definition.ts";
import { GroupStates } from "../host/group-states.ts";
import type { HostedCall } from "../protocol.ts";
import { storageOf } from "../storage.ts";
import { readChunk } from "./read-vector.ts";
import { release } from "./release.ts";
import { writeVector } from "./write-vector.ts";

type Entry = (input: duckdb.DataChunk, output: duckdb.Vector) => void;

export interface CallServer {
  readonly answer: Entry;
  readonly sink?: Entry;
}

export async function callServerOf(call: HostedCall): Promise<CallServer> {
  const args = call.args.map((type) => DataType.fromJson(type));
  const returns = DataType.fromJson(call.returns);
  if (call.kind === "closure") {
    return { answer: packedEntry(args, returns, (batch) => callBack(call.slot, batch)) };
  }
  const registry = await import("../host/index.ts");
  const functions: Record<string, HostFunction<never>> = registry.FUNCTIONS;
  const packed: Record<string, PackedFunction<never>> = registry.PACKED_FUNCTIONS;
  const aggregates: Record<string, HostAggregate<never>> = registry.AGGREGATES;
  // `hostCall` has checked the config against the name.
  const config = call.config as never;
  const signature = { args, returns };
  if (call.kind === "function") {
    const setUp = packed[call.name];
    if (setUp) return { answer: packedEntry(args, returns, setUp(config, signature)) };
    return { answer: entry(args, returns, present(functions[call.name])(config, signature)) };
  }
  const states = new GroupStates(present(aggregates[call.name])(config, signature));
  return {
    sink: call.isGrouped
      ? entry([STRING, ...args], INTEGER, (batch) => states.add(batch))
      : entry(args, INTEGER, (batch) => states.addToOnly(batch)),
    answer: entry([INTEGER], returns, (batch) => states.finish(batch)),
  };
}

function entry(
  args: readonly DataType[],
  returns: DataType,
  compute: (batch: Batch) => CellColumn,
): Entry {
  return packedEntry(args, returns, (batch) => compute(unpackBatch(batch, { areBrief: true })));
}

/** The first column of the input is the slot. */
function packedEntry(
  args: readonly DataType[],
  returns: DataType,
  compute: (batch: PackedBatch) => Packed,
): Entry {
  const [inputs, result] = [args.map(storageOf), storageOf(returns)];
  return (input, output) => {
    const batch = readChunk(input, inputs, 1);
    writeVector(output, result, compute(batch));
    release(batch.columns);
  };
}
