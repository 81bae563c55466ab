import { PySparkException } from "../errors/exceptions.ts";
import { withVisibleControls } from "./controls.ts";

/** The command was called with wrong arguments. */
export class UsageError extends Error {}

/** A connection string's parameters, or just its token where the scheme was forgotten. */
const SECRETS = /(?<=sc:\/\/[^\s;]*;|;token=)[^\s"]+/gi;

/** What went wrong, without a stack, fit for a terminal. */
export function messageOf(error: unknown): string {
  const isOurs = error instanceof PySparkException || error instanceof UsageError;
  const advice = error instanceof UsageError ? "\nTry iskra --help." : "";
  const message = isOurs ? error.message : String(error);
  return withVisibleControls(message.replace(SECRETS, "***")) + advice;
}
