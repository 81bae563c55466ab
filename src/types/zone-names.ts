import { notImplemented } from "../errors/conditions.ts";
import { findTimeZone, normalZoneId, type TimeZone } from "./time-zone.ts";

/** Java's short form of each name. Intl has the long ones, but gives offsets for most short ones. */
const SHORT_NAMES = new Map(
  Object.entries({
    "Alaska Daylight Time": "AKDT",
    "Alaska Standard Time": "AKST",
    "Atlantic Daylight Time": "ADT",
    "Atlantic Standard Time": "AST",
    "Australian Eastern Daylight Time": "AEDT",
    "Australian Eastern Standard Time": "AEST",
    "British Summer Time": "BST",
    "Central Daylight Time": "CDT",
    "Central European Standard Time": "CET",
    "Central European Summer Time": "CEST",
    "Central Standard Time": "CST",
    "China Standard Time": "CST",
    "Coordinated Universal Time": "UTC",
    "Eastern Daylight Time": "EDT",
    "Eastern European Standard Time": "EET",
    "Eastern European Summer Time": "EEST",
    "Eastern Standard Time": "EST",
    "Greenwich Mean Time": "GMT",
    "India Standard Time": "IST",
    "Japan Standard Time": "JST",
    "Korean Standard Time": "KST",
    "Moscow Standard Time": "MSK",
    "Mountain Daylight Time": "MDT",
    "Mountain Standard Time": "MST",
    "New Zealand Daylight Time": "NZDT",
    "New Zealand Standard Time": "NZST",
    "Pacific Daylight Time": "PDT",
    "Pacific Standard Time": "PST",
  }),
);

/** Java reads a name as a region, and so applies summer time whichever season the name is of. */
const REGIONS = new Map([
  ...Object.entries({
    Pacific: "America/Los_Angeles",
    Mountain: "America/Denver",
    Central: "America/Chicago",
    Eastern: "America/New_York",
  }).flatMap(([area, id]) =>
    ["Standard", "Daylight"].flatMap((season) =>
      [`${area} ${season} Time`, `${area[0]}${season[0]}T`].map((name) => [name, id] as const),
    ),
  ),
  ["CET", "Europe/Paris"],
  ["CEST", "Europe/Paris"],
  ["JST", "Asia/Tokyo"],
]);

/** The short or the long name of the zone `id` at an instant. */
export function zoneNamer(id: string, isLong: boolean): (micros: bigint) => string {
  const timeZone = normalZoneId(id);
  if (/^Z$|^(UTC?|GMT)?[+-]/.test(timeZone)) return () => timeZone;
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "long" });
  return (micros) => {
    const parts = format.formatToParts(Math.min(Math.max(Number(micros / 1000n), -8e15), 8e15));
    // Intl takes GMT for another name of UTC.
    const name = timeZone.endsWith("GMT") ? "Greenwich Mean Time" : (parts.at(-1)?.value ?? "");
    const short = SHORT_NAMES.get(name);
    if (short) return isLong ? name : short;
    throw notImplemented(
      `The name of the zone ${id} at that time`,
      "Write VV or XXX instead of z.",
    );
  };
}

/** The zone that the letters `VV` read `id` as. Java's old ids of three letters are not among them. */
export function zoneWithId(id: string): TimeZone | undefined {
  if (/^(Z|UTC?|GMT|[CEMW]ET)$/i.test(id)) return findTimeZone(id.toUpperCase());
  return /^[A-Z]{3}$/.test(id) ? undefined : findTimeZone(id);
}

/** The zone that the letter `z` reads `name` as. */
export function zoneCalled(name: string): TimeZone | undefined {
  const isId = /^(Z|UTC?|GMT)$|[/+-]/.test(name);
  const id = REGIONS.get(name) ?? (isId ? name : undefined);
  if (id) return findTimeZone(id);
  throw notImplemented(`Reading the zone name "${name}"`, "Give an offset or a region instead.");
}
