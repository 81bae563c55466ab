// The worker's way of having the calling thread compute something, in the middle of a call.
import { receiveMessageOnPort, workerData } from "node:worker_threads";
import { cancellation } from "../../plan/drivers.ts";
import { Mailbox } from "./mailbox.ts";
import type { Answer, Link } from "./messages.ts";
import type { Packed, PackedBatch } from "./packing.ts";
import { post, wake } from "./server.ts";

let mailbox: Mailbox | undefined;

/** Blocks the worker until the client's `Callback` has made a column of `batch`. */
export function callBack(slot: number, batch: PackedBatch): Packed {
  const link: Link = workerData;
  const { answers, answered } = link;
  mailbox ??= new Mailbox(link.mailbox);
  const seen = Atomics.load(answered, 0);
  if (!mailbox.put(batch)) post({ kind: "callback", slot, batch });
  else if (mailbox.ring(slot)) wake();
  else post({ kind: "callback", slot, batch: undefined });
  while (Atomics.load(answered, 0) === seen) Atomics.wait(answered, 0, seen);
  const column: Answer = mailbox.take()?.columns[0] ?? receiveMessageOnPort(answers)?.message;
  if (column) return column;
  throw cancellation();
}
