import { present } from "../../../errors/conditions.ts";
import { directionText } from "../../../plan/expression.ts";
import { fingerprint } from "../../../plan/fingerprint.ts";
import { type Typed, withoutCast } from "../../../plan/typed.ts";
import { ArrayType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { coerce } from "../../cast-rules.ts";
import { aggregate, type Signature, typeOfFirst } from "../../definition.ts";
import * as P from "../../parameters.ts";
import { arrayTypeOf } from "../nested/elements.ts";
import { badOrder } from "./within-group.ts";

const TEXT_OR_BYTES = P.oneOf(T.STRING, T.BINARY);

function collector(name: string, signature: Partial<Signature>, elementOf = typeOfFirst) {
  return aggregate({
    args: [P.ANY],
    returns: (args, { clauses }) => new ArrayType(elementOf(args), clauses.ignoresNulls === false),
    nullable: false,
    text: (args, _, { ignoresNulls }) =>
      `${name}(${args})${ignoresNulls === false ? " RESPECT NULLS" : ""}`,
    takesNullsClause: true,
    ...signature,
  });
}

function withoutMaps(args: readonly Typed[], site: P.CallSite): readonly Typed[] {
  if (!T.hasMap(typeOfFirst(args))) return args;
  throw P.mismatch(site, "UNSUPPORTED_INPUT_TYPE", "maps cannot be told apart. Use collect_list.");
}

function checkListagg(args: readonly Typed[], site: P.CallSite): Typed[] {
  const [value, delimiter] = [present(args[0]), present(args[1])];
  const { isDistinct, order = [] } = site.clauses;
  const isValue = (key: Typed) =>
    [value, withoutCast(value)].map(fingerprint).includes(fingerprint(key));
  if (isDistinct && !order.every((key) => isValue(key.value)))
    throw badOrder(
      site,
      "MISMATCH_WITH_DISTINCT_INPUT",
      "with DISTINCT can be ordered only by its own value",
    );
  if (delimiter.type.kind !== value.type.kind && withoutCast(delimiter).type.kind !== "void")
    throw P.mismatch(
      site,
      "DATA_DIFF_TYPES",
      "text takes a delimiter of text, and bytes one of bytes.",
    );
  return [value, coerce(delimiter, value.type, site.semantics)];
}

/** The aggregates that keep all the values. */
export const COLLECTING = {
  collect_list: collector("collect_list", { aliases: ["array_agg"] }),
  collect_set: collector("collect_set", { refine: withoutMaps }),
  collect_union: collector(
    "collect_union",
    { args: [P.ARRAY], refine: withoutMaps },
    ([array]) => arrayTypeOf(array).elementType,
  ),
  listagg: aggregate({
    args: [TEXT_OR_BYTES, P.optional(P.constant(TEXT_OR_BYTES), { type: T.NULL, cell: null })],
    refine: checkListagg,
    returns: typeOfFirst,
    text(args, name, { order }) {
      const keys = order?.map((key) => `${key.value.text} ${directionText(key)}`).join(", ");
      return `${name}(${args.join(", ")})${keys ? ` WITHIN GROUP (ORDER BY ${keys})` : ""}`;
    },
    takesOrder: true,
    aliases: ["string_agg"],
  }),
};
