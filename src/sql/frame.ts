import { wrongType } from "../calls/arguments.ts";
import type { Engine } from "../engine/engine.ts";
import type { Result } from "../engine/result.ts";
import { sparkError } from "../errors/conditions.ts";
import { runBlocking } from "../plan/drivers.ts";
import type { Plan } from "../plan/plan.ts";
import type { Task } from "../plan/task.ts";
import type { WriteRequest } from "../plan/write.ts";
import { type Cell, rowsOf } from "../types/cell.ts";
import type { StructType } from "../types/data-type.ts";
import type { Row } from "../types/row.ts";
import { rowsReader } from "../types/value.ts";
import type { DataFrame } from "./dataframe.ts";
import { takeMetrics } from "./operations/observing.ts";
import type { SparkSession } from "./session.ts";

/** A session, as the classes that make DataFrames for it see it. */
export interface SessionCore {
  readonly session: SparkSession;
  readonly engine: Engine;
  /** The DataFrame of `plan`, once the engine has checked it. */
  open(plan: Plan): Task<DataFrame>;
}

export const FRAMES = new WeakMap<object, Frame>();

/** The inside of a DataFrame: a plan in a session. Every operation is written against this. */
export class Frame {
  readonly core: SessionCore;
  readonly plan: Plan;

  constructor(core: SessionCore, plan: Plan) {
    this.core = core;
    this.plan = plan;
  }

  /** The DataFrame of a plan that needs no data to be analysed. */
  derive(plan: Plan): DataFrame {
    return runBlocking(this.core.open(plan));
  }

  /** The plan of `other`, for an operation on two DataFrames. */
  planOf(other: unknown): Plan {
    const { core, plan } = frameOf(other, "other");
    if (core.session.sparkContext === this.core.session.sparkContext) return plan;
    throw sparkError(
      "NO_ACTIVE_SESSION",
      "One of the DataFrames belongs to a session that has been stopped.",
    );
  }

  schema(): StructType {
    return runBlocking(this.core.engine.schemaOf(this.plan));
  }

  /** Runs `plan`, as an action of the user's. */
  *run(plan: Plan = this.plan, isStreamed = false): Task<Result> {
    const { engine } = this.core;
    yield* takeMetrics(plan, engine);
    return yield* engine.execute(plan, isStreamed);
  }

  /** Runs the plan for a caller that takes a page at a time. */
  stream(): Task<Result> {
    return this.run(this.plan, true);
  }

  *write(request: WriteRequest): Task<void> {
    const { engine } = this.core;
    yield* takeMetrics(request.input, engine);
    yield* engine.write(request);
  }

  /** Runs `plan` and gives its rows as users see them. */
  *rows(plan: Plan = this.plan): Task<Row[]> {
    const result = yield* this.run(plan);
    const read = rowsReader(result.schema);
    const rows: Row[] = [];
    yield* result.visit((batch) => {
      for (const row of read(batch)) rows.push(row);
    });
    return rows;
  }

  /** Runs `plan` and gives its rows as cells. */
  *cells(plan: Plan = this.plan): Task<Cell[][]> {
    return rowsOf(yield* (yield* this.run(plan)).all());
  }
}

export function frameOf(dataFrame: unknown, parameter = "dataset"): Frame {
  const frame = typeof dataFrame === "object" && dataFrame !== null && FRAMES.get(dataFrame);
  if (frame) return frame;
  throw wrongType(parameter, "a DataFrame", dataFrame);
}
