import { analyze, contextOf } from "../analyzer/analyze.ts";
import { expectDistinctNames } from "../analyzer/names.ts";
import { planOfEntry } from "../analyzer/table.ts";
import { GLOBAL_DATABASE } from "../catalog/catalog.ts";
import type { View } from "../catalog/entries.ts";
import { sparkError } from "../errors/conditions.ts";
import { partsOf, type Resolved } from "../plan/resolved.ts";
import type { Path, StatementOf } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import type { Session } from "./session.ts";
import { alreadyExists } from "./tables.ts";

type ViewRequest = Omit<StatementOf<"createView">, "kind" | "plan">;

/** A view in SQL, which follows the tables that it names. */
export function* createView(statement: StatementOf<"createView">, session: Session): Task<void> {
  const { catalog, settings } = session;
  const semantics = settings.semantics();
  const plan = yield* analyze(statement.plan, session, {});
  expectDistinctNames(plan.output, semantics);
  const [place, parts] = [placeOf(statement, session), partsOf(plan)];
  const reads = ({ analysis }: View) => parts.has(analysis.plan);
  const views = [...catalog.views.values(), ...catalog.warehouse.globalViews.values()].filter(
    (entry) => entry.kind === "view",
  );
  const temporary = statement.scope === "lasting" && views.find(reads);
  if (temporary) {
    throw sparkError(
      "INVALID_TEMP_OBJ_REFERENCE",
      `A lasting view cannot read the temporary view \`${temporary.name}\`. Make it TEMPORARY too.`,
    );
  }
  if (place.old?.kind === "view" && statement.replaces && reads(place.old)) {
    throw sparkError(
      "RECURSIVE_VIEW",
      `The view \`${place.name}\` would read itself. Give the new one another name.`,
    );
  }
  // A view of files has listed them, as a DataFrame has.
  const definition =
    statement.plan.kind === "read"
      ? undefined
      : { plan: statement.plan, semantics, database: catalog.currentDatabase };
  putView(statement, plan, definition, session);
}

/** A view of `plan`. Without a definition it keeps that plan for good, as the view of a DataFrame does. */
export function putView(
  request: ViewRequest,
  plan: Resolved,
  definition: View["definition"],
  session: Session,
): void {
  const { catalog, cache } = session;
  const { scope, replaces, mayExist, comment, properties = {} } = request;
  const { name, database, old } = placeOf(request, session);
  if (old && mayExist) return;
  if (old?.kind === "table" && replaces)
    throw sparkError(
      "EXPECT_VIEW_NOT_TABLE.NO_ALTERNATIVE",
      `\`${name}\` is a table. Drop it first.`,
    );
  if (old && !replaces) {
    if (scope === "lasting") throw alreadyExists(name);
    throw sparkError(
      "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS",
      `The view \`${name}\` exists already. Use createOrReplaceTempView, or OR REPLACE.`,
    );
  }
  if (old?.kind === "view" && old.analysis.plan !== plan && old.definition)
    cache.remove(old.analysis.plan);
  const analysis = { plan, version: catalog.warehouse.version + 1 };
  catalog.put({
    kind: "view",
    name,
    database,
    isTemporary: scope !== "lasting",
    comment,
    properties,
    analysis,
    definition,
  });
}

function placeOf({ name: path, scope }: ViewRequest, { catalog }: Session) {
  if (scope === "lasting") {
    const { database, name } = catalog.placeOf(path);
    return { name, database: database.name, old: database.entries.get(name) };
  }
  const [name = "", other] = path;
  if (other !== undefined)
    throw sparkError(
      "TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS",
      "A temporary view belongs to no database.",
      { as: "AnalysisException" },
    );
  const views = scope === "global" ? catalog.warehouse.globalViews : catalog.views;
  return {
    name,
    database: scope === "global" ? GLOBAL_DATABASE : undefined,
    old: views.get(catalog.keyOf(name)),
  };
}

/** What the table or view called `path` reads now. */
export function planNamed(path: Path, session: Session): Task<Resolved> {
  return planOfEntry(session.catalog.get(path), contextOf(session, {}));
}
