import { analyze } from "../analyzer/analyze.ts";
import { CATALOG_NAME } from "../catalog/catalog.ts";
import { isSecretKey, REDACTED, redacted } from "../catalog/redaction.ts";
import { parseStatement } from "../parser/parse.ts";
import { explanationOf } from "../plan/explanation.ts";
import type { Plan, PlanOf } from "../plan/plan.ts";
import type { Resolved } from "../plan/resolved.ts";
import type { Statement } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import { answer, matching, textAnswer } from "./answers.ts";
import { createTable } from "./create-table.ts";
import { createDatabase, dropDatabase, use } from "./databases.ts";
import { describeQuery, describeTable, schemaNamed } from "./describe.ts";
import { insert } from "./insert.ts";
import type { Session } from "./session.ts";
import * as show from "./show.ts";
import { showCreateTable } from "./show-create-table.ts";
import { refresh } from "./table-files.ts";
import { drop, recoverPartitions, truncate } from "./tables.ts";
import { createView, planNamed } from "./views.ts";

/** Reads the text of `spark.sql`. A query is analysed, and anything else acts at once. */
export function* runSql(
  { text, named, positional, frames }: PlanOf<"sql">,
  session: Session,
): Task<Resolved> {
  const statement = parseStatement(text, { settings: session.settings, named, positional });
  if (frames.length === 0) return yield* run(statement, session);
  const tables = frames.map(([name, plan]) => ({
    name,
    plan,
    columns: undefined,
    levels: undefined,
  }));
  const within = (body: Plan): Plan => ({ kind: "with", tables, isRecursive: false, body });
  if ("plan" in statement)
    return yield* run({ ...statement, plan: within(statement.plan) }, session);
  return yield* run(
    "query" in statement && statement.query
      ? { ...statement, query: within(statement.query) }
      : statement,
    session,
  );
}

export function* run(statement: Statement, session: Session): Task<Resolved> {
  const { settings, catalog } = session;
  const column = (name: string, values: readonly string[]) =>
    textAnswer(
      [name],
      values.map((value) => [value]),
    );

  switch (statement.kind) {
    case "query":
      return yield* analyze(statement.plan, session, {});
    case "explain":
      return answer("plan string", [
        [
          explanationOf(yield* analyze(statement.plan, session, {}), (plan) =>
            session.cache.has(plan),
          ),
        ],
      ]);
    case "showTables":
      return show.showTables(statement, session);
    case "showDatabases":
      return column(
        "namespace",
        show.databasesLike(statement.pattern, session).map(({ name }) => name),
      );
    case "showCatalogs":
      return column(
        "catalog",
        matching([{ name: CATALOG_NAME }], statement.pattern).map(({ name }) => name),
      );
    case "showCurrentDatabase":
      return textAnswer(["catalog", "namespace"], [[CATALOG_NAME, catalog.currentDatabase]]);
    case "showColumns":
      return column("col_name", (yield* schemaNamed(statement.name, session)).names);
    case "showFunctions":
      return column("function", show.functionsLike(statement.pattern, session, statement.isUsers));
    case "showPartitions":
      return yield* show.showPartitions(statement, session);
    case "showProperties":
      return show.showProperties(statement, session);
    case "showCreateTable":
      return showCreateTable(statement, session);
    case "describeTable":
      return yield* describeTable(statement, session);
    case "describeQuery":
      return yield* describeQuery(statement, session);
    case "set": {
      const { key, value } = statement;
      settings.set(key, value);
      // Spark repeats any value here, a secret too.
      return textAnswer(["key", "value"], [[key, isSecretKey(key) ? REDACTED : value]]);
    }
    case "showSettings": {
      const keys =
        statement.key === undefined
          ? settings
              .entries()
              .map(([key]) => key)
              .sort()
          : [statement.key];
      return textAnswer(
        ["key", "value"],
        keys.map((key) => [key, redacted(key, settings.get(key) ?? "<undefined>")]),
      );
    }
    default:
      yield* change(statement, session);
      return answer();
  }
}

type Change = Exclude<
  Statement,
  { kind: "query" | "explain" | "set" | `show${string}` | `describe${string}` }
>;

function* change(statement: Change, session: Session): Task<void> {
  const { cache, catalog, settings } = session;
  switch (statement.kind) {
    case "createDatabase":
      return createDatabase(statement, session);
    case "dropDatabase":
      return dropDatabase(statement, session);
    case "use":
      return use(statement, session);
    case "createView":
      return yield* createView(statement, session);
    case "createTable":
      return yield* createTable(statement, session);
    case "insert":
      return yield* insert(statement, session);
    case "truncate":
      return yield* truncate(statement, session);
    case "recoverPartitions":
      return yield* recoverPartitions(statement, session);
    case "drop":
      return drop(statement, session);
    case "cache": {
      const { name, query: plan } = statement;
      if (plan)
        yield* createView(
          { kind: "createView", name, plan, scope: "session", replaces: false, mayExist: false },
          session,
        );
      return cache.add(yield* planNamed(name, session));
    }
    case "uncache":
      if (statement.mayBeAbsent && !catalog.find(statement.name)) return;
      return cache.remove(yield* planNamed(statement.name, session));
    case "clearCache":
      for (const plan of cache.plans()) cache.remove(plan);
      return;
    case "refresh":
      return yield* refresh(yield* planNamed(statement.name, session), session);
    case "reset":
      return settings.reset(statement.key);
  }
}
