// Ways to keep a DataFrame for later: under a name, or as rows that no longer need its plan.

import { expectBoolean, expectText } from "../../calls/arguments.ts";
import { readOptionals } from "../../calls/optionals.ts";
import type { Task } from "../../plan/task.ts";
import type { DataFrame } from "../dataframe.ts";
import type { Frame } from "../frame.ts";

export function* createView(
  frame: Frame,
  name: unknown,
  how: { isGlobal: boolean; replaces: boolean },
): Task<void> {
  yield* frame.core.engine.check({
    kind: "createView",
    input: frame.plan,
    name: expectText(name, "name"),
    ...how,
  });
}

export function checkpoint(
  frame: Frame,
  isLocal: boolean,
  args: readonly unknown[],
): Task<DataFrame> {
  const { eager = true } = readOptionals(
    "checkpoint",
    isLocal ? ["eager", "storageLevel"] : ["eager"],
    args,
  );
  return frame.core.open({
    kind: "checkpoint",
    input: frame.plan,
    isEager: expectBoolean(eager, "eager"),
    isLocal,
  });
}
