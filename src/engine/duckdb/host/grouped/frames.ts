import { batchOf, type Cell, slicesOf } from "../../../../types/cell.ts";
import { innerTypes } from "../../../../types/standard-types.ts";
import { VECTOR_SIZE } from "../../pack.ts";
import { AGGREGATES, type AggregateName } from "../aggregates.ts";
import type { HostAggregate, HostFunction } from "../definition.ts";

/** A hosted aggregate over a moving frame, whose rows come as a list of structs. */
export const overFrame: HostFunction<{ name: AggregateName; config: unknown }> = (
  { name, config },
  signature,
) => {
  const args = signature.args.flatMap(innerTypes).flatMap(innerTypes);
  const aggregate: HostAggregate<never> = AGGREGATES[name];
  const start = aggregate(config as never, { args, returns: signature.returns });
  return ({ columns: [frames = []] }) =>
    Array.from(frames, (frame) => {
      const state = start();
      const rows: Cell[][] = Array.isArray(frame) ? frame : [];
      for (const batch of slicesOf(batchOf(rows, args.length), VECTOR_SIZE)) state.add(batch);
      return state.finish();
    });
};
