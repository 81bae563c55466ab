import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DOMParser } from "@xmldom/xmldom";
import { Plot } from "iskra/sql";
import { expect, test } from "vitest";
import { conditionOf, failureOf } from "../../support/failure.ts";
import { fileOf, folderOf } from "../../support/files.ts";
import { oddPlots } from "../../support/plots.ts";
import { newSession } from "../../support/session.ts";

const spark = newSession();
const bars = spark.createDataFrame(
  [
    ["a\u0001", 1],
    ["b", 3],
  ],
  ["key", "__proto__"],
).plot;

function textsOf(plot) {
  const svg = new DOMParser().parseFromString(plot.toSVG(), "image/svg+xml");
  return Array.from(svg.getElementsByTagName("text"), (text) => text.textContent);
}

test.each(Object.entries(oddPlots(spark)))("%s draws odd names as they are", (_, [plot, names]) => {
  expect(textsOf(plot)).toEqual(expect.arrayContaining(names));
});

test("a series called __proto__ has its line, and a character that XML lacks is marked", () => {
  expect(bars.line("key").toSVG()).toContain('aria-roledescription="line mark"');
  expect(textsOf(bars.bar("key"))).toContain("a\ufffd");
});

test("notes are drawn, with a title or without", () => {
  const { plot } = spark.range(1001);
  for (const title of [undefined, "Ids"])
    expect(textsOf(plot.pie("id", "id", { title }))).toContain(
      "Only the first 1,000 rows are shown",
    );
});

test("a file's ending picks its format, and its folder is made", async () => {
  const [plot, folder] = [bars.bar("key"), join(folderOf({}), "new")];
  await plot.saveAsync(join(folder, "a.SVG"));
  for (const name of ["a.html", "a.json"]) plot.save(join(folder, name));
  const read = (name) => readFileSync(join(folder, name), "utf8");
  expect(read("a.SVG")).toBe(plot.toSVG());
  expect(JSON.parse(read("a.json"))).toEqual(plot.spec);
  expect(read("a.html")).toMatch(/^<!doctype html>.*University of Washington/s);
});

test("what cannot be saved or drawn is an error that says why", () => {
  const plot = bars.bar("key");
  expect(failureOf(() => plot.save("plot.png")).message).toContain(".svg, .html or .json");
  expect(conditionOf(() => plot.save("s3a://bucket/plot.svg"))).toBe("NOT_IMPLEMENTED");
  expect(conditionOf(() => plot.save(join(fileOf(""), "plot.svg")))).toBe("TASK_WRITE_FAILED");
  expect(failureOf(() => new Plot({ marks: "bar" }).toSVG()).message).toContain(
    "Invalid specification",
  );
  const linked = new Plot({ data: { url: "rows.csv" }, mark: "point" });
  expect(conditionOf(() => linked.toSVG())).toBe("VALUE_NOT_ALLOWED");
});
