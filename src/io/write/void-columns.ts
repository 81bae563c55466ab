import { appendFile, open } from "node:fs/promises";
import type { SchemaTree } from "hyparquet";
import { present } from "../../errors/conditions.ts";
import { footerOf, TRAILER_BYTES } from "../parquet/footer.ts";

// How a column's entry ends in Thrift's compact form, after its name: with the converted type
// UINT_8 (field 6), or with the logical type UNKNOWN (field 10, and in it field 11).
const AS_UINT_8 = Buffer.from("251600", "hex");
const AS_UNKNOWN = Buffer.from("6cbc000000", "hex");

/**
 * Spark reads a void only from a column marked UNKNOWN, which DuckDB cannot write. So voids are
 * written as unsigned bytes, which no Spark type is, and this changes their mark in the footer.
 */
export async function markVoidColumns(file: string): Promise<void> {
  const names = unsignedIn(footerOf(file).tree);
  const handle = await open(file, "r+");
  try {
    const { size } = await handle.stat();
    const read = async (length: number, end: number) =>
      (await handle.read(Buffer.alloc(length), 0, length, end - length)).buffer;
    const trailer = await read(TRAILER_BYTES, size);
    const length = trailer.readUInt32LE();
    const footer = marked(await read(length, size - TRAILER_BYTES), names);
    trailer.writeUInt32LE(footer.length);
    await handle.truncate(size - TRAILER_BYTES - length);
    await appendFile(file, Buffer.concat([footer, trailer]));
  } finally {
    await handle.close();
  }
}

function unsignedIn({ element, children }: SchemaTree): string[] {
  return element.converted_type === "UINT_8" ? [element.name] : children.flatMap(unsignedIn);
}

/** The schema comes first in a footer, with its columns in the order of `names`. */
function marked(footer: Buffer, names: readonly string[]): Buffer {
  const pieces: Buffer[] = [];
  let rest = footer;
  for (const name of names) {
    const entry = Buffer.concat([Buffer.from(name), AS_UINT_8]);
    const at = rest.indexOf(entry);
    const end = present(at < 0 ? undefined : at + entry.length, "The entry of a void column");
    pieces.push(rest.subarray(0, end - AS_UINT_8.length), AS_UNKNOWN);
    rest = rest.subarray(end);
  }
  return Buffer.concat([...pieces, rest]);
}
