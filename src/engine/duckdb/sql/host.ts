import type { Closure } from "../../../plan/code.ts";
import type { Batch } from "../../../types/cell.ts";
import type { DataType } from "../../../types/data-type.ts";
import { CLOSURES } from "../closures.ts";
import type {
  AggregateConfig,
  AggregateName,
  FunctionConfig,
  FunctionName,
} from "../host/index.ts";
import { packChunks } from "../pack.ts";
import { type HostedCall, type HostedTable, SINK_GATEWAY, TABLE_GATEWAY } from "../protocol.ts";
import { storageOf } from "../storage.ts";
import { call, type Operand, raw, type Sql, sql } from "./fragment.ts";
import { printType, stored } from "./values.ts";

let lastSlot = 0;

/** A call of a TypeScript function from `host/`. It gets every row, nulls too, a batch at a time. */
export function hostCall<Name extends FunctionName>(
  name: Name,
  config: FunctionConfig<Name>,
  args: readonly Operand[],
  returns: DataType,
): Sql {
  const hosted = describe("function", { name, config, args, returns });
  return through(hosted.gateway, hosted, args.map(asStored));
}

/** The same for a function of the program's own. */
export function closureCall(closure: Closure, args: readonly Operand[], returns: DataType): Sql {
  const hosted = describe("closure", { name: "closure", config: undefined, args, returns });
  CLOSURES.set(hosted, closure);
  return through(hosted.gateway, hosted, args.map(asStored));
}

/** An aggregate from `host/`, with its arguments. */
export type HostAggregateCall = {
  [Name in AggregateName]: {
    readonly name: Name;
    readonly config: AggregateConfig<Name>;
    readonly args: readonly Operand[];
    readonly returns: DataType;
    readonly outweighsScan?: boolean;
  };
}[AggregateName];

/**
 * The binding has no aggregate functions, so this makes one from two scalar ones. `sink` feeds a
 * row to the state of the group that `key` names, and gives that state's number. Once a DuckDB
 * aggregate has picked that number, every row has been fed, and `finish` reads the state.
 */
export function hostAggregate(
  aggregate: HostAggregateCall,
  key: Sql | undefined,
): { sink: Sql; finish(state: Sql): Sql } {
  const { outweighsScan } = aggregate;
  const hosted = {
    ...describe("aggregate", aggregate),
    isGrouped: key !== undefined,
    outweighsScan,
  };
  return {
    sink: through(SINK_GATEWAY, hosted, [
      ...(key ? [sql`CAST(${key} AS VARCHAR)`] : []),
      ...aggregate.args.map(asStored),
    ]),
    finish: (state) => through(hosted.gateway, hosted, [sql`CAST(${state} AS INTEGER)`]),
  };
}

/** Rows that TypeScript supplies, to stand after FROM. */
export function hostTable(table: Pick<HostedTable, "columns" | "rows">): Sql {
  const slot = ++lastSlot;
  return { ...call(TABLE_GATEWAY, sql`${slot}`), hosted: [{ kind: "table", slot, ...table }] };
}

/** The same for rows that are at hand. */
export function localRows(columns: readonly { name: string; type: DataType }[], batch: Batch): Sql {
  const chunks = packChunks(
    batch,
    columns.map(({ type }) => storageOf(type)),
  );
  return hostTable({
    columns: columns.map(({ name, type }) => ({ name, type: type.jsonValue() })),
    rows: { kind: "chunks", length: batch.length, chunks },
  });
}

function describe(
  kind: HostedCall["kind"],
  {
    name,
    config,
    args,
    returns,
  }: { name: string; config: unknown; args: readonly Operand[]; returns: DataType },
): HostedCall {
  const gateway = `host ${printType(returns).text}`;
  const types = args.map(({ type }) => type.jsonValue());
  return {
    kind,
    slot: ++lastSlot,
    name,
    config,
    args: types,
    returns: returns.jsonValue(),
    gateway,
  };
}

function through(gateway: string, hosted: HostedCall, args: readonly Sql[]): Sql {
  return call(
    `"${gateway}"`,
    { ...raw(String(hosted.slot)), hosted: [hosted], canFail: true },
    ...args,
  );
}

function asStored(arg: Operand): Sql {
  return stored(arg, arg.type);
}
