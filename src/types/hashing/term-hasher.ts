import type { DataType } from "../data-type.ts";
import { murmur3, standardMurmur3 } from "./murmur3.ts";

const SEED = 42;

/** The 3 is the version of Spark from which text is hashed by the standard algorithm. */
export type HashVersion = 2 | 3;

/** A word, or a number or boolean that stands for one. */
export type Term = string | number | bigint | boolean | null;

/**
 * The slot, of `size`, that Spark ML gives to a term of this kind. There is none for the kinds that
 * it cannot hash. Unlike SQL's `hash`, it tells the two zeros apart.
 */
export function termHasher(
  kind: DataType["kind"],
  size: number,
  version: HashVersion = 3,
): (term: Term) => number | undefined {
  const hash = version === 2 ? murmur3 : standardMurmur3;
  let buffer = Buffer.alloc(256);
  let view = new DataView(buffer.buffer);

  function writeText(text: string): number {
    if (3 * text.length > buffer.length) {
      buffer = Buffer.alloc(6 * text.length);
      view = new DataView(buffer.buffer);
    }
    // For a short word of ASCII, this loop is several times faster than a call of the encoder.
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) return buffer.write(text);
      buffer[at] = code;
    }
    return text.length;
  }

  function write(term: NonNullable<Term>): number | undefined {
    switch (kind) {
      case "string":
        return writeText(String(term));
      case "boolean":
      case "byte":
      case "short":
      case "integer":
        return buffer.writeInt32LE(Number(term));
      case "long":
        return buffer.writeBigInt64LE(BigInt(term));
      case "float":
        return Number.isNaN(term)
          ? buffer.writeInt32LE(0x7fc00000)
          : buffer.writeFloatLE(Number(term));
      case "double":
        return Number.isNaN(term)
          ? buffer.writeBigInt64LE(0x7ff8n << 48n)
          : buffer.writeDoubleLE(Number(term));
      default:
        return undefined;
    }
  }

  return (term) => {
    if (term === null) return SEED % size;
    const length = write(term);
    if (length === undefined) return undefined;
    const remainder = hash(view, length, SEED) % size;
    return remainder < 0 ? remainder + size : remainder | 0;
  };
}
