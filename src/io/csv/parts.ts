// A large file is surveyed in parts, each but the first by a thread of its own. Such a thread only
// notes the forms of fields. Where those would have told the inference something, the part is read again.

import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { storedBlocksOf } from "../blocks.ts";
import { withoutUtf8Mark } from "../encoding.ts";
import { noteReadPosition } from "../read-progress.ts";
import type { Steps } from "../steps.ts";
import type { Dialect } from "./options.ts";
import type { Findings, Surveyor } from "./surveyor.ts";

/** Whole lines of a file. */
export interface Part {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** What a thread is started with. It posts its findings, or null, and then sets `isDone`. */
export interface Assignment {
  readonly part: Part;
  readonly dialect: Dialect;
  readonly width: number;
  readonly port: MessagePort;
  readonly isDone: Int32Array;
}

const BLOCK_BYTES = 256 * 1024;
/** Well within the 2 MB that DuckDB allows a line. */
const LONGEST_LINE_BYTES = 1024 * 1024;
/** A smaller part is surveyed sooner than a thread starts. */
const LEAST_PART_BYTES = 64 * 1024 * 1024;
const MOST_PARTS = 8;
/** A thread that has failed to start says nothing, so the wait for one has an end. */
const PATIENCE_MILLISECONDS = 5000;

export function partCountOf(file: string): number {
  const bytes = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  return Math.min(Math.floor(bytes / LEAST_PART_BYTES), availableParallelism(), MOST_PARTS);
}

/** Whether `surveyor` accepts all of `file`, which is read in at most `count` parts. */
export function* acceptsFile(surveyor: Surveyor, file: string, count: number): Steps<boolean> {
  const parts = partsOf(file, count);
  const helpers = parts.map((part, at) => (at > 0 ? startHelper(part, surveyor) : undefined));
  try {
    for (const [at, part] of parts.entries()) {
      const helper = helpers[at];
      const findings = helper && (yield* helper.findings());
      if (
        !(findings && surveyor.adopts(findings)) &&
        !(yield* acceptsPart(surveyor, part, at === 0 ? parts.length : 1))
      )
        return false;
    }
    return true;
  } finally {
    for (const helper of helpers) helper?.stop();
  }
}

/** Its progress stands for that of as many parts as are read `abreast`. */
export function* acceptsPart(
  surveyor: Surveyor,
  { file, start, end }: Part,
  abreast = 1,
): Steps<boolean> {
  const blocks = storedBlocksOf(file, { start, end, blockBytes: BLOCK_BYTES });
  let rest: Buffer = Buffer.alloc(0);
  let position = start;
  for (const block of start === 0 ? withoutUtf8Mark(blocks) : blocks) {
    const [first, last] = [block.indexOf("\n") + 1, block.lastIndexOf("\n") + 1];
    if (last > 0) {
      const straddling = Buffer.concat([rest, block.subarray(0, first)]);
      if (!surveyor.accepts(straddling) || !surveyor.accepts(block.subarray(first, last)))
        return false;
    }
    rest = last > 0 ? block.subarray(last) : Buffer.concat([rest, block]);
    if (rest.length > LONGEST_LINE_BYTES) return false;
    position += abreast * block.length;
    noteReadPosition(file, position);
    yield;
  }
  return rest.length === 0 || surveyor.acceptsUnended(rest);
}

function partsOf(file: string, count: number): Part[] {
  const starts = new Set([0]);
  for (let at = 1; at < count; at++) {
    const start = Math.floor((statSync(file).size * at) / count);
    const [block] = storedBlocksOf(file, { start });
    const lineEnd = block?.indexOf("\n") ?? -1;
    if (lineEnd >= 0) starts.add(start + lineEnd + 1);
  }
  return [...starts].map((start, at, all) => ({
    file,
    start,
    end: all[at + 1] ?? Number.POSITIVE_INFINITY,
  }));
}

function startHelper(part: Part, { dialect, width }: Surveyor) {
  const { port1, port2 } = new MessageChannel();
  const isDone = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Assignment = { part, dialect, width, port: port2, isDone };
  const path = createRequire(import.meta.url).resolve("#csv-part-worker");
  const worker = new Worker(path, { workerData, transferList: [port2], execArgv: [] });
  worker.on("error", () => undefined).unref();
  return {
    *findings(): Steps<Findings | undefined> {
      const deadline = performance.now() + PATIENCE_MILLISECONDS;
      while (Atomics.wait(isDone, 0, 0, 5) === "timed-out" && performance.now() < deadline) yield;
      return receiveMessageOnPort(port1)?.message ?? undefined;
    },
    stop(): void {
      port1.close();
      void worker.terminate();
    },
  };
}
