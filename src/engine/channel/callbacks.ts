// The worker's way of having the calling thread compute something, in the middle of a call.
import { receiveMessageOnPort, workerData } from "node:worker_threads";
import { cancellation } from "../../plan/drivers.ts";
import type { Answer, Link } from "./messages.ts";
import { post } from "./server.ts";

/** Blocks the worker until the client's `onCallback` has answered `question`. */
export function callBack(question: unknown): unknown {
  const { answers, answered }: Link = workerData;
  const seen = Atomics.load(answered, 0);
  post({ kind: "callback", question });
  while (Atomics.load(answered, 0) === seen) Atomics.wait(answered, 0, seen);
  const answer: Answer = receiveMessageOnPort(answers)?.message;
  if (answer) return answer.result;
  throw cancellation();
}
