import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { folderOf } from "../support/files.ts";
import { ODD_NAMES, oddPlots } from "../support/plots.ts";
import { newSession } from "../support/session.ts";

const executablePath =
  process.env.CHROMIUM ||
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
if (!executablePath)
  throw new Error("These tests need `chromium` on the PATH, or its path in CHROMIUM.");
const browser = await chromium.launch({ executablePath });
afterAll(() => browser.close());

const plots = oddPlots(newSession());

/** The saved plot in a browser that is offline, with all that it asks for and complains of. */
async function opened(plot, name) {
  const path = join(folderOf({}), name);
  plot.save(path);
  const page = await browser.newPage({ offline: true });
  onTestFinished(() => page.close());
  const [url, events] = [pathToFileURL(path).href, []];
  page.on("request", (request) => events.push(request.url()));
  page.on("console", (message) => events.push(message.text()));
  page.on("pageerror", (error) => events.push(error.message));
  await page.goto(url);
  await page.locator(".role-mark path").first().waitFor({ state: "attached" });
  return { page, url, events };
}

test.each(
  Object.keys(plots).flatMap((kind) => [
    [kind, "html"],
    [kind, "svg"],
  ]),
)("%s opens as %s with no network, no warning, and its names as text", async (kind, format) => {
  const [plot, names] = plots[kind];
  const { page, url, events } = await opened(plot, `plot.${format}`);
  expect(await page.locator("text").allTextContents()).toEqual(expect.arrayContaining(names));
  expect(await page.locator("b, parsererror").count()).toBe(0);
  expect(events).toEqual([url]);
});

test("pointing at a bar tells its figures, as text", async () => {
  const { page } = await opened(plots.barh[0], "plot.html");
  expect(await page.title()).toBe(ODD_NAMES[2]);
  await page.locator(".role-mark path").nth(4).hover();
  const [key, value, label] = ODD_NAMES;
  expect(await page.getByRole("tooltip").textContent()).toBe(`${key}: ${label}\n${value}: 3`);
});
