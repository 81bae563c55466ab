import { notImplemented, sparkError } from "../../errors/conditions.ts";
import {
  type CivilDate,
  civilFromDays,
  DAY_NAMES,
  daysFromCivil,
  MONTH_NAMES,
  weekdayOf,
} from "../calendar.ts";
import type { DataType } from "../data-type.ts";
import { type LetterRun, type Piece, piecesOf } from "../date-pattern.ts";
import { clockOf, splitDays } from "../micros.ts";
import { normalZoneId, timeZoneOf } from "../time-zone.ts";
import { zoneNamer } from "../zone-names.ts";
import { padded } from "./temporal.ts";

/** All that a pattern can show of one value. */
interface Reading {
  readonly days: number;
  readonly date: CivilDate;
  readonly clock: ReturnType<typeof clockOf>;
  readonly instant: bigint;
  readonly offsetSeconds: number;
}

type Writer = (reading: Reading) => string;

/** The letters that a value of each type has no field for. */
const LACKING: { [Kind in DataType["kind"]]?: RegExp } = {
  date: /[ahHkKmsSVvzOXxZ]/,
  time: /[GuyDMLdQqEFgVvzOXxZ]/,
  timestamp_ntz: /[VvzOXxZ]/,
};
const ORDINALS = ["1st", "2nd", "3rd", "4th"];
const JULIAN_DAY_OF_1970 = 40_587;

const NUMBERS: Record<string, (reading: Reading) => number> = {
  u: ({ date }) => date.year,
  y: ({ date }) => (date.year > 0 ? date.year : 1 - date.year),
  Q: ({ date }) => Math.ceil(date.month / 3),
  M: ({ date }) => date.month,
  D: ({ date, days }) => days - daysFromCivil(date.year, 1, 0),
  d: ({ date }) => date.day,
  F: ({ date }) => ((date.day - 1) % 7) + 1,
  g: ({ days }) => days + JULIAN_DAY_OF_1970,
  H: ({ clock }) => clock.hour,
  k: ({ clock }) => clock.hour || 24,
  K: ({ clock }) => clock.hour % 12,
  h: ({ clock }) => clock.hour % 12 || 12,
  m: ({ clock }) => clock.minute,
  s: ({ clock }) => clock.second,
};

/** Writes cells of a date, a time or a timestamp of either kind in one of Java's patterns, in English. */
export function patternFormatter(
  type: DataType,
  pattern: string,
  timeZone: string,
): (cell: number | bigint) => string {
  const lacks = (piece: Piece) =>
    piece.kind === "letters" && LACKING[type.kind]?.test(piece.letter);
  const writersOf = (pieces: readonly Piece[]): Writer[] =>
    pieces.flatMap((piece) => {
      if (piece.kind === "optional") return piece.pieces.some(lacks) ? [] : writersOf(piece.pieces);
      return piece.kind === "literal" ? () => piece.text : writerOf(piece, timeZone);
    });
  const pieces = piecesOf(pattern, "write");
  if (pieces.some(lacks)) {
    const message = `The pattern "${pattern}" has a field that a ${type.typeName()} does not.`;
    throw sparkError("INVALID_PARAMETER_VALUE.PATTERN", message, { as: "SparkRuntimeException" });
  }
  const writers = writersOf(pieces);
  const zone = timeZoneOf(type.kind === "timestamp" ? timeZone : "UTC");
  return (cell) => {
    const instant = typeof cell === "bigint" ? cell : 0n;
    const local = zone.toLocal(instant);
    const { days, micros } =
      typeof cell === "bigint" ? splitDays(local) : { days: cell, micros: 0 };
    const offsetSeconds = Number(local - instant) / 1e6;
    const reading = {
      days,
      date: civilFromDays(days),
      clock: clockOf(micros),
      instant,
      offsetSeconds,
    };
    return writers.reduce((text, write) => text + write(reading), "");
  };
}

function writerOf({ letter: written, count }: LetterRun, timeZone: string): Writer {
  const letter = { L: "M", q: "Q" }[written] ?? written;
  const sized = (name = "") => (count === 4 ? name : name.slice(0, 3));
  const number = NUMBERS[letter];
  if (letter === "M" && count > 2) return ({ date }) => sized(MONTH_NAMES[date.month - 1]);
  if (number && letter === "Q" && count > 2) {
    return (at) => (count === 3 ? `Q${number(at)}` : `${ORDINALS[number(at) - 1]} quarter`);
  }
  if (number) return (at) => numberText(number(at), letter, count);
  switch (letter) {
    case "G": {
      const [before, after] = count === 4 ? ["Before Christ", "Anno Domini"] : ["BC", "AD"];
      return ({ date }) => (date.year > 0 ? after : before);
    }
    case "E":
      return ({ days }) => sized(DAY_NAMES[weekdayOf(days)]);
    case "a":
      return ({ clock }) => (clock.hour < 12 ? "AM" : "PM");
    case "S":
      return ({ clock }) => padded(clock.micros * 1000, 9).slice(0, count);
    case "V": {
      const id = normalZoneId(timeZone);
      return () => id;
    }
    case "z": {
      const name = zoneNamer(timeZone, count === 4);
      return ({ instant }) => name(instant);
    }
    case "v":
      throw notImplemented("The letter v of a date pattern", "Write z or VV instead.");
    default:
      return ({ offsetSeconds }) => offsetText(offsetSeconds, letter, count);
  }
}

function numberText(value: number, letter: string, count: number): string {
  const isYear = letter === "u" || letter === "y";
  if (isYear && count === 2) return padded(Math.abs(value) % 100);
  const digits = padded(Math.abs(value), count);
  if (value < 0) return `-${digits}`;
  return isYear && count >= 4 && digits.length > count ? `+${digits}` : digits;
}

function offsetText(offset: number, letter: string, count: number): string {
  if (letter === "Z") {
    const [same, times] = count < 4 ? ["x", 2] : count === 4 ? ["O", 4] : ["X", 5];
    return offsetText(offset, same, times);
  }
  if (offset === 0 && letter !== "x") return letter === "O" ? "GMT" : "Z";
  const { hour, minute, second } = clockOf(Math.abs(offset) * 1e6);
  const sign = offset < 0 ? "-" : "+";
  const hasSeconds = second > 0 && (letter === "O" || count > 3);
  const hasMinutes = count > 1 || minute > 0 || hasSeconds;
  const rest = [minute, second].slice(0, Number(hasMinutes) + Number(hasSeconds));
  const parts = [
    padded(hour, letter === "O" && count === 1 ? 1 : 2),
    ...rest.map((n) => padded(n)),
  ];
  if (letter === "O") return `GMT${sign}${parts.join(":")}`;
  return sign + parts.join(count === 3 || count === 5 ? ":" : "");
}
