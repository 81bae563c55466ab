// The bar that a long action draws on a terminal. The calling thread draws it, between its waits.
import { newDial, readDial } from "./gauge.ts";
import { hideStatus, showStatus } from "./status-line.ts";

const PATIENCE_MILLISECONDS = 2000;
export const FRAME_MILLISECONDS = 100;
const WIDTH = 30;
const SHUTTLE = "<=>";

interface Action {
  readonly start: number;
}

/** Where the engines report. There is none unless standard error is a terminal. */
export const DIAL = process.stderr.isTTY && process.env.TERM !== "dumb" ? newDial() : undefined;

/** The oldest comes first, and the bar is its. */
const actions = new Set<Action>();
let isWanted = () => true;
let nextFrame = 0;
let timer: NodeJS.Timeout | undefined;

/** `test` is asked only when a bar is due. */
export function drawProgressIf(test: () => boolean): void {
  isWanted = test;
}

/** Counts an action as under way, until it is given to `endAction`. */
export function beginAction({ isAsync }: { isAsync: boolean }): Action | undefined {
  if (!DIAL) return undefined;
  const action = { start: performance.now() };
  actions.add(action);
  if (isAsync) timer ??= setInterval(drawProgress, FRAME_MILLISECONDS).unref();
  return action;
}

export function endAction(action: Action | undefined): void {
  if (!action) return;
  const [oldest] = actions;
  actions.delete(action);
  if (action === oldest) hideStatus();
  if (actions.size > 0) return;
  clearInterval(timer);
  timer = undefined;
}

/** Draws the bar, if one is due. It may be called as often as is handy. */
export function drawProgress(): void {
  if (!DIAL) return;
  const [oldest] = actions;
  const now = performance.now();
  if (!oldest || now < nextFrame || now - oldest.start < PATIENCE_MILLISECONDS) return;
  nextFrame = now + FRAME_MILLISECONDS / 2;
  if (isWanted()) showStatus(barText(readDial(DIAL), now - oldest.start));
}

/** Work that cannot tell how far it has come gets a mark that goes to and fro. */
export function barText(share: number | undefined, milliseconds: number): string {
  const time = `${Math.floor(milliseconds / 1000)} s`;
  if (share !== undefined) {
    const bar = ">".padStart(Math.ceil(share * WIDTH), "=").padEnd(WIDTH);
    return `[${bar}] ${Math.floor(share * 100)}% ${time}`;
  }
  const room = WIDTH - SHUTTLE.length;
  const offset = Math.abs((Math.floor(milliseconds / FRAME_MILLISECONDS) % (2 * room)) - room);
  return `[${(" ".repeat(offset) + SHUTTLE).padEnd(WIDTH)}] ${time}`;
}
