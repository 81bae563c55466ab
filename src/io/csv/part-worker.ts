import { workerData } from "node:worker_threads";
import { runSteps } from "../steps.ts";
import { type Assignment, acceptsPart } from "./parts.ts";
import { ALL_SHAPES } from "./shapes.ts";
import { Surveyor } from "./surveyor.ts";

const { part, dialect, width, port, isDone }: Assignment = workerData;
try {
  const surveyor = new Surveyor({ ...dialect, header: false }, width, () => ALL_SHAPES, undefined);
  port.postMessage(
    (await runSteps(acceptsPart(surveyor, part), undefined)) ? surveyor.findings : null,
  );
} finally {
  Atomics.store(isDone, 0, 1);
  Atomics.notify(isDone, 0);
}
