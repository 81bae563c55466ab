import { createHash } from "node:crypto";
import { cellKey } from "../types/cell.ts";
import { fingerprint } from "./fingerprint.ts";
import { inputsOf, newId, type Resolved, subqueriesIn, valuesOf } from "./resolved.ts";

const STRING_OR_ID = /"(?:[^"\\]|\\.)*"|(#\d+)/g;
const TABLE_IDS = new WeakMap<object, number>();

/** Bytes that two plans share if they are the same steps over the same data, whatever their columns are called. */
export function digestOf(plan: Resolved): Buffer {
  const hash = createHash("sha256");
  const numbers = new Map<string, number>();
  const renumbered = (id: string) =>
    `#${numbers.get(id) ?? numbers.set(id, numbers.size).size - 1}`;
  const pending = [plan];
  for (let step = pending.pop(); step; step = pending.pop()) {
    const texts = [...step.output.map(({ id }) => `#${id}`), ...valuesOf(step).map(fingerprint)];
    hash.update(
      JSON.stringify([
        step.kind,
        step.output.map(({ type }) => type.simpleString()),
        detailsOf(step),
      ]),
    );
    hash.update(texts.join().replace(STRING_OR_ID, (string, id) => (id ? renumbered(id) : string)));
    pending.push(
      ...inputsOf(step),
      ...subqueriesIn(valuesOf(step)).map((subquery) => subquery.plan),
    );
  }
  return hash.digest();
}

/** What an operator holds beside its expressions and its inputs. */
function detailsOf(plan: Resolved): unknown {
  switch (plan.kind) {
    case "local":
      return [plan.batch.length, plan.batch.columns.map((column) => cellKey([...column]))];
    case "range":
      return [plan.start, plan.end, plan.step].map(String);
    case "scan":
      return plan.source;
    case "stored":
      return TABLE_IDS.get(plan.table) ?? TABLE_IDS.set(plan.table, newId()).get(plan.table);
    case "sort":
      return plan.keys.map(({ isDescending, nullsFirst }) => [isDescending, nullsFirst]);
    case "slice":
      return [plan.offset, plan.limit];
    case "deduplicate":
      return plan.keys.map((key) => plan.output.indexOf(key));
    case "aggregate":
      return plan.keys.length;
    case "join":
      return plan.type;
    case "setOperation":
      return [plan.operator, plan.keepsDuplicates];
    default:
      return null;
  }
}
