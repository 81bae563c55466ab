import {
  attributesOf,
  filter,
  type Resolved,
  type ResolvedOf,
  valuesOf,
} from "../../../plan/resolved.ts";
import { originsOf } from "../../../plan/source.ts";
import type { Task } from "../../../plan/task.ts";
import { findWithin, isRandom, referencedIds, type Typed } from "../../../plan/typed.ts";
import { rowsOf } from "../../../types/cell.ts";
import { StructType } from "../../../types/data-type.ts";
import { INTEGER } from "../../../types/standard-types.ts";
import type { Lowering } from "./context.ts";
import { conjunctsOf } from "./rowwise.ts";
import { valuesByFile } from "./scan.ts";

/**
 * `scan` without the files whose partition the filters among `steps`, which come after it, are sure
 * to reject. The engine tries those filters on a table with a row for each file.
 */
export function* withoutRejectedFiles(
  scan: ResolvedOf<"scan">,
  steps: readonly Resolved[],
  lowering: Lowering,
): Task<Resolved> {
  const { source } = scan;
  const origins = originsOf(source);
  const keys = scan.output.flatMap((attribute, at) => {
    const origin = origins[at];
    return origin?.kind === "partition" ? { attribute, origin } : [];
  });
  const ids = new Set(keys.map(({ attribute }) => attribute.id));
  const terms = ids.size > 0 ? termsOf(steps).filter((term) => readsOnly(term, ids)) : [];
  if (terms.length === 0) return scan;
  const columns = keys.map(
    ({ attribute, origin }) => valuesByFile(source, origin, attribute.type) ?? [],
  );
  const files: Resolved = {
    kind: "local",
    output: [
      ...attributesOf(new StructType().add("number", INTEGER)),
      ...keys.map(({ attribute }) => attribute),
    ],
    batch: { length: source.files.length, columns: [[...source.files.keys()], ...columns] },
  };
  const kept = new Set(
    rowsOf(yield* lowering.execute(terms.reduce(filter, files))).map(([n]) => n),
  );
  return { ...scan, source: { ...source, files: source.files.filter((_, n) => kept.has(n)) } };
}

/** The terms of the filters up to the first step that could tell a row's absence. */
function termsOf(steps: readonly Resolved[]): Typed[] {
  const end = steps.findIndex(
    (step) =>
      !["filter", "project", "sort"].includes(step.kind) ||
      valuesOf(step).some((value) => findWithin(value, isRandom)),
  );
  return steps
    .slice(0, end < 0 ? undefined : end)
    .flatMap((step) => (step.kind === "filter" ? conjunctsOf(step.condition) : []));
}

function readsOnly(term: Typed, ids: ReadonlySet<number>): boolean {
  const read = referencedIds([term]);
  const looksElsewhere = findWithin(term, ({ kind }) => kind === "subquery" || kind === "outer");
  return !looksElsewhere && read.length > 0 && read.every((id) => ids.has(id));
}
