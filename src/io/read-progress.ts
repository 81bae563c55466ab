// The progress of a pass over files, by how far each of them has been read.
import { Gauge, isGauged } from "../plan/gauge.ts";
import type { SourceFile } from "../plan/source.ts";
import type { Steps } from "./steps.ts";

/** That of the work whose step is running. */
let listener: ((file: string, position: number) => void) | undefined;

export function noteReadPosition(file: string, position: number): void {
  listener?.(file, position);
}

/** `steps`, which read `files`. A file that is read again sets their progress back. */
export function* gauged<T>(steps: Steps<T>, files: readonly Pick<SourceFile, "size">[]): Steps<T> {
  if (!isGauged()) return yield* steps;
  const total = files.reduce((sum, { size }) => sum + size, 0);
  const positions = new Map<string, number>();
  const gauge = new Gauge();
  let read = 0;
  const note = (file: string, position: number) => {
    read += position - (positions.get(file) ?? 0);
    positions.set(file, position);
  };
  let advance = () => steps.next();
  try {
    for (;;) {
      listener = note;
      const step = advance();
      listener = undefined;
      if (step.done) return step.value;
      gauge.set(read / total);
      try {
        yield;
      } catch (error) {
        advance = () => steps.throw(error);
      }
    }
  } finally {
    listener = undefined;
    gauge.close();
  }
}
