import { CATALOG_NAME } from "../catalog/catalog.ts";
import type { Entry, View } from "../catalog/entries.ts";
import { sparkError } from "../errors/conditions.ts";
import { isUpCast } from "../functions/cast-legality.ts";
import { explicitCast } from "../functions/cast-rules.ts";
import { isSameName, nameKey } from "../plan/names.ts";
import type { PlanOf } from "../plan/plan.ts";
import { compute, project, type Resolved, referenceTo } from "../plan/resolved.ts";
import type { Task } from "../plan/task.ts";
import { isSameShape } from "../types/standard-types.ts";
import type { Context } from "./context.ts";
import { aliased } from "./project.ts";
import { resolveRead } from "./read.ts";

const FILE_FORMATS = [
  "csv",
  "json",
  "parquet",
  "text",
  "orc",
  "avro",
  "xml",
  "libsvm",
  "binaryfile",
];

/** A name after FROM: a table of a WITH clause, a view or a table, or else files, as in parquet.`path`. */
export function* resolveTable({ name }: PlanOf<"table">, context: Context): Task<Resolved> {
  const { environment, surroundings } = context;
  const [first = "", second] = name;
  const common =
    second === undefined && surroundings.tables?.get(nameKey(first, context.semantics));
  if (common) return aliased(common(), first);
  const entry = environment.catalog.find(name, surroundings.views?.at(-1)?.definition?.database);
  if (entry) {
    const namespace = entry.database === undefined ? [] : [CATALOG_NAME, entry.database];
    return aliased(yield* planOfEntry(entry, context), entry.name, namespace);
  }
  if (name.length !== 2 || !FILE_FORMATS.includes(first.toLowerCase()))
    throw environment.catalog.notFound(name);
  return yield* resolveRead(
    { kind: "read", format: first, paths: name.slice(1), options: {}, schema: undefined },
    environment,
  );
}

export function* planOfEntry(entry: Entry, context: Context): Task<Resolved> {
  if (entry.kind === "table") return entry.plan;
  const { version } = context.environment.catalog.warehouse;
  if (!entry.definition || entry.analysis.version === version) return entry.analysis.plan;
  const { views = [] } = context.surroundings;
  if (views.includes(entry))
    throw sparkError("RECURSIVE_VIEW", `The view \`${entry.name}\` reads itself.`);
  const { plan, semantics } = entry.definition;
  const now = yield* context.analyze(plan, {
    semantics,
    views: [...views, entry],
    tables: undefined,
    outer: undefined,
  });
  entry.analysis = { plan: withColumnsOf(entry, now, context), version };
  return entry.analysis.plan;
}

/** A view keeps the columns that it was made with, whatever has become of the tables beneath it. */
function withColumnsOf(
  { name: view, analysis }: View,
  now: Resolved,
  { semantics }: Context,
): Resolved {
  const unused = new Set(now.output.keys());
  const columns = analysis.plan.output.map(({ name, type }) => {
    const at =
      [...unused].find((position) =>
        isSameName(now.output[position]?.name ?? "", name, semantics),
      ) ?? -1;
    const column = now.output[at];
    if (!column) {
      throw sparkError(
        "INCOMPATIBLE_VIEW_SCHEMA_CHANGE",
        `The query of the view \`${view}\` no longer has \`${name}\`. Make the view again.`,
      );
    }
    unused.delete(at);
    if (isSameShape(column.type, type)) return compute(referenceTo(column), name);
    if (isUpCast(column.type, type))
      return compute(explicitCast(referenceTo(column), type, false, semantics), name);
    const message = `\`${name}\` of the view \`${view}\` was ${type.simpleString()}, and is now ${column.type.simpleString()}. Make the view again.`;
    throw sparkError("CANNOT_UP_CAST_DATATYPE", message);
  });
  return project(now, columns);
}
