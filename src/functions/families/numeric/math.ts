import type { Typed } from "../../../plan/typed.ts";
import type { DataType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { constantOf } from "../../constants.ts";
import { roundedDecimal } from "../../decimal-types.ts";
import { scalar, typeOfFirst } from "../../definition.ts";
import { constant, NUMBER, optional } from "../../parameters.ts";

const inCapitals = (args: readonly string[], name: string) =>
  `${name.toUpperCase()}(${args.join(", ")})`;

const ofDouble = scalar({ args: [T.DOUBLE], returns: T.DOUBLE, nullable: true, text: inCapitals });

const toWhole = scalar({
  args: [NUMBER],
  returns(args) {
    const type = typeOfFirst(args);
    if (type.kind !== "decimal") return T.LONG;
    return type.scale === 0 ? type : roundedDecimal(type, 0);
  },
  nullable: true,
  text: inCapitals,
});

/** The places that a call of `round` asks for. */
export function placesOf([, places]: readonly Typed[]): number | null {
  const cell = places ? constantOf(places) : 0;
  return cell === null ? null : Number(cell);
}

function roundedType(args: readonly Typed[]): DataType {
  const type = typeOfFirst(args);
  return type.kind === "decimal" ? roundedDecimal(type, placesOf(args) ?? 0) : type;
}

export const MATH = {
  round: scalar({
    args: [NUMBER, optional(constant(T.INTEGER))],
    returns: roundedType,
    nullable: true,
    text: ([value, places = "0"]) => `round(${value}, ${places})`,
  }),
  floor: toWhole,
  ceil: scalar({
    ...toWhole,
    text: ([value], name) => `${name === "ceil" ? "CEIL" : name}(${value})`,
    aliases: ["ceiling"],
  }),
  sqrt: ofDouble,
  exp: ofDouble,
  log10: ofDouble,
  log2: ofDouble,
  ln: scalar({ args: [T.DOUBLE], returns: T.DOUBLE, nullable: true }),
  log: scalar({ ...ofDouble, args: [T.DOUBLE, T.DOUBLE] }),
  power: scalar({ args: [T.DOUBLE, T.DOUBLE], returns: T.DOUBLE, text: inCapitals }),
};
