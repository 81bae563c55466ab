import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished, vi } from "vitest";
import { ROOT } from "./programs.ts";

export const CTRL_C = "\x03";
export const CTRL_D = "\x04";

/** Other systems have a `script` with other options, or none. */
export const HAS_TERMINAL = /util-linux/.test(
  spawnSync("script", ["--version"], { encoding: "utf8" }).stdout ?? "",
);

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/** Runs Node with `args` on a pseudo-terminal, until the test ends. A concurrent test passes its context. */
export function nodeInTerminal(args, env = {}, context = { onTestFinished }) {
  const command = `stty cols 200 rows 50; exec ${[process.execPath, ...args].map(quoted).join(" ")}`;
  const child = spawn("script", ["--quiet", "--return", "--command", command, "/dev/null"], {
    cwd: ROOT,
    env: { ...process.env, SHELL: "/bin/sh", TERM: "xterm", NO_COLOR: "1", ...env },
  });
  context.onTestFinished(() => void child.kill());
  let seen = 0;
  const terminal = {
    /** All that was written, with its escape sequences. */
    raw: "",
    status: once(child, "close").then(([status]) => status),
    type: (keys) => void child.stdin.write(keys),
    /** Waits for `pattern` in the text that came after the last one, and gives the text up to it. */
    shows: (pattern) =>
      vi.waitFor(
        () => {
          const text = plainText(terminal.raw).slice(seen);
          expect(text).toMatch(pattern);
          const { index, 0: found } = pattern.exec(text);
          seen += index + found.length;
          return text.slice(0, index + found.length);
        },
        { timeout: 30_000, interval: 10 },
      ),
  };
  child.stdout.setEncoding("utf8").on("data", (text) => {
    terminal.raw += text;
  });
  return terminal;
}

function plainText(raw) {
  const withoutSaves = raw.replaceAll("\x1b7", "").replaceAll("\x1b8", "");
  return stripVTControlCharacters(withoutSaves).replaceAll("\r", "");
}
