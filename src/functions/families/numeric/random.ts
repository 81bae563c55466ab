import { present, sparkError } from "../../../errors/conditions.ts";
import type { Typed } from "../../../plan/typed.ts";
import type { DataType } from "../../../types/data-type.ts";
import * as T from "../../../types/standard-types.ts";
import { coerce } from "../../cast-rules.ts";
import { widerType } from "../../coercion.ts";
import { constantOf, isFoldable, literal } from "../../constants.ts";
import { composite, type Signature, scalar, typeOfFirst } from "../../definition.ts";
import * as P from "../../parameters.ts";
import { ARRAY_OR_NULL } from "../nested/elements.ts";

const SEED = P.optional(
  P.family('"INT" or "BIGINT"', ({ kind }) => ["integer", "long", "void"].includes(kind)),
);
const BOUND = P.constant(P.oneOf(P.family("a number", T.isNumeric), P.exactly(T.DOUBLE)));

/** The seed that was given, computed, or else a new one. */
function seedOf(given: Typed | undefined, site: P.CallSite): Typed {
  if (!given) return literal({ type: T.LONG, cell: BigInt(Math.floor(Math.random() * 2 ** 53)) });
  if (isFoldable(given)) return literal({ type: given.type, cell: site.evaluate(given) });
  const message = `The seed of "${site.text}" should be a constant, not "${given.text}".`;
  throw sparkError("SEED_EXPRESSION_IS_UNFOLDABLE", message);
}

/** A random function, whose last argument is a seed. */
function seeded({ args, refine, ...signature }: Signature) {
  return scalar({
    nullable: false,
    ...signature,
    args: [...args, SEED],
    refine(given, site) {
      const own = given.slice(0, args.length);
      return [...(refine?.(own, site) ?? own), seedOf(given[args.length], site)];
    },
    isRandom: true,
  });
}

function checkLength(args: readonly Typed[], site: P.CallSite): readonly Typed[] {
  const length = Number(constantOf(present(args[0])));
  if (length >= 0) return args;
  throw P.mismatch(site, "VALUE_OUT_OF_RANGE", `the length should be 0 or more, not ${length}.`);
}

/** A float outranks an integer here, and a decimal keeps its own digits. */
function uniformType(min: DataType, max: DataType, { semantics }: P.CallSite): DataType {
  const decimals = [min, max].filter((type) => type.kind === "decimal");
  const [first, second = first] = decimals;
  const floating = [T.DOUBLE, T.FLOAT].find(({ kind }) => kind === min.kind || kind === max.kind);
  if (floating) return floating;
  if (!first || !second) return present(widerType(min, max, semantics));
  const holds =
    first.scale >= second.scale && first.precision - first.scale >= second.precision - second.scale;
  return holds ? first : second;
}

export const RANDOM = {
  rand: seeded({
    args: [],
    returns: T.DOUBLE,
    text: (seed) => `rand(${seed})`,
    aliases: ["random"],
  }),
  randn: seeded({ args: [], returns: T.DOUBLE }),
  randstr: seeded({ args: [P.constant(T.INTEGER)], refine: checkLength, returns: T.STRING }),
  uuid: seeded({ args: [], returns: T.STRING, text: () => "uuid()" }),
  shuffle: seeded({
    args: [ARRAY_OR_NULL],
    returns: typeOfFirst,
    nullable: ([array]) => present(array).nullable,
    text: ([array]) => `shuffle(${array})`,
  }),
  uniform: composite({
    args: [BOUND, BOUND, P.constant(SEED)],
    body(site, min, max, ...seed) {
      const { call, semantics } = site;
      const [from, to] = [coerce(min, T.DOUBLE, semantics), coerce(max, T.DOUBLE, semantics)];
      const value = call("+", from, call("*", call("-", to, from), call("rand", ...seed)));
      return {
        ...coerce(value, uniformType(min.type, max.type, site), semantics),
        nullable: false,
      };
    },
  }),
  monotonically_increasing_id: scalar({
    args: [],
    returns: T.LONG,
    nullable: false,
    isRandom: true,
  }),
  input_file_name: scalar({ args: [], returns: T.STRING, nullable: false, isRandom: true }),
  input_file_block_start: scalar({ args: [], returns: T.LONG, nullable: false, isRandom: true }),
  input_file_block_length: scalar({ args: [], returns: T.LONG, nullable: false, isRandom: true }),
  spark_partition_id: scalar({
    args: [],
    returns: T.INTEGER,
    nullable: false,
    isRandom: true,
    text: () => "SPARK_PARTITION_ID()",
  }),
};
