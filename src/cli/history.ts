import { homedir } from "node:os";
import { join } from "node:path";
import type { REPLServer } from "node:repl";

/** A connection string with parameters, the name of a secret setting, or a URL that grants access. */
const MAY_HOLD_SECRET =
  /sc:\/\/\S*;|token\b|secret|password|access[._]?key|signature=|sig=|:\/\/[^\s/]*:[^\s/]*@/i;

/** Keeps the lines that are typed from one run to the next, but for those that may hold a secret. */
export function keepHistory(server: REPLServer): void {
  server.on("history", (lines: string[]) => {
    if (MAY_HOLD_SECRET.test(lines[0] ?? "")) lines.shift();
  });
  const path = process.env.ISKRA_HISTORY ?? join(homedir(), ".iskra_history");
  // Node says so itself if the file cannot be opened, and goes on without.
  if (path) server.setupHistory(path, () => undefined);
}
