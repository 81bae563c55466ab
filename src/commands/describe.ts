import { analyze } from "../analyzer/analyze.ts";
import { resolveName } from "../analyzer/scope.ts";
import { joinName } from "../plan/names.ts";
import { type Resolved, schemaOf } from "../plan/resolved.ts";
import type { Path, StatementOf } from "../plan/statement.ts";
import type { Task } from "../plan/task.ts";
import type { Cell } from "../types/cell.ts";
import type { StructField, StructType } from "../types/data-type.ts";
import { answer, textAnswer } from "./answers.ts";
import type { Session } from "./session.ts";
import { planNamed } from "./views.ts";

const DESCRIPTION = "col_name string not null, data_type string not null, comment string";

/** The columns as they were declared, with their lengths. */
export function* schemaNamed(path: Path, session: Session): Task<StructType> {
  const entry = session.catalog.get(path);
  return entry.kind === "table" ? entry.schema : schemaOf(yield* planNamed(path, session));
}

export function commentOf({ metadata }: Pick<StructField, "metadata">): string | null {
  return typeof metadata.comment === "string" ? metadata.comment : null;
}

function described(field: StructField): Cell[] {
  return [field.name, field.dataType.simpleString(), commentOf(field)];
}

export function* describeTable(
  { name, column }: StatementOf<"describeTable">,
  session: Session,
): Task<Resolved> {
  if (column) {
    const {
      type,
      metadata = {},
      name: found = "",
    } = resolveName(
      joinName(column),
      yield* planNamed(name, session),
      session.settings.semantics(),
    );
    const rows = [
      ["col_name", found],
      ["data_type", type.simpleString()],
      ["comment", commentOf({ metadata }) ?? "NULL"],
    ];
    return textAnswer(["info_name", "info_value"], rows);
  }
  const entry = session.catalog.get(name);
  const rows = (yield* schemaNamed(name, session)).fields.map(described);
  const keys = entry.kind === "table" ? entry.partitionBy.length : 0;
  const heading = [
    ["# Partition Information", "", ""],
    ["# col_name", "data_type", "comment"],
  ];
  return answer(DESCRIPTION, keys > 0 ? [...rows, ...heading, ...rows.slice(-keys)] : rows);
}

export function* describeQuery(
  { plan }: StatementOf<"describeQuery">,
  session: Session,
): Task<Resolved> {
  return answer(DESCRIPTION, schemaOf(yield* analyze(plan, session, {})).fields.map(described));
}
