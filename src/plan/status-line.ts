// Passing text on the terminal of standard error. It stands after the cursor, which stays where it
// was, so it spoils nothing that the program has printed, not even half a line.

const ERASE_AFTER_CURSOR = "\x1b[K";
const [SAVE_CURSOR, RESTORE_CURSOR] = ["\x1b7", "\x1b8"];
const [STOP_WRAPPING, WRAP] = ["\x1b[?7l", "\x1b[?7h"];

let shown: { write: (text: string) => void; releases: (() => void)[] } | undefined;

/** Shows `text` until `hideStatus`, the program's next output, or its exit. */
export function showStatus(text: string): void {
  if (!shown) {
    const write = process.stderr.write.bind(process.stderr);
    const terminals = [process.stdout, process.stderr].filter(({ isTTY }) => isTTY);
    shown = { write, releases: terminals.map(hideBeforeWrites) };
    process.prependListener("exit", hideStatus);
  }
  shown.write(ERASE_AFTER_CURSOR + SAVE_CURSOR + STOP_WRAPPING + text + WRAP + RESTORE_CURSOR);
}

export function hideStatus(): void {
  if (!shown) return;
  const { write, releases } = shown;
  shown = undefined;
  for (const release of releases) release();
  process.off("exit", hideStatus);
  write(ERASE_AFTER_CURSOR);
}

/** A stream has no event for a write, so its method is wrapped until the result is called. */
function hideBeforeWrites(stream: NodeJS.WriteStream): () => void {
  const { write } = stream;
  const wrapped = (...args: unknown[]): boolean => {
    hideStatus();
    return Reflect.apply(write, stream, args);
  };
  stream.write = wrapped;
  return () => {
    if (stream.write === wrapped) stream.write = write;
  };
}
