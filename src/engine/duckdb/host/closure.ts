import { callBack } from "../../channel/callbacks.ts";
import { type Packed, pack, unpack } from "../../channel/packing.ts";
import type { ClosureCall, Ticket } from "../closures.ts";
import type { HostFunction } from "./definition.ts";

/** A function of the program's own. `Closures` answers with its column. */
export const closure: HostFunction<Ticket> =
  ({ id }) =>
  ({ length, columns }) =>
    unpack(callBack({ id, length, columns: columns.map(pack) } satisfies ClosureCall) as Packed);
