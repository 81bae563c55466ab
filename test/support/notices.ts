import { vi } from "vitest";

/** The lines that `action` writes to standard error. */
export function noticesOf(action) {
  const write = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
  try {
    action();
    return write.mock.calls.map(([text]) => String(text).trimEnd());
  } finally {
    write.mockRestore();
  }
}
