import { MessageChannel } from "node:worker_threads";

/** A smaller buffer costs the collector less than this costs. */
const LEAST_BYTES = 8192;

const { port1: nowhere } = new MessageChannel();
nowhere.close();

/**
 * Frees the memory of `views` now. The binding copies each vector that it hands over, and left to
 * the collector those copies take a third of a kernel's time. Node 20 frees a buffer only by sending it away.
 */
export function release(views: readonly ArrayBufferView[]): void {
  const buffers = views.flatMap((view) =>
    view.buffer instanceof ArrayBuffer && view.byteLength >= LEAST_BYTES ? view.buffer : [],
  );
  if (buffers.length > 0) nowhere.postMessage(null, buffers);
}
