// What a helper can be told to do. Each export is a job.
import { CoMoments, type Frames, type Totals } from "../co-moments.ts";
import type { Features } from "../features.ts";

export { rankInPlace } from "../ranks.ts";

/** This thread's part of each `SharedMoments`. */
const shares = new Map<number, CoMoments>();

export function addToShare(id: number, features: Features, frames: Frames): void {
  const share = shares.get(id) ?? new CoMoments(frames.scales.length);
  shares.set(id, share);
  share.reframe(frames);
  share.add(features);
}

export function takeShare(id: number, frames: Frames): Totals | undefined {
  const share = shares.get(id);
  shares.delete(id);
  share?.reframe(frames);
  return share?.totals;
}

export function dropShare(id: number): void {
  shares.delete(id);
}
