import { newSession } from "./session.ts";

/** The context, with a new active session. `memory` is the budget past which RDDs spill. */
export function contextWith(memory) {
  return newSession(memory ? { "spark.python.worker.memory": memory } : {}).sparkContext;
}

export const add = (a, b) => a + b;

export function upTo(length) {
  return Array.from({ length }, (_, at) => at);
}
