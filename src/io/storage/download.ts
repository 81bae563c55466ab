import { closeSync, ftruncateSync, openSync, writeSync } from "node:fs";
import type { Readable } from "node:stream";
import { Fault } from "./faults.ts";
import { type Patience, retrying } from "./retries.ts";
import type { Signal } from "./store.ts";

/** A file's bytes, from some place to its end. */
export interface Remainder {
  readonly body: Readable;
  /** The place that was asked for, or 0 if the server starts over. */
  readonly start: number;
  /** Of the whole file, where it is known. */
  readonly size: number | undefined;
}

/** Streams a file to `target`. After a cut, it asks `open` for what is still missing. */
export async function download(
  open: (offset: number) => Promise<Remainder>,
  target: string,
  patience: Patience,
  signal: Signal,
): Promise<void> {
  const file = openSync(target, "w");
  let received = 0;
  let knownSize: number | undefined;
  const attempt = async () => {
    // With every byte here, a fault came from the last check, and there is no rest to ask for.
    const { body, start, size } = await open(received === knownSize ? 0 : received);
    [received, knownSize] = [start, size];
    ftruncateSync(file, start);
    for await (const chunk of body) {
      for (const first = received; received < first + chunk.length; ) {
        received += writeSync(file, chunk, received - first, undefined, received);
      }
    }
    if (size === undefined || received === size) return;
    throw new Fault(
      received < size ? "passing" : "other",
      `${received} bytes came in place of ${size}`,
    );
  };
  await retrying(patience, signal, attempt, () => received).finally(() => closeSync(file));
}
