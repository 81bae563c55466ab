import { expect, onTestFinished, test } from "vitest";
import { storedBlocksOf } from "../../src/io/blocks.ts";
import { gauged } from "../../src/io/read-progress.ts";
import { Gauge, newDial, readDial, reportTo } from "../../src/plan/gauge.ts";
import { barText } from "../../src/plan/progress-bar.ts";
import { fileOf } from "../support/files.ts";

function watchedDial() {
  const dial = newDial();
  reportTo(dial);
  onTestFinished(() => reportTo(undefined));
  return dial;
}

test("the bar is as long as the share that is done", () => {
  expect(barText(0.5, 3400)).toBe(`[${"=".repeat(14)}>${" ".repeat(15)}] 50% 3 s`);
  expect(barText(1, 2000)).toBe(`[${"=".repeat(29)}>] 100% 2 s`);
});

test("of two gauges the first is heard, until it closes", () => {
  const dial = watchedDial();
  const [first, second] = [new Gauge(), new Gauge()];
  first.set(0.25);
  second.set(0.75);
  expect(readDial(dial)).toBe(0.25);
  first.close();
  second.set(0.5);
  expect(readDial(dial)).toBe(0.5);
  second.close();
  expect(readDial(dial)).toBeUndefined();
});

test("a pass over files reports the share of their bytes that it has read", () => {
  const dial = watchedDial();
  const files = [fileOf("1234"), fileOf("5678")];
  function* pass() {
    for (const file of files) for (const _ of storedBlocksOf(file, { blockBytes: 2 })) yield;
  }
  const shares = Array.from(gauged(pass(), [{ size: 4 }, { size: 4 }]), () => readDial(dial));
  expect(shares).toEqual([0.25, 0.5, 0.75, 1]);
  expect(readDial(dial)).toBeUndefined();
});
