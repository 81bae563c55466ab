import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { sparkError } from "../../../errors/conditions.ts";
import { encodeArrow } from "../../../io/arrow/encode.ts";
import { type Batch, slicesOf } from "../../../types/cell.ts";
import type { StructType } from "../../../types/data-type.ts";
import type { RelationJson } from "../generated/spark/connect/relations_pb.ts";
import type { Header, Session } from "./session.ts";

/** Up to this size, rows travel inside every request that uses them. Spark's client has the same limit. */
const INLINE_BYTES = 1 << 20;
const ROWS_PER_PIECE = 50_000;
/** The server takes a cached piece whole into memory. */
const PIECE_BYTES = 16 << 20;
const MESSAGE_BYTES = 32 << 10;

/** The relation for local rows: the rows themselves, or the hashes under which the server has cached them. */
export async function localRelation(
  session: Session,
  schema: StructType,
  batch: Batch,
  signal: AbortSignal,
): Promise<RelationJson> {
  if (batch.length === 0) return { localRelation: { schema: schema.json() } };
  // Arrow cannot count rows that have no columns.
  if (schema.length === 0)
    return { project: { input: { range: { end: String(batch.length), step: "1" } } } };
  const dataHashes: string[] = [];
  for (const slice of slicesOf(batch, ROWS_PER_PIECE)) {
    for (const piece of piecesOf(schema, slice)) {
      if (batch.length === slice.length && piece.isWhole && piece.bytes.length <= INLINE_BYTES) {
        return {
          localRelation: {
            schema: schema.json(),
            data: Buffer.from(piece.bytes).toString("base64"),
          },
        };
      }
      dataHashes.push(await cache(session, piece.bytes, signal));
    }
  }
  const schemaHash = await cache(session, Buffer.from(schema.json()), signal);
  return { chunkedCachedLocalRelation: { dataHashes, schemaHash } };
}

/** `batch` as Arrow streams, cut until each is small enough or a single row. */
function* piecesOf(
  schema: StructType,
  batch: Batch,
  isWhole = true,
): Generator<{ bytes: Uint8Array; isWhole: boolean }> {
  const bytes = encodeArrow(schema, batch);
  if (bytes.length <= PIECE_BYTES || batch.length === 1) {
    yield { bytes, isWhole };
    return;
  }
  const rows = Math.ceil(batch.length / Math.ceil(bytes.length / PIECE_BYTES));
  for (const slice of slicesOf(batch, rows)) yield* piecesOf(schema, slice, false);
}

async function cache(session: Session, bytes: Uint8Array, signal: AbortSignal): Promise<string> {
  const hash = createHash("sha256").update(bytes).digest("hex");
  const { artifacts } = await session.call(signal, (client, header) =>
    client.addArtifacts(messagesOf(`cache/${hash}`, bytes, header), { signal }),
  );
  if (artifacts.length > 0 && artifacts.every(({ isCrcSuccessful }) => isCrcSuccessful))
    return hash;
  throw sparkError(
    "CONNECTION_FAILED.DAMAGED",
    "Local rows were damaged on their way to the server. Run the action again.",
  );
}

async function* messagesOf(name: string, bytes: Uint8Array, header: Header) {
  const chunkAt = (offset: number) => {
    const data = bytes.subarray(offset, offset + MESSAGE_BYTES);
    return { data, crc: BigInt(crc32(data)) };
  };
  // The server never finishes a chunked artifact that has only its first chunk.
  if (bytes.length <= MESSAGE_BYTES) {
    yield {
      ...header,
      payload: { case: "batch" as const, value: { artifacts: [{ name, data: chunkAt(0) }] } },
    };
    return;
  }
  const [totalBytes, numChunks] = [
    BigInt(bytes.length),
    BigInt(Math.ceil(bytes.length / MESSAGE_BYTES)),
  ];
  yield {
    ...header,
    payload: {
      case: "beginChunk",
      value: { name, totalBytes, numChunks, initialChunk: chunkAt(0) },
    },
  } as const;
  for (let offset = MESSAGE_BYTES; offset < bytes.length; offset += MESSAGE_BYTES) {
    yield { ...header, payload: { case: "chunk", value: chunkAt(offset) } } as const;
  }
}
