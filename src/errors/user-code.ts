import { sparkError } from "./conditions.ts";
import { PythonException } from "./exceptions.ts";

/** What the caller of an action gets when a function of the program's own throws `cause`. */
export function userCodeFailure(what: string, cause: unknown): Error {
  if (cause instanceof PythonException) return cause;
  const reason = cause instanceof Error ? `${cause.name}: ${cause.message}` : String(cause);
  return sparkError("PYTHON_EXCEPTION", `${what} threw ${reason}`, { cause });
}
