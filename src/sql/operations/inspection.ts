import { expectBoolean, expectText } from "../../calls/arguments.ts";
import { readOptionals } from "../../calls/optionals.ts";
import { EXPLAIN_MODES } from "../../engine/engine.ts";
import { sparkError } from "../../errors/conditions.ts";
import { IllegalArgumentException, PySparkException } from "../../errors/exceptions.ts";
import type { Task } from "../../plan/task.ts";
import type { Frame } from "../frame.ts";
import { print } from "./actions.ts";

export function* explain(frame: Frame, args: readonly unknown[]): Task<void> {
  const { extended, mode } = readOptionals("explain", ["extended", "mode"], args);
  if (extended !== undefined && mode !== undefined)
    throw sparkError("CANNOT_SET_TOGETHER", "Give `extended` or `mode`, not both.");
  const named =
    mode ??
    (typeof extended === "string"
      ? extended
      : expectBoolean(extended ?? false, "extended")
        ? "extended"
        : "simple");
  const known = EXPLAIN_MODES.find((each) => each === expectText(named, "mode").toLowerCase());
  if (!known)
    throw new IllegalArgumentException(
      `The mode is one of ${EXPLAIN_MODES.join(", ")}, not "${named}".`,
    );
  print(yield* frame.core.engine.explain(frame.plan, known));
}

/** The text of something that has columns. Logging it must not fail, even where they cannot be found. */
export function inspected(table: object, className: string): string {
  try {
    return String(table);
  } catch (error) {
    if (!(error instanceof PySparkException)) throw error;
    return `${className}[<${error.getCondition() ?? error.name}>]`;
  }
}
