import { present, sparkError } from "../errors/conditions.ts";
import { coerce } from "../functions/cast-rules.ts";
import { literal } from "../functions/constants.ts";
import { callerOf } from "../functions/registry.ts";
import { fingerprint } from "../plan/fingerprint.ts";
import {
  type Computed,
  compute,
  type GroupKey,
  type Resolved,
  referenceTo,
} from "../plan/resolved.ts";
import {
  type Call,
  findWithin,
  hasRole,
  referencedIds,
  type Semantics,
  type Typed,
} from "../plan/typed.ts";
import { BYTE, INTEGER, LONG } from "../types/standard-types.ts";
import { stacked } from "./stacked.ts";

const MOST_KEYS = 64;

/** The keys of a grouping, and the positions among them that each of its sets has. */
export interface GroupKeys {
  readonly keys: readonly Computed[];
  readonly sets?: readonly ReadonlySet<number>[];
}

/** Without `listed` keys, the keys are all that the sets mention. */
export function groupKeysOf(
  listed: readonly Computed[],
  sets: readonly (readonly Typed[])[] | undefined,
): GroupKeys {
  const all = sets && listed.length === 0 ? sets.flat().map((value) => compute(value)) : listed;
  for (const { value } of all) {
    if (findWithin(value, (part) => hasRole(part, "aggregate") || part.kind === "window")) {
      throw sparkError(
        "GROUP_BY_AGGREGATE",
        `Cannot group by "${value.text}". Compute it in a step of its own first.`,
      );
    }
  }
  if (!sets) return { keys: all };
  const identities = [...new Set(all.map(({ value }) => fingerprint(value)))];
  const keys = identities.map((identity) =>
    present(all.find(({ value }) => fingerprint(value) === identity)),
  );
  if (keys.length > MOST_KEYS)
    throw sparkError(
      "GROUPING_SIZE_LIMIT_EXCEEDED",
      `Grouping sets take at most ${MOST_KEYS} keys.`,
    );
  const positionOf = (value: Typed) => {
    const position = identities.indexOf(fingerprint(value));
    if (position >= 0) return position;
    throw sparkError(
      "GROUPING_COLUMN_MISMATCH",
      `"${value.text}" is in a grouping set, and not among the keys.`,
    );
  };
  return { keys, sets: sets.map((set) => new Set(set.map(positionOf))) };
}

/** The columns that are read by the keys which some set lacks. Such a key may be null, and so may all that is computed from it. */
export function optionalIds({ keys, sets = [] }: GroupKeys): Set<number> {
  return new Set(
    referencedIds(
      keys.filter((_, at) => sets.some((set) => !set.has(at))).map(({ value }) => value),
    ),
  );
}

/**
 * As in Spark, each row is repeated for each set, with nulls for the keys that the set lacks. Two
 * more keys follow: a bit for each absent key, and the set's position, which keeps equal sets apart.
 */
export function expanded(
  plan: Resolved,
  { keys, sets }: GroupKeys,
  semantics: Semantics,
): [Resolved, readonly GroupKey[]] {
  if (!sets) return [plan, keys];
  const rows = sets.map((set, position) => {
    const absent = keys.reduce((bits, _, at) => bits * 2n + (set.has(at) ? 0n : 1n), 0n);
    return [
      ...keys.map(({ value }, at) =>
        set.has(at) ? value : literal({ type: value.type, cell: null }),
      ),
      literal({ type: LONG, cell: BigInt.asIntN(64, absent) }),
      literal({ type: INTEGER, cell: position }),
    ];
  });
  const copies = present(rows[0]).map((value, at) => ({
    ...compute(value).attribute,
    nullable: rows.some((row) => row[at]?.nullable),
  }));
  const written = [...keys.map(({ value }) => value), groupingCall("grouping_id", [], semantics)];
  const groupKeys = copies.map((copy, at) => ({
    attribute: { ...(keys[at] ?? compute(referenceTo(copy))).attribute, nullable: copy.nullable },
    value: referenceTo(copy),
    written: written[at],
  }));
  return [stacked(plan, rows, copies, semantics), groupKeys];
}

/** `grouping(key)` or `grouping_id(…)`. Only a grouping can compute it, so it counts as an aggregate. */
export function groupingCall(
  callee: "grouping" | "grouping_id",
  args: readonly Typed[],
  semantics: Semantics,
): Call {
  if (callee === "grouping" && args.length !== 1) {
    throw sparkError(
      "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
      `\`grouping\` takes 1 argument, not ${args.length}.`,
    );
  }
  const text = `${callee}(${args.map((arg) => arg.text).join(", ")})`;
  const type = callee === "grouping" ? BYTE : LONG;
  return {
    kind: "call",
    role: "aggregate",
    callee,
    args,
    isDistinct: false,
    semantics,
    text,
    type,
    nullable: false,
  };
}

export function isGroupingCall(
  value: Typed,
): value is Call & { readonly callee: "grouping" | "grouping_id" } {
  return value.kind === "call" && (value.callee === "grouping" || value.callee === "grouping_id");
}

/** The value of a `groupingCall`, from the keys that `expanded` made. */
export function groupingValue(
  { callee, args, text, semantics }: Call,
  keys: readonly GroupKey[],
): Typed {
  const count = keys.findIndex(({ written }) => written && isGroupingCall(written));
  const absent = keys[count];
  if (!absent)
    throw sparkError(
      "UNSUPPORTED_GROUPING_EXPRESSION",
      `"${text}" needs a rollup, a cube or grouping sets.`,
    );
  const identities = keys.slice(0, count).map(({ written }) => fingerprint(present(written)));
  const given = args.map(fingerprint);
  if (callee === "grouping_id") {
    if (given.length === 0 || given.join() === identities.join())
      return referenceTo(absent.attribute);
    throw sparkError(
      "GROUPING_ID_COLUMN_MISMATCH",
      `"${text}" should list all the keys in their order, or none.`,
    );
  }
  const position = identities.indexOf(given.join());
  if (position < 0)
    throw sparkError(
      "GROUPING_COLUMN_MISMATCH",
      `The argument of "${text}" is not a key of the grouping.`,
    );
  const call = callerOf(semantics);
  const bit = literal({ type: LONG, cell: BigInt.asIntN(64, 1n << BigInt(count - 1 - position)) });
  return coerce(call("=", call("&", referenceTo(absent.attribute), bit), bit), BYTE, semantics);
}
