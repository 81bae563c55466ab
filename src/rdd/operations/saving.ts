import { appendFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { notImplemented, sparkError } from "../../errors/conditions.ts";
import { PySparkException } from "../../errors/exceptions.ts";
import { withoutSecrets } from "../../io/storage/addresses.ts";
import { writeFailure } from "../../io/write/failure.ts";
import type { Task } from "../../plan/task.ts";
import { reprOf, strOf } from "../../types/format/python.ts";
import { consume, type Flow } from "../flow.ts";
import type { Node } from "../node.ts";
import { map } from "./narrow.ts";

const CODECS = new Map([
  ["org.apache.hadoop.io.compress.GzipCodec", { extension: ".gz", name: "Gzip" }],
  ["org.apache.hadoop.io.compress.DefaultCodec", { extension: ".deflate", name: "Deflate" }],
  ["org.apache.hadoop.io.compress.DeflateCodec", { extension: ".deflate", name: "Deflate" }],
] as const);
const LINE_END = Buffer.from("\n");

/** Python's `str`. An array is written as a tuple, which most of an RDD's are in PySpark. */
export function lineOf(element: unknown): string {
  const textOf = (item: unknown): string =>
    Array.isArray(item)
      ? `(${item.map(textOf).join(", ")}${item.length === 1 ? "," : ""})`
      : reprOf(item);
  return Array.isArray(element) ? textOf(element) : strOf(element);
}

export function* saveAsTextFile(
  node: Node<unknown>,
  path: string,
  codecClass: unknown,
): Task<void> {
  const codec = [...CODECS].find(([name]) => name === codecClass)?.[1];
  if (codecClass && !codec)
    throw notImplemented(`The codec ${codecClass}`, `Use one of ${[...CODECS.keys()].join(", ")}.`);
  const lines = map(node, (element) => (element instanceof Uint8Array ? element : lineOf(element)));
  const place = withoutSecrets(path);
  function* fill(folder: string): Task<void> {
    for (let index = 0; index < (yield* lines.count()); index++) {
      const name = `part-${String(index).padStart(5, "0")}${codec?.extension ?? ""}`;
      yield* writeLines(lines.read(index), { file: join(folder, name), place }, codec?.name);
    }
    writeFileSync(join(folder, "_SUCCESS"), "");
  }
  try {
    yield* node.runtime.engine().writeFolder(path, false, fill);
  } catch (error) {
    // The advice of the DataFrame writer is about modes, which an RDD does not have.
    if (!(error instanceof PySparkException) || error.getCondition() !== "PATH_ALREADY_EXISTS")
      throw error;
    const message = `There is something at ${place} already. Remove it, or choose another path.`;
    throw sparkError("PATH_ALREADY_EXISTS", message);
  }
}

/** `place` is what an error calls the file. */
export function* writeLines(
  lines: Flow<string | Uint8Array>,
  { file, place }: { file: string; place: string },
  codec?: "Gzip" | "Deflate",
): Task<void> {
  const append = (bytes: Uint8Array) => {
    try {
      appendFileSync(file, bytes);
    } catch (cause) {
      throw writeFailure(place, cause);
    }
  };
  const zlib = (): typeof import("minizlib") => createRequire(import.meta.url)("minizlib");
  const packer = codec && new (zlib()[codec])({}).on("data", append);
  append(new Uint8Array());
  try {
    yield* consume(lines, (chunk) => {
      if (chunk.length === 0) return;
      const bytes = chunk.every((line) => typeof line === "string")
        ? Buffer.from(`${chunk.join("\n")}\n`)
        : Buffer.concat(chunk.flatMap((line) => [Buffer.from(line), LINE_END]));
      if (packer) packer.write(bytes);
      else append(bytes);
    });
    packer?.end();
  } finally {
    packer?.close();
  }
}
