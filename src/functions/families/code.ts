import type { Code } from "../../plan/code.ts";
import { DOUBLE, VECTOR } from "../../types/standard-types.ts";
import { aggregate, scalar } from "../definition.ts";
import { unknownFunction } from "../names.ts";
import { ANY, type CallSite, repeated } from "../parameters.ts";

/** A call by name, as from SQL text, carries none. */
function codeOf({ clauses, name }: CallSite): Code {
  if (clauses.code) return clauses.code;
  throw unknownFunction(name);
}

export const CODE = {
  $code: scalar({
    args: [repeated(ANY)],
    returns: (_, site) => codeOf(site).type,
    nullable: (_, site) => codeOf(site).nullable,
    text: (args, _, { code }) => `${code?.name}(${args.join(", ")})`,
  }),
  /** From vectors, and maybe their labels. */
  $learn: aggregate({
    args: [VECTOR, repeated(DOUBLE)],
    returns: (_, site) => codeOf(site).type,
    nullable: false,
  }),
};
