import { sparkError } from "../../errors/conditions.ts";
import { PySparkException } from "../../errors/exceptions.ts";

/** Spark's error for one of the system's, such as a full disk. Any other stays as it is. */
export function writeFailure(path: string, cause: unknown): unknown {
  if (cause instanceof PySparkException || !(cause instanceof Error && "code" in cause))
    return cause;
  return sparkError("TASK_WRITE_FAILED", `${path} could not be written: ${cause.message}`, {
    cause,
  });
}
