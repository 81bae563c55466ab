import { MessageChannel } from "node:worker_threads";
import type { Packed } from "../../channel/packing.ts";

/** A smaller buffer costs the collector less than this costs. */
const LEAST_BYTES = 8192;

const { port1: nowhere } = new MessageChannel();
nowhere.close();

/**
 * Frees the memory of `columns` now. The binding copies each vector that it hands over, and left to
 * the collector those copies take a third of a kernel's time. Node 20 frees a buffer only by sending it away.
 */
export function release(columns: readonly Packed[]): void {
  const buffers: ArrayBuffer[] = [];
  const add = ({ buffer, byteLength }: ArrayBufferView) => {
    if (buffer instanceof ArrayBuffer && byteLength >= LEAST_BYTES) buffers.push(buffer);
  };
  const visit = (column: Packed) => {
    if (!("kind" in column)) return;
    if ("values" in column) add(column.values);
    else if (column.kind === "structs") column.fields.forEach(visit);
    else if (column.kind === "lists") {
      add(column.entries);
      visit(column.items);
    }
  };
  columns.forEach(visit);
  if (buffers.length > 0) nowhere.postMessage(null, buffers);
}
