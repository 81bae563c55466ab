import { type Optionals, readOptionals } from "../../../calls/optionals.ts";
import type { Numeric } from "../../../types/float.ts";
import type { Column, ColumnOrName } from "../../column.ts";
import { constant, invoke, orConstant } from "../invoke.ts";
import { ifGiven } from "../text/arguments.ts";

/** A geometry or a geography as well-known binary. Needs a cluster. */
export function st_asbinary(
  geo: ColumnOrName,
  ...options: Optionals<{ endianness?: Column | string }, ["endianness"]>
): Column {
  const { endianness } = readOptionals("st_asbinary", ["endianness"], options);
  return invoke("st_asbinary", geo, ...ifGiven(endianness, constant));
}

/** Reads well-known binary as a geography. Needs a cluster. */
export function st_geogfromwkb(wkb: ColumnOrName): Column {
  return invoke("st_geogfromwkb", wkb);
}

/** Reads well-known binary as a geometry. Needs a cluster. */
export function st_geomfromwkb(
  wkb: ColumnOrName,
  ...options: Optionals<{ srid?: ColumnOrName | Numeric }, ["srid"]>
): Column {
  const { srid } = readOptionals("st_geomfromwkb", ["srid"], options);
  return invoke("st_geomfromwkb", wkb, ...ifGiven(srid, orConstant));
}

/** The same shape under another spatial reference system. Needs a cluster. */
export function st_setsrid(geo: ColumnOrName, srid: ColumnOrName | Numeric): Column {
  return invoke("st_setsrid", geo, orConstant(srid));
}

/** The number of the spatial reference system of a shape. Needs a cluster. */
export function st_srid(geo: ColumnOrName): Column {
  return invoke("st_srid", geo);
}
