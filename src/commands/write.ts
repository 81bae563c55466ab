import { analyze } from "../analyzer/analyze.ts";
import { notImplemented, sparkError } from "../errors/conditions.ts";
import { AnalysisException, IllegalArgumentException } from "../errors/exceptions.ts";
import type { Task } from "../plan/task.ts";
import type { SaveRequest, WriteRequest } from "../plan/write.ts";
import { formatNamed, inLowerCase, isDynamic, writeFiles } from "./files.ts";
import type { Session } from "./session.ts";

/** Carries out a call of `df.write` or `df.writeTo`. */
export function* write(request: WriteRequest, session: Session): Task<void> {
  if (request.kind === "writeTo") throw notImplemented("writeTo");
  checkDivision(request);
  const { target } = request;
  if (target.kind === "path") return yield* save(request, target.path, session);
  throw notImplemented("Writing to a table");
}

function* save(request: SaveRequest, given: string | undefined, session: Session): Task<void> {
  const { settings } = session;
  const { mode, partitionBy, format = settings.get("spark.sql.sources.default") ?? "" } = request;
  const { path: option, ...options } = inLowerCase(request.options);
  if (given !== undefined && option !== undefined)
    throw new AnalysisException("Give the path as an argument or as an option, not as both.");
  if (request.buckets) throw new AnalysisException("Only a table has buckets. Use saveAsTable().");
  formatNamed(format);
  const path = given ?? option;
  if (path === undefined) throw new IllegalArgumentException("Give a path to save to.");
  const isPartial = mode === "overwrite" && isDynamic(options, settings) && partitionBy.length > 0;
  yield* writeFiles(
    yield* analyze(request.input, session),
    { format, options, partitionBy, buckets: undefined },
    { path, mode: isPartial ? "overwritePartitions" : mode },
    session,
  );
}

function checkDivision({ partitionBy, buckets, sortBy, clusterBy }: SaveRequest): void {
  if (sortBy.length > 0 && !buckets)
    throw sparkError("SORT_BY_WITHOUT_BUCKETING", "sortBy() orders buckets. Call bucketBy() too.");
  if (clusterBy.length > 0 && (buckets || partitionBy.length > 0)) {
    throw sparkError(
      `SPECIFY_CLUSTER_BY_WITH_${partitionBy.length > 0 ? "PARTITIONED_BY" : "BUCKETING"}_IS_NOT_ALLOWED`,
      "clusterBy() cannot go with partitionBy() or bucketBy().",
    );
  }
}
