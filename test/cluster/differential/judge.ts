import { Engine } from "./engine.ts";
import { differenceOf } from "./outcomes.ts";
import { programOf } from "./program.ts";

/** Runs programs on both engines. Each method returns the differences, as programs to read. */
export class Judge {
  tally = this.newTally();
  #embedded = new Engine();
  #spark;

  constructor(url) {
    if (!url) throw new Error("Set CONNECT_URL, or run `npm run test:cluster`.");
    this.#spark = new Engine(url);
  }

  /** Starts a count of how many programs, or columns of one, end in each way. */
  newTally() {
    this.tally = { rows: 0, error: 0, notImplemented: 0 };
    return this.tally;
  }

  /** Compares what the last of `steps` gives. */
  async plan(world, steps, { isOrdered = false, weight = 1 } = {}) {
    const program = programOf(world, steps);
    const ours = await this.#embedded.run(program);
    if (ours.error?.condition === "NOT_IMPLEMENTED") {
      this.tally.notImplemented += weight;
      return [];
    }
    const difference = differenceOf(ours, await this.#spark.run(program), isOrdered);
    this.tally[ours.error ? "error" : "rows"] += weight;
    if (!difference) return [];
    return [`// ${JSON.stringify(world.settings)}\n${program.source}\n${difference}`];
  }

  /**
   * Compares the columns that `query` computes. Spark is slow, so those that work on the embedded
   * engine share a query. One that fails there runs alone, lest its error hide the others.
   */
  async columns(world, columns, query, failing = (column) => this.plan(world, [query([column])])) {
    const [working, differences] = [[], []];
    for (const column of columns) {
      const { error } = await this.#embedded.run(programOf(world, [query([column])]));
      if (error) differences.push(...(await failing(column, error)));
      else working.push(column);
    }
    return [...differences, ...(await this.#together(world, working, query))];
  }

  /**
   * Compares columns that are computed row by row. Spark does not say which row's error comes
   * first, so a row that fails runs apart from the others.
   */
  rowwise(world, columns) {
    const query = (some) => `df.select("id", ${some.join(", ")})`;
    return this.columns(world, columns, query, async (column) => {
      const [steps, good, bad] = [[query([column])], [], []];
      for (const row of world.rows) {
        const { error } = await this.#embedded.run(programOf({ ...world, rows: [row] }, steps));
        (error ? bad : good).push(row);
      }
      return [
        ...(await this.plan({ ...world, rows: bad.slice(0, 1) }, steps)),
        ...(good.length > 0 ? await this.plan({ ...world, rows: good }, steps) : []),
      ];
    });
  }

  async stop() {
    await Promise.all([this.#embedded.stop(), this.#spark.stop()]);
  }

  /** Where the columns differ together, halves them until the culprits stand alone. */
  async #together(world, columns, query, weight = columns.length) {
    if (columns.length === 0) return [];
    const whole = await this.plan(world, [query(columns)], { weight });
    if (whole.length === 0 || columns.length === 1) return whole;
    const middle = columns.length >> 1;
    const parts = [
      ...(await this.#together(world, columns.slice(0, middle), query, 0)),
      ...(await this.#together(world, columns.slice(middle), query, 0)),
    ];
    return parts.length > 0 ? parts : whole;
  }
}
