import { sparkError } from "../../../../errors/conditions.ts";
import { eachRow, type HostFunction, rowwise } from "../definition.ts";
import { bufferOf } from "./buffer.ts";

const BYTE_SEARCHES = {
  contains: (bytes: Uint8Array, part: Uint8Array) => bufferOf(bytes).includes(bufferOf(part)),
  startswith: (bytes: Uint8Array, part: Uint8Array) =>
    bufferOf(part).equals(bytes.subarray(0, part.length)),
  endswith: (bytes: Uint8Array, part: Uint8Array) =>
    bufferOf(part).equals(bytes.subarray(Math.max(bytes.length - part.length, 0))),
};

export type ByteSearch = keyof typeof BYTE_SEARCHES;

export const searchBytes: HostFunction<ByteSearch> = (search) => eachRow(BYTE_SEARCHES[search]);

/** Where `part` is found for the `count`th time, going back if that is negative. Finds may overlap. */
function nthIndex(text: string, part: string, from: number, count: number): number {
  let at = from - Math.sign(count);
  for (let left = Math.abs(count); left > 0; left--) {
    if (count > 0) at = text.indexOf(part, at + 1);
    else at = at > 0 ? text.lastIndexOf(part, at - 1) : -1;
    if (at < 0) break;
  }
  return at;
}

export const instr = rowwise((text: string, part: string, start: number, occurrence: number) => {
  if (occurrence < 1) {
    const message = `The occurrence counts from 1, and is ${occurrence}.`;
    throw sparkError("INVALID_PARAMETER_VALUE.OCCURRENCE", message, {
      as: "SparkRuntimeException",
    });
  }
  if (part === "") return 1;
  const chars = Array.from(text);
  if (start === 0 || -start > chars.length) return 0;
  const from = chars.slice(0, start > 0 ? start - 1 : start).join("").length;
  const at = nthIndex(text, part, from, Math.sign(start) * occurrence);
  return at < 0 ? 0 : Array.from(text.slice(0, at)).length + 1;
});

export const substringIndex = rowwise((text: string, delimiter: string, count: number) => {
  if (delimiter === "" || count === 0) return "";
  const at = nthIndex(text, delimiter, count > 0 ? 0 : text.length, count);
  if (at < 0) return text;
  return count > 0 ? text.slice(0, at) : text.slice(at + delimiter.length);
});
