import { present, sparkError } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import type { DataType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { coerce } from "../../cast-rules.ts";
import { constantOf, isFoldable, literal } from "../../constants.ts";
import { implicitDecimal, roundedDecimal } from "../../decimal-types.ts";
import { scalar, typeOfFirst } from "../../definition.ts";
import {
  ANY,
  applyParameters,
  type CallSite,
  constant,
  NUMBER,
  optional,
} from "../../parameters.ts";

/** The places that a call of `round` asks for. */
export function placesOf([, places]: readonly Typed[]): number | null {
  const cell = places ? constantOf(places) : 0;
  return cell === null ? null : Number(cell);
}

function roundedType(args: readonly Typed[]): DataType {
  const type = typeOfFirst(args);
  return type.kind === "decimal" ? roundedDecimal(type, placesOf(args) ?? 0) : type;
}

const toPlaces = scalar({
  args: [NUMBER, optional(constant(T.INTEGER), { type: T.INTEGER, cell: 0 })],
  returns: roundedType,
  nullable: true,
});

/** With a scale, `floor` and `ceil` work on a decimal. */
function withScale(args: readonly Typed[], site: CallSite): Typed[] {
  const checked = applyParameters([NUMBER, optional(ANY)], args, site);
  const [value, scale] = args;
  if (!value || !scale) return checked;
  const cell = scale.type.kind === "integer" && isFoldable(scale) ? site.evaluate(scale) : null;
  if (cell === null) {
    const message = `The scale of \`${site.name}\` should be a constant int, not "${scale.text}".`;
    throw sparkError("NON_FOLDABLE_ARGUMENT", message);
  }
  const type = present(implicitDecimal(value.type));
  return [coerce(value, type, site.semantics), literal({ type: T.INTEGER, cell })];
}

const toWhole = scalar({
  args: [ANY, optional(ANY)],
  refine: withScale,
  returns(args) {
    const type = typeOfFirst(args);
    if (type.kind !== "decimal") return T.LONG;
    return type.scale === 0 && args.length === 1 ? type : roundedType(args);
  },
  nullable: true,
  text: (args, name) =>
    `${args.length > 1 || name === "ceiling" ? name : name.toUpperCase()}(${args.join(", ")})`,
});

export const ROUNDING = {
  round: toPlaces,
  bround: toPlaces,
  floor: toWhole,
  ceil: scalar({ ...toWhole, aliases: ["ceiling"] }),
  rint: scalar({ args: [T.DOUBLE], returns: T.DOUBLE, nullable: true }),
};
