import type { Catalog } from "../catalog/catalog.ts";
import type { Settings } from "../catalog/settings.ts";
import type { Resolved } from "../plan/resolved.ts";
import type { ReadRequest, Source, TextsRequest } from "../plan/source.ts";
import type { Task } from "../plan/task.ts";
import type { Batch } from "../types/cell.ts";

/** What the analyzer asks of the session and the engine, for plans whose schema lies in the data. */
export interface Environment {
  readonly settings: Settings;
  readonly catalog: Catalog;
  describeSource(request: ReadRequest): Task<Source>;
  /** The records that the one column of `input` holds. */
  parseTexts(request: TextsRequest, input: Resolved): Task<Resolved>;
  execute(plan: Resolved): Task<Batch[]>;
}
