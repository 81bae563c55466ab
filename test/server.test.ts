import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { ROOT, startNode } from "./support/programs.ts";

const [header, ...birds] = readFileSync(`${ROOT}/examples/data/penguins.csv`, "utf8")
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(","));
const massOf = (bird) => Number(bird[header.indexOf("body_mass_g")]);

function figuresByHand({ species, heavierThan }) {
  return ["Biscoe", "Dream", "Torgersen"].flatMap((island) => {
    const masses = birds
      .filter((bird) => bird[0] === species && bird[1] === island && massOf(bird) > heavierThan)
      .map(massOf);
    const grams = masses.reduce((sum, mass) => sum + mass, 0);
    return masses.length > 0 ? { island, count: masses.length, grams } : [];
  });
}

test("the example server answers 200 requests at once, each with its own figures", async () => {
  const { child } = startNode(["examples/server/penguins.js"], { PORT: "0" });
  onTestFinished(() => void child.kill("SIGINT"));
  const [address] = await once(child.stdout, "data");
  const questions = Array.from({ length: 200 }, (_, at) => ({
    species: ["Adelie", "Chinstrap", "Gentoo"][at % 3],
    heavierThan: 2700 + 10 * at,
  }));
  const answers = await Promise.all(
    questions.map(async (question) =>
      (await fetch(new URL(`/?${new URLSearchParams(question)}`, address))).json(),
    ),
  );
  expect(answers).toEqual(questions.map(figuresByHand));
});
