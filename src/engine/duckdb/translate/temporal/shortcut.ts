import type { Call, Typed } from "../../../../plan/typed.ts";
import { bind, type Operand, type Sql, sql } from "../../sql/fragment.ts";
import { isPresent, onlyIf } from "../../sql/templates.ts";
import { stored } from "../../sql/values.ts";
import type { Template } from "../translation.ts";

/** SQL that gives Spark's answer, or null where it cannot be sure. */
export type Quick = (...args: Operand[]) => Sql;

/** `exact`, but for the rows that SQL can settle, where `quickFor` has such SQL for the call. */
export function withShortcut(
  exact: Template,
  quickFor: (call: Call) => Quick | undefined,
): Template {
  return (call, ...args) => {
    const quick = quickFor(call);
    if (!quick) return exact(call, ...args);
    return bindAll(args, (bound) => {
      return sql`coalesce(${stored(quick(...bound), call.type)}, ${onlyIf(isPresent(...bound), exact(call, ...bound))})`;
    });
  };
}

function bindAll([first, ...rest]: readonly Operand[], body: (bound: Operand[]) => Sql): Sql {
  if (!first) return body([]);
  return bind(first, (name) => bindAll(rest, (names) => body([name, ...names])));
}

/** The text of an argument that is a plain constant. */
export function knownText(value: Typed | undefined): string | undefined {
  const cell = value?.kind === "literal" ? value.cell : undefined;
  return typeof cell === "string" ? cell : undefined;
}

/** `translation` as its `try_` twin. */
export function trying(translation: Template): Template {
  return (call, ...args) =>
    translation({ ...call, semantics: { ...call.semantics, ansi: false, isTry: true } }, ...args);
}
