import type { Semantics } from "../../../../plan/typed.ts";
import { checkedMicros } from "../../../../types/shifts.ts";
import { timeZoneOf } from "../../../../types/time-zone.ts";
import { eachRow, type HostFunction } from "../definition.ts";

/** From instants to the wall clock of one zone, or back. Most functions of timestamps go through it. */
export const changeClock: HostFunction<{ timeZone: string; way: "toLocal" | "toInstant" }> = ({
  timeZone,
  way,
}) => {
  const change = timeZoneOf(timeZone)[way];
  return ({ length, columns: [column = []] }) => {
    const cells = new Array<bigint | null>(length);
    for (let row = 0; row < length; row++) {
      const micros = column[row];
      cells[row] = typeof micros === "bigint" ? checkedMicros(change(micros)) : null;
    }
    return cells;
  };
};

export const fromUtcTimestamp: HostFunction<Semantics> = () =>
  eachRow((micros: bigint, id: string) => checkedMicros(timeZoneOf(id).toLocal(micros)));

export const toUtcTimestamp: HostFunction<Semantics> = () =>
  eachRow((micros: bigint, id: string) => checkedMicros(timeZoneOf(id).toInstant(micros)));

export const convertTimezone: HostFunction<Semantics> = () =>
  eachRow((from: string, to: string, local: bigint) =>
    checkedMicros(timeZoneOf(to).toLocal(timeZoneOf(from).toInstant(local))),
  );
