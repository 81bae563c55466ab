import { workerData } from "node:worker_threads";
import { reportTo } from "../../plan/gauge.ts";
import { type Handlers, type Link, packError, type Reply, type Request } from "./messages.ts";

/**
 * Serves calls in a worker, any number at a time. If `handlers` fail to load, every call fails
 * with that error: a blocked caller could not hear of it in any other way.
 */
export function serve(handlers: Promise<Handlers>): void {
  const { port, dial }: Link = workerData;
  wake();
  reportTo(dial);
  const running = new Map<number, AbortController>();

  async function answer({ id, name, request }: Extract<Request, { kind: "call" }>): Promise<void> {
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const handler = (await handlers)[name];
      const result = await handler?.(request as never, controller.signal);
      post({ kind: "done", id, result });
    } catch (error) {
      post({ kind: "failed", id, error: packError(error) });
    } finally {
      running.delete(id);
    }
  }

  handlers.catch(() => undefined);
  process.on("exit", () => post({ kind: "exited" }));
  port.on("message", (request: Request) => {
    if (request.kind === "call") void answer(request);
    else running.get(request.id)?.abort();
  });
}

export function post(reply: Reply): void {
  const { port }: Link = workerData;
  port.postMessage(reply);
  wake();
}

/** Ends the wait of a client that blocks. */
export function wake(): void {
  const { posted }: Link = workerData;
  Atomics.add(posted, 0, 1);
  Atomics.notify(posted, 0);
}
