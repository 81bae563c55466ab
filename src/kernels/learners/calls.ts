import { present } from "../../errors/conditions.ts";
import type { KernelCall } from "../../plan/code.ts";
import * as LEARNERS from "./index.ts";
import { type Learner, type Learning, onceSized } from "./learner.ts";

type Learners = typeof LEARNERS;

export function learner<Name extends keyof Learners>(
  name: Name,
  config: Parameters<Learners[Name]>[0],
): KernelCall {
  return { kind: "kernel", name, config };
}

export function learningOf({ name, config }: KernelCall): Learning {
  const byName: Record<string, Learner<never>> = LEARNERS;
  // `learner` has checked the config against the name.
  return onceSized((size) => present(byName[name])(config as never, size));
}
