import { notImplemented } from "../../errors/conditions.ts";
import { MONTH_NAMES } from "../calendar.ts";
import type { Piece } from "../date-pattern.ts";
import { findTimeZone, type TimeZone } from "../time-zone.ts";
import { zoneCalled, zoneWithId } from "../zone-names.ts";

export type Field =
  | "era"
  | "year"
  | "yearOfEra"
  | "month"
  | "day"
  | "dayOfYear"
  | "hour"
  | "hourFrom1"
  | "halfDayHour"
  | "halfDayHourFrom1"
  | "halfDay"
  | "minute"
  | "second"
  | "nanosecond";

/** One piece of a Java date pattern. */
export type Step =
  | NumberStep
  | { readonly kind: "name"; readonly field: Field; readonly names: readonly string[] }
  | { readonly kind: "literal"; readonly text: string }
  | ZoneStep
  | { readonly kind: "optional"; readonly steps: readonly Step[] };

export interface ZoneStep {
  readonly kind: "zone";
  readonly form: RegExp;
  readonly find: (text: string) => TimeZone | undefined;
}

export interface NumberStep {
  readonly kind: "number";
  readonly field: Field;
  readonly fewest: number;
  readonly most: number;
  /** `beyondWidth` wants a plus exactly where there are more than the `fewest` digits. */
  readonly sign: "none" | "minus" | "beyondWidth";
}

const MOST_DIGITS = 19;
const MONTHS = MONTH_NAMES.map((name) => name.toLowerCase());

const number = (field: Field, fewest: number, most = fewest, sign: NumberStep["sign"] = "none") =>
  ({ kind: "number", field, fewest, most, sign }) as const;
const anyWidth = (field: Field) => number(field, 1, MOST_DIGITS, "minus");
const oneOrTwo = (field: Field) => [anyWidth(field), number(field, 2)];
const names = (field: Field, list: string[]) => ({ kind: "name", field, names: list }) as const;
const zone = (form: string, find: ZoneStep["find"] = (id) => findTimeZone(id.toUpperCase())) =>
  ({ kind: "zone", form: new RegExp(form, "iy"), find }) as const;
const years = (field: Field) => [
  anyWidth(field),
  number(field, 2),
  number(field, 3, MOST_DIGITS, "minus"),
  ...[4, 5, 6].map((width) => number(field, width, MOST_DIGITS, "beyondWidth")),
];

const OFFSETS = ["(?:##)?", "##", ":##", "##(?:##)?", ":##(?::##)?"].map((rest) =>
  `[+-]##${rest}`.replaceAll("#", "\\d"),
);
const ZONE_ID = String.raw`[a-z]+(?:/[\w+-]+)+|(?:UTC?|GMT)?${OFFSETS[4]}|[a-z]+`;
const GMT_OFFSET = zone(`GMT(?:${OFFSETS[4]})?`);
const ERA = names("era", ["bc", "ad"]);
const ZONE_NAME = zone(ZONE_ID, zoneCalled);
const MONTH_STEPS = [
  ...oneOrTwo("month"),
  names(
    "month",
    MONTHS.map((name) => name.slice(0, 3)),
  ),
  names("month", MONTHS),
];

/** For each letter, its step when it is written once, twice, and so on. */
const LETTERS: Readonly<Record<string, readonly (Step | undefined)[]>> = {
  G: [ERA, ERA, ERA, names("era", ["before christ", "anno domini"])],
  u: years("year"),
  y: years("yearOfEra"),
  M: MONTH_STEPS,
  L: MONTH_STEPS,
  d: oneOrTwo("day"),
  D: [anyWidth("dayOfYear"), number("dayOfYear", 2, 3), number("dayOfYear", 3)],
  H: oneOrTwo("hour"),
  k: oneOrTwo("hourFrom1"),
  K: oneOrTwo("halfDayHour"),
  h: oneOrTwo("halfDayHourFrom1"),
  a: [names("halfDay", ["am", "pm"])],
  m: oneOrTwo("minute"),
  s: oneOrTwo("second"),
  S: Array.from({ length: 9 }, (_, index) => number("nanosecond", 1, index + 1)),
  X: OFFSETS.map((offset) => zone(`Z|${offset}`)),
  x: OFFSETS.map((offset) => zone(offset)),
  Z: [...[1, 2, 3].map(() => zone(`${OFFSETS[1]}`)), GMT_OFFSET, zone(`Z|${OFFSETS[4]}`)],
  O: [zone(String.raw`GMT(?:[+-]\d\d?(?::\d\d){0,2})?`), undefined, undefined, GMT_OFFSET],
  V: [undefined, zone(ZONE_ID, zoneWithId)],
  z: [
    ZONE_NAME,
    ZONE_NAME,
    ZONE_NAME,
    zone(`(?:[a-z]+ )+?Time|${ZONE_ID}`, (name) =>
      /^[A-Z]{1,2}[SD]T$/.test(name) ? undefined : zoneCalled(name),
    ),
  ],
};

/** The steps that read the pieces of a pattern. */
export function stepsOf(pieces: readonly Piece[]): Step[] {
  return pieces.map((piece) => {
    if (piece.kind === "literal") return { kind: "literal", text: piece.text.toLowerCase() };
    if (piece.kind === "optional") return { kind: "optional", steps: stepsOf(piece.pieces) };
    const step = LETTERS[piece.letter]?.[piece.count - 1];
    if (step) return step;
    throw notImplemented(`Reading the letter ${piece.letter} of a date pattern`);
  });
}
