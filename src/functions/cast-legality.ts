import type { Cast } from "../plan/typed.ts";
import { type DataType, DecimalType } from "../types/data-type.ts";
import * as T from "../types/standard-types.ts";

type Family = ReturnType<typeof familyOf>;

const NUMBERS = ["integral", "floating", "decimal"] as const;
const DATETIMES = ["date", "timestamp", "timestamp_ntz"] as const;
const INTERVALS = ["daytimeinterval", "yearmonthinterval"] as const;

/** What each family may be cast to, beside itself and a string. */
const TARGETS: { [From in Family]?: readonly Family[] } = {
  boolean: NUMBERS,
  integral: [...NUMBERS, "boolean", "timestamp", ...INTERVALS],
  decimal: [...NUMBERS, "boolean", "timestamp", ...INTERVALS],
  floating: [...NUMBERS, "boolean", "timestamp"],
  string: [...NUMBERS, ...DATETIMES, "boolean", "binary", "time", ...INTERVALS, "interval"],
  date: DATETIMES,
  timestamp: [...NUMBERS, ...DATETIMES, "time"],
  timestamp_ntz: [...DATETIMES, "time"],
  time: ["integral", "decimal", "timestamp", "timestamp_ntz"],
  daytimeinterval: ["integral", "decimal"],
  yearmonthinterval: ["integral", "decimal"],
};

/** What is allowed as well when ANSI mode is off. */
const LEGACY_TARGETS: typeof TARGETS = {
  boolean: ["timestamp"],
  integral: ["binary"],
  date: [...NUMBERS, "boolean"],
  timestamp: ["boolean"],
};

const NUMERIC_ORDER = ["byte", "short", "integer", "long", "float", "double"];
const DECIMAL_DIGITS: Record<string, number> = { byte: 3, short: 5, integer: 10, long: 20 };

function familyOf(type: DataType) {
  switch (type.kind) {
    case "byte":
    case "short":
    case "integer":
    case "long":
      return "integral";
    case "float":
    case "double":
      return "floating";
    default:
      return type.kind;
  }
}

function isListed(table: typeof TARGETS, from: DataType, to: DataType): boolean {
  return table[familyOf(from)]?.includes(familyOf(to)) ?? false;
}

/** The decimal that holds every value of an exact numeric type. */
export function decimalFor(type: DataType): DecimalType | undefined {
  if (type.kind === "decimal") return type;
  const digits = DECIMAL_DIGITS[type.kind];
  return digits === undefined ? undefined : new DecimalType(digits, 0);
}

interface Part {
  readonly type: DataType;
  readonly nullable: boolean;
}

function partsOf(type: DataType): Part[] | undefined {
  if (type.kind === "array") return [{ type: type.elementType, nullable: type.containsNull }];
  if (type.kind === "struct") return type.fields.map((f) => ({ ...f, type: f.dataType }));
  if (type.kind !== "map") return undefined;
  const value = { type: type.valueType, nullable: type.valueContainsNull };
  return [{ type: type.keyType, nullable: false }, value];
}

/** Whether all the parts of two nested types of one kind pass `test`. Undefined for other types. */
function everyPart(from: DataType, to: DataType, test: (from: Part, to: Part) => boolean) {
  const [sources, targets] = [partsOf(from), partsOf(to)];
  if (from.kind !== to.kind || !sources || !targets) return undefined;
  if (sources.length !== targets.length) return false;
  return sources.every((source, at) => test(source, targets[at] ?? source));
}

export function canCast(from: DataType, to: DataType, mode: Cast["mode"]): boolean {
  if (from.kind === "void" || to.kind === "string") return true;
  const nested = everyPart(from, to, (source, target) => {
    const mayBeNull =
      source.nullable || (mode !== "ansi" && castMayGiveNull(source.type, target.type));
    return canCast(source.type, target.type, mode) && (target.nullable || !mayBeNull);
  });
  if (nested !== undefined) return nested;
  if (familyOf(from) === familyOf(to) || isListed(TARGETS, from, to)) return true;
  return mode === "legacy" && isListed(LEGACY_TARGETS, from, to);
}

/** Whether a value that is not null may become null: Spark's `forceNullable`. */
export function castMayGiveNull(from: DataType, to: DataType): boolean {
  if (from.kind === "void" || to.kind === "string" || T.isSameShape(from, to)) return false;
  if (from.kind === "string") return to.kind !== "binary";
  if (from.kind === "date") return to.kind !== "timestamp";
  if (to.kind === "date") return from.kind !== "timestamp";
  if (to.kind === "decimal") return !alwaysFits(from, to);
  if (to.kind === "interval") return true;
  if (from.kind === "timestamp") return T.isIntegral(to) && to.kind !== "long";
  if (from.kind === "time") return to.kind === "byte" || to.kind === "short";
  if (T.isFloating(from)) return T.isIntegral(to) || to.kind === "timestamp";
  return from.kind === "decimal" && T.isIntegral(to);
}

function alwaysFits(from: DataType, to: DecimalType): boolean {
  const room = to.precision - to.scale;
  if (from.kind === "boolean") return room >= 1;
  return isUpCast(from, to) || (from.kind === "decimal" && room > from.precision - from.scale);
}

/** Whether Spark holds that a cast cannot fail: its `canUpCast`. */
export function isUpCast(from: DataType, to: DataType): boolean {
  const nested = everyPart(
    from,
    to,
    (a, b) => isUpCast(a.type, b.type) && (b.nullable || !a.nullable),
  );
  if (nested !== undefined) return nested;
  if (from.kind === "void" || T.isSameShape(from, to)) return true;
  if (to.kind === "string") return T.innerTypes(from).length === 0;
  if (from.kind === "string") return to.kind === "binary";
  if (from.kind === "decimal" || to.kind === "decimal") {
    const [a, b] = [decimalFor(from), decimalFor(to)];
    if (!a || !b || a.scale > b.scale) return false;
    // An integer type holds one digit fewer than its largest value has.
    return a.precision - a.scale <= b.precision - b.scale - Number(to.kind !== "decimal");
  }
  if (T.isNumeric(from) && T.isNumeric(to)) {
    return NUMERIC_ORDER.indexOf(from.kind) < NUMERIC_ORDER.indexOf(to.kind);
  }
  const has = (kind: DataType["kind"]) => from.kind === kind || to.kind === kind;
  if (has("timestamp") && (has("long") || has("timestamp_ntz"))) return true;
  if (from.kind === "date") return to.kind === "timestamp" || to.kind === "timestamp_ntz";
  return T.isAnsiInterval(from) && from.kind === to.kind;
}
