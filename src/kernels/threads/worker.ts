import { workerData } from "node:worker_threads";
import type { Order, Reply, Setup } from "./helpers.ts";
import * as JOBS from "./jobs.ts";

const { port, done }: Setup = workerData;

function reply(message: Reply): void {
  port.postMessage(message);
}

// Whoever waits for an order cannot hear this thread end, so even a reply too large to send is answered.
port.on("message", ({ job, args }: Order) => {
  try {
    reply({ value: Reflect.apply(Reflect.get(JOBS, job), undefined, args) });
  } catch (error) {
    reply({ failure: String(error) });
  }
  Atomics.add(done, 0, 1);
  Atomics.notify(done, 0);
});
Atomics.store(done, 0, 0);
