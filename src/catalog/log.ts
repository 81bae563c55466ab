import { sparkError } from "../errors/conditions.ts";
import { describeValue } from "../errors/suggestions.ts";

const LEVELS = ["ALL", "TRACE", "DEBUG", "INFO", "WARN", "ERROR", "FATAL", "OFF"] as const;
export type LogLevel = (typeof LEVELS)[number];
const MOST_REMEMBERED = 10_000;

/** Iskra's messages on standard error. */
export class Log {
  #threshold = LEVELS.indexOf("WARN");
  readonly #said = new Set<string>();

  setLevel(level: string): void {
    const index = LEVELS.indexOf(String(level).toUpperCase() as LogLevel);
    if (index < 0) {
      const message = `A log level is one of ${LEVELS.join(", ")}, not ${describeValue(level)}.`;
      throw sparkError("INVALID_LOG_LEVEL", message);
    }
    this.#threshold = index;
  }

  /** Warns of what may come up in every action, the first time that it does. */
  warnOnce(message: string): void {
    if (this.#said.has(message) || this.#threshold > LEVELS.indexOf("WARN")) return;
    if (this.#said.size >= MOST_REMEMBERED) this.#said.clear();
    this.#said.add(message);
    this.write("WARN", message);
  }

  write(level: LogLevel, message: string): void {
    if (LEVELS.indexOf(level) >= this.#threshold)
      process.stderr.write(`${level} Iskra: ${message}\n`);
  }
}
