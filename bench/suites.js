// The measurements of `npm run bench`. Each contender is a script that prints the lines of report.js.

const LOANS = ["load_csv", "statistics", "join_window"];
const OTHERS = ["summarizer", "pearson", "spearman", "chi_square", "pipeline", "small_queries"];
/** Each of these gets a process of its own, and so a peak of its own. The first three share a cache. */
const processes = [LOANS, ...OTHERS.map((name) => [name])];
/** DuckDB's skewness is the sample form. */
const tolerances = { "statistics, By hand": 1e-3 };
const checkedByHand = {
  processes,
  tolerances,
  contenders: { Iskra: "workloads.js", "By hand": "by_hand.py" },
};

/**
 * `once` are the contenders that get a single run, and `together` those that get a single process.
 * `baselines` pairs a workload with another of the same script. `scale` multiplies that of the run.
 */
export const SUITES = {
  workloads: {
    ...checkedByHand,
    contenders: { ...checkedByHand.contenders, PySpark: "workloads.py", Arquero: "arquero.js" },
    once: ["Arquero"],
    together: ["PySpark", "Arquero"],
  },
  smaller: { ...checkedByHand, scale: 0.3, once: ["By hand"] },
  larger: { ...checkedByHand, scale: 3, once: ["By hand"] },
  limited: { ...checkedByHand, env: { BENCH_MEMORY: "1g" }, once: ["Iskra", "By hand"] },
  wide: { contenders: { Iskra: "wide.js" } },
  start: {
    contenders: { Iskra: "first-result.js" },
    baselines: { first_result: "first_result_bare" },
  },
  rows: {
    contenders: { Iskra: "rows.js" },
    baselines: {
      create_arrays: "json_parse_arrays",
      create_objects: "json_parse_objects",
      collect: "json_parse_objects",
    },
  },
  plans: { contenders: { Iskra: "long-plans.js" }, once: ["Iskra"] },
  iterator: { contenders: { Iskra: "iterator.js" } },
  json: { contenders: { Iskra: "load-json.js", PySpark: "load_json.py" } },
  writing: {
    contenders: { Iskra: "writing.js", PySpark: "writing.py" },
    once: ["Iskra", "PySpark"],
  },
  stages: {
    contenders: { Iskra: "stages.js", PySpark: "stages.py" },
    once: ["Iskra", "PySpark"],
    // An answer is the count of some values and their sum. Sketches move the sum, and random draws change it.
    tolerances: {
      "QuantileDiscretizer, PySpark": 0.05,
      "RobustScaler, PySpark": 0.05,
      "Imputer, PySpark": 1e-3,
      "Word2Vec, PySpark": [0, Infinity],
    },
  },
  udf: { contenders: { Iskra: "udf.js", PySpark: "udf.py" } },
  words: { contenders: { Iskra: "rdd.js words", PySpark: "rdd.py" }, once: ["Iskra", "PySpark"] },
  keys: { contenders: { Iskra: "rdd.js keys" }, once: ["Iskra"] },
};
