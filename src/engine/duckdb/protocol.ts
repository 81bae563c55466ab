import type { FileLayout } from "../../io/write/formats.ts";
import type { Source } from "../../plan/source.ts";
import type { Destination } from "../../plan/write.ts";
import type { TypeJson } from "../../types/type-json.ts";
import type { PackedBatch } from "../channel/packing.ts";

export interface Limits {
  /** Left out, DuckDB uses every core. */
  readonly threads: number | undefined;
  /** Left out, it is four fifths of the machine's. */
  readonly memoryBytes: number | undefined;
}

export interface DatabaseOptions extends Limits {
  /** Where to spill. DuckDB makes the folder when it first needs it. */
  readonly spillFolder: string;
}

/** A statement for the worker, with all that it needs from TypeScript while it runs. */
export interface Query {
  readonly text: string;
  /** The types of the result's columns. */
  readonly types: readonly TypeJson[];
  readonly hosted: readonly Hosted[];
  /** Whether rows are computed only as they are read. */
  readonly isStreamed?: boolean;
}

/** A write for the worker. The SQL comes in pieces, as only the worker knows the files. */
export interface WriteJob {
  /** The statements that must run just before `rows`. */
  readonly stages: string;
  /** A SELECT of the values out0, out1, ..., and then of key0, key1, ...: the partitions and the bucket. */
  readonly rows: string;
  readonly hosted: readonly Hosted[];
  /** The select list and the condition that make a file's content of `rows`. */
  readonly columns: string;
  readonly condition: string;
  /** The options of COPY, but for the codec. */
  readonly options: string;
  readonly layout: FileLayout;
  readonly marksVoids: boolean;
  readonly partitions: readonly string[];
  readonly isBucketed: boolean;
  readonly parts: number;
  readonly rowsPerFile: number | undefined;
  readonly marksSuccess: boolean;
  readonly destination: Destination;
}

/** An answer of the worker, with what the readers of files have to tell the user. */
export interface Noted<T> {
  readonly value: T;
  readonly notices: readonly string[];
}

/** Something that SQL asks TypeScript for. The SQL names it by its `slot`. */
export type Hosted = HostedCall | HostedTable;

export interface HostedCall {
  /** A closure is a function of the program's own, which runs on the calling thread. */
  readonly kind: "function" | "aggregate" | "closure";
  readonly slot: number;
  readonly name: string;
  readonly config: unknown;
  readonly args: readonly TypeJson[];
  readonly returns: TypeJson;
  /** Whether an aggregate's arguments come after the key of a group. */
  readonly isGrouped?: boolean;
  /** Whether an aggregate, on threads of its own, does several times the work of reading its rows. */
  readonly outweighsScan?: boolean | undefined;
  /** The function through which DuckDB makes the call. There is one for each type of result. */
  readonly gateway: string;
}

export interface HostedTable {
  readonly kind: "table";
  readonly slot: number;
  readonly columns: readonly { readonly name: string; readonly type: TypeJson }[];
  readonly rows:
    | { readonly kind: "chunks"; readonly length: number; readonly chunks: readonly PackedBatch[] }
    /** `positions` are those of `columns` in the source's schema. */
    | { readonly kind: "files"; readonly source: Source; readonly positions: readonly number[] };
}

/** The table function that reads a `HostedTable`. */
export const TABLE_GATEWAY = "host_table";
/** The function that feeds rows to a hosted aggregate, and returns the number of their group. */
export const SINK_GATEWAY = "host_sink";
/** Separates the class, the condition and the message in an error that our SQL raises. */
export const FAILURE_MARK = "\u001fiskra\u001f";
