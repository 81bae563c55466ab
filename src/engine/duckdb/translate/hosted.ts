import type { Semantics } from "../../../plan/typed.ts";
import type { FunctionConfig, FunctionName } from "../host/index.ts";
import { hostCall } from "../sql/host.ts";
import type { Template } from "./translation.ts";

/** The functions of `host/` that need nothing but their arguments and the session's settings. */
type SelfContained = {
  [Name in FunctionName]: Semantics extends FunctionConfig<Name> ? Name : never;
}[FunctionName];

/** The translation of a function that TypeScript computes whole. */
export function hosted(name: SelfContained): Template {
  // The type of `name` has settled that its config takes the settings.
  return ({ semantics, type }, ...args) => hostCall(name, semantics as never, args, type);
}
