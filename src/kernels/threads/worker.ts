import { workerData } from "node:worker_threads";
import type { Order, Reply, Setup } from "./helpers.ts";
import * as JOBS from "./jobs.ts";

const { port, done }: Setup = workerData;

function replyTo({ job, args }: Order): Reply {
  try {
    return { value: Reflect.apply(Reflect.get(JOBS, job), undefined, args) };
  } catch (error) {
    return { failure: String(error) };
  }
}

port.on("message", (order: Order) => {
  port.postMessage(replyTo(order));
  Atomics.add(done, 0, 1);
  Atomics.notify(done, 0);
});
Atomics.store(done, 0, 0);
