import { sparkError } from "../errors/conditions.ts";
import { floorDivide, MICROS_PER_SECOND } from "./calendar.ts";

/** Converts microseconds since 1970 between UTC and the wall clock of one zone. */
export interface TimeZone {
  toLocal(micros: bigint): bigint;
  /** A time that occurs twice is the earlier one. A time in a gap moves on by the gap's length. */
  toInstant(localMicros: bigint): bigint;
}

/** The three-letter ids that Java keeps for old programs, and Spark accepts. */
const SHORT_IDS = new Map(
  Object.entries({
    ACT: "Australia/Darwin",
    AET: "Australia/Sydney",
    AGT: "America/Argentina/Buenos_Aires",
    ART: "Africa/Cairo",
    AST: "America/Anchorage",
    BET: "America/Sao_Paulo",
    BST: "Asia/Dhaka",
    CAT: "Africa/Harare",
    CNT: "America/St_Johns",
    CST: "America/Chicago",
    CTT: "Asia/Shanghai",
    EAT: "Africa/Addis_Ababa",
    ECT: "Europe/Paris",
    EST: "-05:00",
    HST: "-10:00",
    IET: "America/Indiana/Indianapolis",
    IST: "Asia/Kolkata",
    JST: "Asia/Tokyo",
    MIT: "Pacific/Apia",
    MST: "-07:00",
    NET: "Asia/Yerevan",
    NST: "Pacific/Auckland",
    PLT: "Asia/Karachi",
    PNT: "America/Phoenix",
    PRT: "America/Puerto_Rico",
    PST: "America/Los_Angeles",
    SST: "Pacific/Guadalcanal",
    VST: "Asia/Ho_Chi_Minh",
  }),
);

const UTC_IDS = /^(?:Z|UT|(?:Etc\/)?(?:UTC|GMT))$/;
const OFFSET_ID = /^(?:UTC?|GMT)?([+-])(?:(\d\d?)|(\d\d)(:?)(\d\d)(?:\4(\d\d))?)$/;
const REGION_ID = /^[A-Z][\w+-]+(?:\/[A-Z][\w+-]+)*$/;
const SECONDS_PER_DAY = 86_400;
const MOST_OFFSET_SECONDS = 18 * 3600;
/** JavaScript's dates end at this distance from 1970, a little short of Spark's. */
const MOST_SECONDS = 8.64e12;
/** Ids and days come from users' data, so what is remembered of them has a bound. */
const MOST_REMEMBERED = 100_000;

const UTC: TimeZone = { toLocal: (micros) => micros, toInstant: (local) => local };
const zones = new Map<string, TimeZone | null>();

/** The zone with one of Java's ids, such as `Europe/Oslo`, `UTC` or `+05:30`. */
export function timeZoneOf(id: string): TimeZone {
  const zone = findTimeZone(id);
  if (zone) return zone;
  throw sparkError(
    "INVALID_TIMEZONE",
    `There is no time zone "${id}". Give a region such as "Europe/Oslo", or an offset such as ` +
      '"+05:30" of at most 18 hours.',
  );
}

/** As `timeZoneOf`, with `undefined` for an id that names no zone. */
export function findTimeZone(id: string): TimeZone | undefined {
  return remembered(zones, id, () => createZone(id) ?? null) ?? undefined;
}

/** Whether `zone` is UTC, under any of its ids. */
export function isUtc(zone: TimeZone): boolean {
  return zone === UTC;
}

/** The zone that is always `seconds` ahead of UTC, unless that is more than Java allows. */
function fixedTimeZone(seconds: number): TimeZone | undefined {
  if (Math.abs(seconds) > MOST_OFFSET_SECONDS) return undefined;
  if (seconds === 0) return UTC;
  const offset = BigInt(seconds) * MICROS_PER_SECOND;
  return { toLocal: (micros) => micros + offset, toInstant: (local) => local - offset };
}

