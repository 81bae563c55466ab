// What readers have to tell the user. They work in the engine's thread, which has no log of its
// own, so their notices wait here for the next answer that goes to the program.

/** A folder of a thousand like files must not fill the screen. */
const MOST_WAITING = 20;

const waiting = new Set<string>();

export function notify(notice: string): void {
  if (waiting.size < MOST_WAITING) waiting.add(notice);
}

/** The notices since the last call. */
export function takeNotices(): string[] {
  const notices = [...waiting];
  waiting.clear();
  return notices;
}
