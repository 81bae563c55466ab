import { createContext, Script } from "node:vm";
import { drawProgress, FRAME_MILLISECONDS } from "../../plan/progress-bar.ts";

/** Most waits are over sooner than it takes to arm the watch for Ctrl-C. */
const UNWATCHED_MILLISECONDS = 20;
/** The status with which shells report Ctrl-C. */
const INTERRUPTED = 130;

let asyncWaits = 0;
let isInterruptTheHosts = false;
let watched: { script: Script; context: { wait?: () => void } } | undefined;

/**
 * Blocks while `counter` holds `seen`. Returns false if Ctrl-C came first. No signal handler can
 * run on a blocked thread, but a script run with `breakOnSigint` is broken off.
 */
export function waitUnlessInterrupted(counter: Int32Array, seen: number): boolean {
  if (Atomics.wait(counter, 0, seen, UNWATCHED_MILLISECONDS) !== "timed-out") return true;
  watched ??= { script: new Script("wait()"), context: createContext({}) };
  watched.context.wait = () => {
    while (Atomics.wait(counter, 0, seen, FRAME_MILLISECONDS) === "timed-out") drawProgress();
  };
  try {
    watched.script.runInContext(watched.context, { breakOnSigint: true });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") return false;
    throw error;
  }
}

/** For the shell, which deals with Ctrl-C itself. From now on it only cancels a blocking call. */
export function leaveInterruptsToHost(): void {
  isInterruptTheHosts = true;
}

/** Does what Ctrl-C would have done: calls the program's listeners, or else ends the process. */
export function passOnInterrupt(): void {
  if (!isInterruptTheHosts && !process.emit("SIGINT", "SIGINT")) process.exit(INTERRUPTED);
}

/**
 * Until the returned function is called, a Ctrl-C that the program does not listen for ends it
 * through `exit`, where the engines wind down. Node would end it at once, and leave a server's job
 * running. The watch is no longer than a wait, as Ctrl-C cannot end a busy thread that listens.
 */
export function watchForInterrupt(): () => void {
  if (isInterruptTheHosts) return () => undefined;
  // First and once, so that it sees every other listener, and none of them sees it.
  if (asyncWaits++ === 0) process.prependOnceListener("SIGINT", exitUnlessHeard);
  return () => {
    if (--asyncWaits === 0) process.off("SIGINT", exitUnlessHeard);
  };
}

function exitUnlessHeard(): void {
  if (process.listenerCount("SIGINT") === 0) process.exit(INTERRUPTED);
}