/** The id of a known zone as Java prints it: `America/Los_Angeles` for `PST`, `+01:00` for `+1`. */
export function normalZoneId(given: string): string {
  const id = expandedId(given);
  const seconds = OFFSET_ID.test(id) ? secondsOfOffset(id) : undefined;
  if (seconds === undefined) return id;
  const [prefix = "", sign] = id.split(/([+-])/);
  const clock = new Date(Math.abs(seconds) * 1000).toISOString().slice(11, seconds % 60 ? 19 : 16);
  return seconds === 0 ? prefix || "Z" : prefix + sign + clock;
}

function expandedId(given: string): string {
  // Spark pads a one-digit hour or minute before it asks Java.
  const padded = given.replace(/([+-])(\d):/, "$10$2:").replace(/([+-]\d\d):(\d)$/, "$1:0$2");
  return SHORT_IDS.get(padded) ?? padded;
}

function createZone(given: string): TimeZone | undefined {
  const id = expandedId(given);
  if (UTC_IDS.test(id)) return UTC;
  if (!OFFSET_ID.test(id)) return regionZone(id);
  const seconds = secondsOfOffset(id);
  return seconds === undefined ? undefined : fixedTimeZone(seconds);
}

function secondsOfOffset(id: string): number | undefined {
  const [, sign, onlyHours, hours = onlyHours ?? "0", , minutes = "0", seconds = "0"] =
    OFFSET_ID.exec(id) ?? [];
  if (Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  return (sign === "-" ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

function regionZone(id: string): TimeZone | undefined {
  const format = offsetFormatOf(id);
  if (!format) return undefined;
  const offsetAt = cachedByDay((second) => {
    const text = format.format(Math.max(-MOST_SECONDS, Math.min(second, MOST_SECONDS)) * 1000);
    return secondsOfOffset(text.slice(text.indexOf("GMT"))) ?? 0;
  });
  return {
    toLocal: (micros) => micros + BigInt(offsetAt(secondOf(micros)) * 1e6),
    toInstant(localMicros) {
      const local = secondOf(localMicros);
      const [before, after] = [
        offsetAt(local - SECONDS_PER_DAY),
        offsetAt(local + SECONDS_PER_DAY),
      ];
      const isAfter =
        before !== after &&
        offsetAt(local - before) !== before &&
        offsetAt(local - after) === after;
      return localMicros - BigInt((isAfter ? after : before) * 1e6);
    },
  };
}

function offsetFormatOf(timeZone: string): Intl.DateTimeFormat | undefined {
  if (!REGION_ID.test(timeZone)) return undefined;
  try {
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
    // Intl ignores the case of letters, and Java does not.
    const found = format.resolvedOptions().timeZone;
    const isMiscased = found !== timeZone && found.toLowerCase() === timeZone.toLowerCase();
    return isMiscased ? undefined : format;
  } catch {
    return undefined;
  }
}

/** Intl is slow, so ask it once for each day. No zone has changed its offset twice in a day. */
function cachedByDay(offsetAt: (second: number) => number): (second: number) => number {
  const days = new Map<number, { before: number; change: number; after: number }>();
  const survey = (day: number) => {
    let [early, change] = [day * SECONDS_PER_DAY, (day + 1) * SECONDS_PER_DAY];
    const [before, after] = [offsetAt(early), offsetAt(change)];
    while (before !== after && change - early > 1) {
      const middle = Math.floor((early + change) / 2);
      if (offsetAt(middle) === before) early = middle;
      else change = middle;
    }
    return { before, change, after };
  };
  return (second) => {
    const { before, change, after } = remembered(
      days,
      Math.floor(second / SECONDS_PER_DAY),
      survey,
    );
    return second < change ? before : after;
  };
}

function secondOf(micros: bigint): number {
  // Within 140 years of 1970 a double divides exactly enough, and far faster than a bigint.
  const rough = Number(micros);
  if (Math.abs(rough) < 2 ** 52) return Math.floor(rough / 1e6);
  return Number(floorDivide(micros, MICROS_PER_SECOND));
}

function remembered<Key, Value>(
  cache: Map<Key, Value>,
  key: Key,
  make: (key: Key) => Value,
): Value {
  const known = cache.get(key);
  if (known !== undefined) return known;
  if (cache.size >= MOST_REMEMBERED) cache.clear();
  const value = make(key);
  cache.set(key, value);
  return value;
}
