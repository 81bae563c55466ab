/** Node's name for a fault of the system, such as ENOENT, if `error` is one. */
export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}
